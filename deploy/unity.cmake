# With PHASING_UNITY, the sources of each folder are compiled as one file, so that their headers are read once.
# The files of a folder must therefore not share a private name.

option(PHASING_UNITY "Compile each folder as one file, which is several times as fast" OFF)

# Each type of section stands alone, and so does any file with options of its own.
function(compile_by_folder target)
  get_target_property(sources ${target} SOURCES)
  list(FILTER sources EXCLUDE REGEX "/types/")
  foreach(source ${sources})
    get_filename_component(folder ${source} ABSOLUTE)
    get_filename_component(folder ${folder} DIRECTORY)
    get_filename_component(folder ${folder} NAME)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder})
  endforeach()
  if(PHASING_UNITY AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    # It takes an included source for a header.
    target_compile_options(${target} PRIVATE -Wno-subobject-linkage)
  endif()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${PHASING_UNITY} UNITY_BUILD_MODE GROUP)
endfunction()

# Solves the elliptical, faceted and chamfered guides once, at build time. Under Emscripten it runs in Node.
set(PHASING_CUTOFF_TABLES "" CACHE FILEPATH "The cutoff_tables.h of another build, which saves a minute")
if(PHASING_CUTOFF_TABLES)
  configure_file(${PHASING_CUTOFF_TABLES} cutoff_tables.h COPYONLY)
  add_custom_target(cutoff_tables)
  return()
endif()

find_path(PHASING_EIGEN_DIR Eigen/Eigenvalues PATHS /usr/include /usr/local/include /opt/homebrew/include
          PATH_SUFFIXES eigen3 NO_CMAKE_FIND_ROOT_PATH REQUIRED)

# Its own flags, whatever the build type: unoptimised or under sanitizers, Eigen is slow to compile and to run.
# Emscripten 3.1.6 turns inlining off wherever it sees -Os, even when a later flag replaces that.
set(CMAKE_INTERPROCEDURAL_OPTIMIZATION OFF)
if(EMSCRIPTEN)
  set(CMAKE_CROSSCOMPILING_EMULATOR node) # Emscripten 3.1.6 adds a flag that later versions of Node refuse.
endif()
add_executable(cutoff_generator main.cpp flat_elements.cpp ritz.cpp ../../math/quadrature.cpp)
target_compile_features(cutoff_generator PRIVATE cxx_std_20)
target_include_directories(cutoff_generator PRIVATE ${PROJECT_SOURCE_DIR})
target_include_directories(cutoff_generator SYSTEM PRIVATE ${PHASING_EIGEN_DIR})
target_compile_definitions(cutoff_generator PRIVATE NDEBUG EIGEN_DONT_VECTORIZE)
target_compile_options(cutoff_generator PRIVATE -O2 -finline-functions -g0 -fno-sanitize=all -fno-lto)
if(EMSCRIPTEN)
  # One CommonJS file: the loader of a separate .wasm would call fetch on a file path.
  set_target_properties(cutoff_generator PROPERTIES SUFFIX .cjs)
  target_link_options(cutoff_generator PRIVATE -O1 -sSINGLE_FILE -sEXIT_RUNTIME)
endif()

set(tables ${CMAKE_CURRENT_BINARY_DIR}/cutoff_tables.h)
add_custom_command(
  OUTPUT ${tables}
  COMMAND cutoff_generator > ${tables}.part
  COMMAND ${CMAKE_COMMAND} -E rename ${tables}.part ${tables}
  DEPENDS cutoff_generator
  COMMENT "Solving for the cutoff tables")
add_custom_target(cutoff_tables DEPENDS ${tables})

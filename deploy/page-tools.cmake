# What the page is built with: the target imgui, and the variables IMGUI_SOURCE_DIR and PHASING_PYTHON.

set(IMGUI_DIR "$ENV{IMGUI_DIR}" CACHE PATH "The sources of Dear ImGui 1.90.1. They are downloaded if this is empty.")
if(IMGUI_DIR)
  set(IMGUI_SOURCE_DIR ${IMGUI_DIR})
else()
  set(IMGUI_SOURCE_DIR ${PROJECT_SOURCE_DIR}/build/imgui-1.90.1)
  if(NOT EXISTS ${IMGUI_SOURCE_DIR})
    execute_process(COMMAND ${CMAKE_CURRENT_LIST_DIR}/fetch-imgui ${IMGUI_SOURCE_DIR} COMMAND_ERROR_IS_FATAL ANY)
  endif()
endif()

set(imgui_sources imgui.cpp imgui_draw.cpp imgui_tables.cpp imgui_widgets.cpp)
list(TRANSFORM imgui_sources PREPEND ${IMGUI_SOURCE_DIR}/)
add_library(imgui STATIC EXCLUDE_FROM_ALL ${imgui_sources})
target_include_directories(imgui SYSTEM PUBLIC ${IMGUI_SOURCE_DIR})
target_compile_options(imgui PRIVATE -w)
target_compile_definitions(imgui PUBLIC
  IMGUI_DISABLE_DEBUG_TOOLS IMGUI_DISABLE_DEMO_WINDOWS IMGUI_DISABLE_FILE_FUNCTIONS IMGUI_DISABLE_OBSOLETE_FUNCTIONS)

# Debian's Python modules need Debian's own interpreter, which may not be the first on the PATH.
foreach(python /usr/bin/python3 python3)
  if(NOT PHASING_PYTHON)
    execute_process(COMMAND ${python} -c "import fontTools" RESULT_VARIABLE failed OUTPUT_QUIET ERROR_QUIET)
    if(NOT failed)
      set(PHASING_PYTHON ${python} CACHE STRING "A Python that has fontTools")
    endif()
  endif()
endforeach()
if(NOT PHASING_PYTHON)
  message(FATAL_ERROR "No Python has fontTools. Install it (python3-fonttools in Debian), or set PHASING_PYTHON.")
endif()

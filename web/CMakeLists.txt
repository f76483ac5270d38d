# phasing_view is the whole page but the browser, and builds natively too. page is the same as WebAssembly.

file(GLOB_RECURSE view_sources CONFIGURE_DEPENDS figures/*.cpp ui/*.cpp)
file(GLOB_RECURSE worded_sources CONFIGURE_DEPENDS ../core/*.h ../core/*.cpp figures/* ui/*.h ui/*.cpp)

file(GLOB_RECURSE inter_files /usr/share/fonts/Inter-* /usr/local/share/fonts/Inter-* /Library/Fonts/Inter-*
  $ENV{HOME}/Library/Fonts/Inter-*)
foreach(weight Regular SemiBold)
  set(found ${inter_files})
  list(FILTER found INCLUDE REGEX "/Inter-${weight}\\.[ot]tf$")
  if(NOT found)
    message(FATAL_ERROR "The font Inter ${weight} is not installed (fonts-inter in Debian).")
  endif()
  list(GET found 0 font)
  list(APPEND fonts ${font})
endforeach()

set(generator ${CMAKE_CURRENT_SOURCE_DIR}/ui/resources/generate.py)
add_custom_command(OUTPUT resources.cpp
  COMMAND ${PHASING_PYTHON} ${generator} ${fonts} resources.cpp ${worded_sources}
  DEPENDS ${generator} ui/resources/ru.json ui/resources/uk.json ${worded_sources}
  COMMENT "Cutting down the fonts")

# A frame can have more than 65,536 vertices, and WebGL 1 cannot offset an index.
target_compile_definitions(imgui PUBLIC ImDrawIdx=unsigned)

add_library(phasing_view STATIC EXCLUDE_FROM_ALL ${view_sources} resources.cpp)
target_link_libraries(phasing_view PUBLIC phasing::core imgui)
compile_by_folder(phasing_view)

if(EMSCRIPTEN)
  file(GLOB platform_sources CONFIGURE_DEPENDS platform/*.cpp)
  add_executable(page ${platform_sources})
  set_target_properties(page PROPERTIES SUFFIX .mjs)
  target_link_libraries(page PRIVATE phasing_view phasing_wasm)
  target_link_options(page PRIVATE --no-entry -sEXPORTED_RUNTIME_METHODS=ccall -sMALLOC=emmalloc
    -Wl,--wrap=_ZN11ImFontAtlas14AddFontDefaultEPK12ImFontConfig
    -Wl,--wrap=_ZN5ImGui31TableSettingsAddSettingsHandlerEv -Wl,--wrap=sscanf -Wl,--wrap=strtod)
  # Every frame runs these many times over.
  set_source_files_properties(figures/imgui_painter.cpp figures/marks.cpp figures/plot.cpp platform/json.cpp
    PROPERTIES COMPILE_OPTIONS -Os)
  set_source_files_properties(${IMGUI_SOURCE_DIR}/imgui_draw.cpp TARGET_DIRECTORY imgui
    PROPERTIES COMPILE_OPTIONS -Os)
endif()

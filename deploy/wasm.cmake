# How everything is compiled for WebAssembly, and the target phasing_wasm, whose link options make an ES module.

# Emscripten 3.1.6 stops all inlining at -Oz, even of accessors, which makes the code both slower and larger.
set(CMAKE_CXX_FLAGS_MINSIZEREL "-Oz -finline-functions -flto -DNDEBUG")
set(CMAKE_EXE_LINKER_FLAGS_MINSIZEREL "")

add_compile_options(-msimd128 -fno-exceptions -fno-rtti -Wno-unknown-warning-option
  -Wno-deprecated-experimental-coroutine)
add_compile_definitions(EMSCRIPTEN_HAS_UNBOUND_TYPE_NAMES=0) # Lets embind do without RTTI.
add_link_options(-msimd128 -fno-exceptions -fno-rtti -sALLOW_MEMORY_GROWTH=1 -sTOTAL_STACK=1MB)

# Debian's Emscripten needs Debian's acorn, which only Debian's own Node finds unaided.
if(EXISTS /usr/share/nodejs/acorn)
  set(CMAKE_CXX_LINKER_LAUNCHER ${CMAKE_COMMAND} -E env NODE_PATH=/usr/share/nodejs)
endif()

# The loaders hand over the bytes, so Node needs no code of its own. A current Emscripten ignores a setting of
# theirs that is not listed.
add_library(phasing_wasm INTERFACE)
target_link_options(phasing_wasm INTERFACE -sMODULARIZE=1 -sEXPORT_ES6=1 -sENVIRONMENT=web,worker -sFILESYSTEM=0
  -sDYNAMIC_EXECUTION=0 -sTEXTDECODER=2 -sINCOMING_MODULE_JS_API=wasmBinary,locateFile)

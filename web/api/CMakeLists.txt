add_executable(api calls.cpp file_calls.cpp options.cpp plain.cpp results.cpp)
target_link_libraries(api PRIVATE phasing::core phasing_wasm)
target_link_options(api PRIVATE --bind --no-entry)
set_target_properties(api PROPERTIES SUFFIX .mjs)

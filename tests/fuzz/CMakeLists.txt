# A project of its own, since libFuzzer needs Clang and a core that is built with coverage.
cmake_minimum_required(VERSION 3.21)
project(phasing-fuzz LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(PHASING_SANITIZE ON)
set(PHASING_UNITY ON)
add_subdirectory(../.. phasing EXCLUDE_FROM_ALL)
# Clang 14 cannot compile a coroutine under the sanitizer of function types.
target_compile_options(phasing_core PRIVATE -fsanitize=fuzzer-no-link -fno-sanitize=function)
# Tracing each comparison in the search for a nearest key would take nearly all of the time.
target_compile_options(phasing_core PRIVATE -fno-sanitize-coverage=trace-cmp)

# The readers use nothing from these folders, which take most of the time to compile.
get_target_property(sources phasing_core SOURCES)
list(FILTER sources EXCLUDE REGEX "/core/(response|statistics|synthesis)/[^/]*$")
set_target_properties(phasing_core PROPERTIES SOURCES "${sources}")

add_executable(input_fuzzer input_fuzzer.cpp)
target_link_libraries(input_fuzzer PRIVATE phasing::core)
target_compile_options(input_fuzzer PRIVATE -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all)
target_link_options(input_fuzzer PRIVATE -fsanitize=fuzzer,address,undefined)

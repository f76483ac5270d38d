cmake_minimum_required(VERSION 3.20)
project(phasing-section VERSION 0.1.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

option(PHASING_TESTS "Build the GoogleTest suites" OFF)

add_compile_options(-Wall -Wextra -Wno-missing-field-initializers)
if(EMSCRIPTEN)
  add_compile_options(-msimd128 -fno-exceptions -Wno-unknown-warning-option -Wno-deprecated-experimental-coroutine)
endif()

add_subdirectory(core)
if(PHASING_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()

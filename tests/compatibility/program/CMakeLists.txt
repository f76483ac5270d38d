cmake_minimum_required(VERSION 3.21)
project(program CXX)

find_package(phasing 0.1 REQUIRED)
add_executable(program main.cpp)
target_link_libraries(program PRIVATE phasing::core)

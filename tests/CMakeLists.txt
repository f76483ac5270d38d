find_package(GTest REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS core/*.cpp)
add_executable(core_tests ${sources})
target_link_libraries(core_tests PRIVATE phasing::core GTest::gtest_main)
add_test(NAME core COMMAND core_tests)

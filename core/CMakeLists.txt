file(GLOB sources CONFIGURE_DEPENDS */*.cpp)
add_library(phasing_core STATIC ${sources})
add_library(phasing::core ALIAS phasing_core)
target_compile_features(phasing_core PUBLIC cxx_std_20)
target_include_directories(phasing_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}> $<INSTALL_INTERFACE:include/phasing>)

add_subdirectory(sections/generator)
add_dependencies(phasing_core cutoff_tables)
target_include_directories(phasing_core PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/sections/generator)

file(GLOB sources CONFIGURE_DEPENDS */*.cpp sections/types/*.cpp)
add_library(phasing_core STATIC ${sources})
compile_by_folder(phasing_core)
add_library(phasing::core ALIAS phasing_core)
target_compile_features(phasing_core PUBLIC cxx_std_20)
target_include_directories(phasing_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}> $<INSTALL_INTERFACE:include/phasing>)

include(math/sobol_directions.cmake)
add_subdirectory(sections/generator)
add_dependencies(phasing_core cutoff_tables)
target_include_directories(phasing_core PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/sections/generator)

# All else is made as small as it can be, but these have the inner loops.
# List none that holds a large coroutine: Clang 14 may never finish it.
if(EMSCRIPTEN)
  set_source_files_properties(fields/aperture.cpp fields/bessel_ladder.cpp fields/complex_matrix.cpp fields/mode_line.cpp
    fields/section_matrix.cpp fields/shaped_element.cpp fields/taper_element.cpp math/normal.cpp math/rising_curve.cpp
    math/sobol.cpp math/sparse_interpolant.cpp network/four_port.cpp polarization/stokes.cpp sections/hollow_guide.cpp
    sections/slab_modes.cpp statistics/angle_grid.cpp statistics/angle_pair.cpp math/normal_lanes.cpp
    statistics/error_blocks.cpp statistics/survey.cpp PROPERTIES COMPILE_OPTIONS -Os)
  set_source_files_properties(fields/shaped_matrix.cpp math/condensation.cpp math/random.cpp math/block_polynomial.cpp
    statistics/lane_model.cpp statistics/production_tally.cpp PROPERTIES COMPILE_OPTIONS -O2)
endif()

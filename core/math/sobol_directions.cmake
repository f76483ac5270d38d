# Writes sobol_directions.h: Joe and Kuo's initial direction numbers, from Boost.Random's table.
# Only those of the 52 polynomials up to degree 8 are taken, since the whole table is 110 KB.
find_file(PHASING_SOBOL_TABLE boost/random/detail/sobol_table.hpp
          PATHS /usr/include /usr/local/include /opt/homebrew/include NO_CMAKE_FIND_ROOT_PATH REQUIRED)
file(STRINGS ${PHASING_SOBOL_TABLE} rows REGEX "^ *1,[0-9,]*,0,0,0,0,0,0,0,$" LIMIT_COUNT 52)
list(LENGTH rows count)
if(NOT count EQUAL 52)
  message(FATAL_ERROR "${PHASING_SOBOL_TABLE} does not have the rows of Boost 1.71's table.")
endif()
list(TRANSFORM rows REPLACE "(,0)+,$" "")
list(JOIN rows ",\n" numbers)
file(CONFIGURE OUTPUT ${CMAKE_CURRENT_BINARY_DIR}/sections/generator/sobol_directions.h CONTENT "#pragma once
#include <array>
#include <cstdint>
namespace phasing {
inline constexpr auto kJoeKuoDirections = std::to_array<uint8_t>({\n@numbers@});
}\n" @ONLY)

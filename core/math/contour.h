// Where a function that is known on a grid is zero, by marching squares.
//
// Each crossing is interpolated linearly along a side of a cell, so its error goes as the square of the cell. A
// crossing next to a NaN is left out, and a cell with four crossings (a saddle) gives only one segment.
#pragma once

#include <cstddef>
#include <vector>

namespace phasing {

struct GridPlace {
  double column;
  double row;
};

// `values` go row by row, and may be NaN. A NaN place separates two lines.
std::vector<GridPlace> zeroContour(const std::vector<double>& values, std::size_t columns);

}  // namespace phasing

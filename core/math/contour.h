// Where a function that is known on a grid is zero.
#pragma once

#include <cstddef>
#include <vector>

namespace phasing {

struct GridPlace {
  double column;
  double row;
};

// By marching squares. `values` go row by row, and may be NaN. A NaN place separates two lines.
std::vector<GridPlace> zeroContour(const std::vector<double>& values, std::size_t columns);

}  // namespace phasing

// Sobol's low-discrepancy points in the unit cube, with a fixed digital shift: the same points on every run.
//
// The first 53 coordinates have the direction numbers of Joe and Kuo (2008), which spread every pair of them well.
// Later ones have seeded numbers, which spread each coordinate alone. There are 2³² points, made in Gray-code order.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "core/math/lanes.h"

namespace phasing {

class Sobol {
 public:
  explicit Sobol(size_t dimensions);

  // Each coordinate lies strictly between 0 and 1. The first 2ⁿ points are evenly spread for every n.
  void next(std::span<double> point);

  // A block of points, less ½ and rounded to 24 bits, with one block for each coordinate. Do not mix it with next().
  void fill(std::span<lanes::Block* const> coordinates);

 private:
  std::vector<std::array<uint32_t, 32>> directions_;
  std::vector<uint32_t> state_;
  uint32_t count_ = 0;
};

}  // namespace phasing

// Sobol points with a fixed digital shift: the same points on every run.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace phasing {

class Sobol {
 public:
  explicit Sobol(size_t dimensions);

  // Each coordinate lies strictly between 0 and 1. The first 2ⁿ points are evenly spread for every n.
  void next(std::span<double> point);

 private:
  std::vector<std::array<uint32_t, 32>> directions_;
  std::vector<uint32_t> state_;
  uint32_t count_ = 0;
};

}  // namespace phasing

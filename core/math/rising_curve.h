// A monotone piecewise cubic through strictly rising points: a cubic spline with Hyman's filter on its slopes.
//
// It meets every point and never overshoots. Two points give a straight line, and one a constant.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

namespace phasing {

class RisingCurve {
 public:
  RisingCurve() = default;
  RisingCurve(std::vector<double> x, const std::vector<double>& y);

  // Constant beyond the ends.
  double operator()(double x) const {
    x = std::clamp(x, x_.front(), x_.back());
    size_t piece = firstPieces_[cellOf(x)];
    while (x_[piece] < x && x_[piece + 1] <= x) ++piece;
    const double t = x - x_[piece];
    const auto& c = cubics_[piece];
    return c[0] + t * (c[1] + t * (c[2] + t * c[3]));
  }

 private:
  // Equal cells lead straight to a piece at or just before the right one, which is faster than bisection.
  static constexpr int kCells = 255;
  [[nodiscard]] size_t cellOf(double x) const {
    return static_cast<size_t>(static_cast<int>(std::max(0.0, (x - x_.front()) * cellsPerUnit_)));
  }

  double cellsPerUnit_ = 0;
  std::array<uint16_t, kCells + 1> firstPieces_{};
  std::vector<double> x_;
  std::vector<std::array<double, 4>> cubics_;
};

}  // namespace phasing

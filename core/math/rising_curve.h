// A monotone piecewise cubic through strictly rising points.
#pragma once

#include <algorithm>
#include <array>
#include <vector>

namespace phasing {

class RisingCurve {
 public:
  RisingCurve() = default;
  RisingCurve(std::vector<double> x, const std::vector<double>& y);

  // Constant beyond the ends.
  double operator()(double x) const {
    x = std::clamp(x, x_.front(), x_.back());
    size_t piece = 0;
    for (size_t span = x_.size(); span > 1; span -= span / 2) piece += x_[piece + span / 2] <= x ? span / 2 : 0;
    const double t = x - x_[piece];
    const auto& c = cubics_[piece];
    return c[0] + t * (c[1] + t * (c[2] + t * c[3]));
  }

 private:
  std::vector<double> x_;
  std::vector<std::array<double, 4>> cubics_;
};

}  // namespace phasing

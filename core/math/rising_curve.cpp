#include "core/math/rising_curve.h"

#include <utility>

namespace phasing {

RisingCurve::RisingCurve(std::vector<double> x, const std::vector<double>& y) : x_(std::move(x)), cubics_(x_.size()) {
  const size_t last = x_.size() - 1;
  const auto width = [this](size_t i) { return x_[i + 1] - x_[i]; };
  const auto secant = [&](size_t i) { return (y[i + 1] - y[i]) / width(i); };
  for (size_t i = 0; i <= last; ++i) cubics_[i][0] = y[i];
  if (last == 0) return;

  cubics_[0][1] = secant(0);
  cubics_[last][1] = secant(last - 1);
  for (size_t i = 1; i < last; ++i) {
    const double parabolic = (secant(i - 1) * width(i) + secant(i) * width(i - 1)) / (width(i - 1) + width(i));
    cubics_[i][1] = std::min(parabolic, 3 * std::min(secant(i - 1), secant(i)));  // Hyman's limit keeps it monotone.
  }
  for (size_t i = 0; i < last; ++i) {
    const double start = cubics_[i][1];
    const double end = cubics_[i + 1][1];
    cubics_[i][2] = (3 * secant(i) - 2 * start - end) / width(i);
    cubics_[i][3] = (start + end - 2 * secant(i)) / (width(i) * width(i));
  }
}

}  // namespace phasing

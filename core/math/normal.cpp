#include "core/math/normal.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/math/constants.h"
#include "core/math/roots.h"

namespace phasing {
namespace {

// Cubic Hermite pieces of a function, on equal cells from 0. The functions themselves would be most of the cost of
// an analysis.
class Table {
 public:
  static constexpr int kCells = 256;

  Table(double end, ValueAndSlope (*f)(double)) : cellsPerUnit_(kCells / end) {
    for (int cell = 0; cell < kCells; ++cell) {
      const ValueAndSlope from = f(cell / cellsPerUnit_);
      const ValueAndSlope to = f((cell + 1) / cellsPerUnit_);
      const double rise = to.value - from.value;
      const double slope0 = from.slope / cellsPerUnit_;
      const double slope1 = to.slope / cellsPerUnit_;
      cubics_[cell] = {from.value, slope0, 3 * rise - 2 * slope0 - slope1, slope0 + slope1 - 2 * rise};
    }
  }

  // For 0 ≤ x < end.
  double operator()(double x) const {
    const double position = x * cellsPerUnit_;
    const int cell = std::min(static_cast<int>(position), kCells - 1);
    const double t = position - cell;
    const std::array<double, 4>& c = cubics_[cell];
    return c[0] + t * (c[1] + t * (c[2] + t * c[3]));
  }

 private:
  double cellsPerUnit_;
  std::array<std::array<double, 4>, kCells> cubics_{};
};

// The tail beyond is 1e-17, which is lost beside 1.
constexpr double kFarthestScore = 8.5;
const Table kTail(kFarthestScore, [](double z) {
  return ValueAndSlope{std::erfc(z / std::numbers::sqrt2) / 2, -normalDensity(z)};
});

double smallerTail(double z) { return std::abs(z) < kFarthestScore ? kTail(std::abs(z)) : 0; }

// Abramowitz and Stegun 26.2.23, good to 4.5e-4, then one step of Halley's method.
double scoreOfTail(double tail) {
  const double t = std::sqrt(-2 * std::log(tail));
  const double z =
      t - (2.515517 + t * (0.802853 + t * 0.010328)) / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308)));
  const double step = (normalTail(z) - tail) / normalDensity(z);
  return z + step / (1 - z * step / 2);
}

// Against the distance of p from ½. Further out the score is too steep for equal cells.
constexpr double kMiddle = 0.47;
const Table kScore(kMiddle, [](double distance) {
  const double z = distance > 0 ? scoreOfTail(0.5 - distance) : 0;
  return ValueAndSlope{z, 1 / normalDensity(z)};
});

}  // namespace

double normalDensity(double z) { return std::exp(-z * z / 2) * (std::numbers::inv_sqrtpi / std::numbers::sqrt2); }

double normalTail(double z) { return z >= 0 ? smallerTail(z) : 1 - smallerTail(z); }

double normalShare(double from, double to) {
  if (from >= 0) return smallerTail(from) - smallerTail(to);
  return to <= 0 ? smallerTail(to) - smallerTail(from) : 1 - smallerTail(from) - smallerTail(to);
}

double normalScore(double p) {
  const double distance = std::abs(p - 0.5);
  return std::copysign(distance < kMiddle ? kScore(distance) : scoreOfTail(std::max(1e-16, std::min(p, 1 - p))),
                       p - 0.5);
}

}  // namespace phasing

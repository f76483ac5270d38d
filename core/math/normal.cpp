#include "core/math/normal.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/math/constants.h"

namespace phasing {
namespace {

constexpr double kCellsPerUnit = 32;
constexpr size_t kCells = 272;
using Cubic = std::array<double, 4>;

// Cubic Hermite pieces of the tail. erfc itself would be most of the cost of an analysis.
const std::array<Cubic, kCells> kTail = [] {
  std::array<Cubic, kCells> table{};
  for (size_t cell = 0; cell < kCells; ++cell) {
    const double z0 = static_cast<double>(cell) / kCellsPerUnit;
    const double z1 = z0 + 1 / kCellsPerUnit;
    const double start = std::erfc(z0 / std::numbers::sqrt2) / 2;
    const double rise = std::erfc(z1 / std::numbers::sqrt2) / 2 - start;
    const double slope0 = -normalDensity(z0) / kCellsPerUnit;
    const double slope1 = -normalDensity(z1) / kCellsPerUnit;
    table[cell] = {start, slope0, 3 * rise - 2 * slope0 - slope1, slope0 + slope1 - 2 * rise};
  }
  return table;
}();

double smallerTail(double z) {
  const double position = std::abs(z) * kCellsPerUnit;
  if (!(position < kCells)) return 0;
  const auto cell = static_cast<int>(position);
  const double t = position - cell;
  const Cubic& c = kTail[static_cast<size_t>(cell)];
  return c[0] + t * (c[1] + t * (c[2] + t * c[3]));
}

}  // namespace

double normalDensity(double z) { return std::exp(-z * z / 2) * (std::numbers::inv_sqrtpi / std::numbers::sqrt2); }

double normalTail(double z) { return z >= 0 ? smallerTail(z) : 1 - smallerTail(z); }

double normalShare(double from, double to) {
  if (from >= 0) return smallerTail(from) - smallerTail(to);
  return to <= 0 ? smallerTail(to) - smallerTail(from) : 1 - smallerTail(from) - smallerTail(to);
}

double normalScore(double p) {
  const double tail = std::max(std::min(p, 1 - p), 1e-16);
  // Abramowitz and Stegun 26.2.23, good to 4.5e-4, then one step of Halley's method.
  const double t = std::sqrt(-2 * std::log(tail));
  double z = t - (2.515517 + t * (0.802853 + t * 0.010328)) / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308)));
  const double step = (normalTail(z) - tail) / normalDensity(z);
  z += step / (1 - z * step / 2);
  return p < 0.5 ? -z : z;
}

}  // namespace phasing

// Polynomial interpolation on [−1, 1] through the extrema of a Chebyshev polynomial, ends included.
//
// The coefficients are those of Σ c[k]·T[k](x), by a discrete cosine transform, for a degree of at least 1. For an
// analytic f the error falls geometrically with the degree. Outside the interval the series soon means nothing.
#pragma once

#include <cmath>
#include <functional>
#include <span>
#include <vector>

#include "core/math/constants.h"

namespace phasing {

inline std::vector<double> chebyshevFit(const std::function<double(double)>& f, size_t degree) {
  std::vector<double> coefficients(degree + 1);
  const auto halvedAtEnds = [degree](size_t i) { return i == 0 || i == degree ? 0.5 : 1.0; };
  for (size_t node = 0; node <= degree; ++node) {
    const double angle = evenlySpaced(0, kPi, node, degree + 1);
    const double term = f(std::cos(angle)) * halvedAtEnds(node) * 2 / static_cast<double>(degree);
    for (size_t k = 0; k <= degree; ++k) {
      coefficients[k] += term * halvedAtEnds(k) * std::cos(static_cast<double>(k) * angle);
    }
  }
  return coefficients;
}

// Clenshaw's recurrence.
inline double chebyshevValue(std::span<const double> coefficients, double x) {
  double next = 0;
  double afterNext = 0;
  for (size_t k = coefficients.size() - 1; k > 0; --k) {
    const double current = 2 * x * next + (coefficients[k] - afterNext);
    afterNext = next;
    next = current;
  }
  return coefficients[0] + x * next - afterNext;
}

}  // namespace phasing

#include "core/math/quadrature.h"

#include <cmath>

namespace phasing {
namespace {

// The rule of the orthonormal polynomials with x·p[n] = link(n + 1)·p[n + 1] + link(n)·p[n − 1], whose zeros lie
// within ±reach. Each zero is found by bisection on the number of sign changes in p[0], p[1], ….
QuadratureRule gaussRule(size_t points, double reach, double (*link)(double)) {
  constexpr int kHalvings = 58;  // The 53 bits of a double, and a few for a zero that is well inside the reach.
  std::vector<double> links(points + 1);
  for (size_t n = 1; n <= points; ++n) links[n] = link(static_cast<double>(n));
  QuadratureRule rule(points);
  for (size_t index = 0; index < points; ++index) {
    double low = -reach;
    double high = reach;
    for (int halving = 0; halving < kHalvings; ++halving) {
      const double x = (low + high) / 2;
      double previous = 0;
      double current = 1;
      double squares = 0;
      size_t zerosAbove = 0;
      for (size_t n = 0; n < points; ++n) {
        squares += current * current;
        const double next = (x * current - links[n] * previous) / links[n + 1];
        if ((next < 0) != (current < 0)) ++zerosAbove;
        previous = current;
        current = next;
      }
      (zerosAbove >= points - index ? low : high) = x;
      rule[index] = {x, 1 / squares};
    }
  }
  return rule;
}

}  // namespace

QuadratureRule gaussLegendre(size_t points) {
  QuadratureRule rule = gaussRule(points, 1, [](double n) { return n / std::sqrt(4 * n * n - 1); });
  for (QuadratureNode& node : rule) node.at = (node.at + 1) / 2;
  return rule;
}

QuadratureRule gaussHermite(size_t points) {
  return gaussRule(points, 2 * std::sqrt(static_cast<double>(points)), [](double n) { return std::sqrt(n); });
}

}  // namespace phasing

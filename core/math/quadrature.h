// Gauss rules. The weights of each sum to 1.
#pragma once

#include <cstddef>
#include <functional>
#include <vector>

namespace phasing {

struct QuadratureNode {
  double at;
  double weight;
};
using QuadratureRule = std::vector<QuadratureNode>;

// For the uniform distribution on [0, 1].
QuadratureRule gaussLegendre(std::size_t points);

// For the standard normal distribution.
QuadratureRule gaussHermite(std::size_t points);

// The integral of a share f(z) times the standard normal density, to about `tolerance` of itself. The ends may be
// infinite, and f may behave like a square root at a finite one.
double normalIntegral(const std::function<double(double)>& f, double from, double to, double tolerance);

}  // namespace phasing

// Gauss rules. The weights of each sum to 1.
//
// A rule of n points is exact, to rounding, for polynomials of degree 2n − 1. Its nodes are the zeros of the nth
// orthonormal polynomial, by bisection on a Sturm sequence, and its weights are Christoffel's numbers.
#pragma once

#include <cstddef>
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

}  // namespace phasing

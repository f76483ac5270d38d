// Gauss rules. The weights of each sum to 1.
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

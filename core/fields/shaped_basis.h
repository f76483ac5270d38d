// The polynomials along one axis of a cell, from which the elements of a shaped guide are made.
//
// An even index is a continuous function N: the two hats, and integrals of Legendre polynomials between them. An odd
// one is a Legendre polynomial D.
#pragma once

#include <vector>

#include "core/fields/shaped_mesh.h"
#include "core/math/quadrature.h"

namespace phasing::fields {

// For the map's derivatives, as a share of the cell. It balances their truncation against rounding in a sliver.
inline constexpr double kMapStep = 1e-4;

struct BasisValue {
  double value;
  double slope;  // Not used for a D.
};

// At 0 ≤ t ≤ 1, by their index.
std::vector<BasisValue> basisAt(size_t degree, double t);

// Of two points that lie kMapStep either side.
inline ShapedMap::Point slopeBetween(ShapedMap::Point before, ShapedMap::Point after) {
  return {(after.x - before.x) / (2 * kMapStep), (after.y - before.y) / (2 * kMapStep)};
}

// Gauss–Legendre, with up to 11 points. The rules are needed for every cell, and cost more than a small one.
const QuadratureRule& ruleOf(size_t points);

}  // namespace phasing::fields

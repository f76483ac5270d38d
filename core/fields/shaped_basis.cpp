#include "core/fields/shaped_basis.h"

#include <array>

namespace phasing::fields {

std::vector<BasisValue> basisAt(size_t degree, double t) {
  std::vector<BasisValue> basis(2 * degree + 1);
  basis.front() = {1 - t, -1};
  basis.back() = {t, 1};
  double before = 0;
  double legendre = 1;
  for (size_t n = 0; n < degree; ++n) {
    const double next = ((2 * n + 1) * (2 * t - 1) * legendre - n * before) / (n + 1);
    basis[2 * n + 1].value = legendre;
    if (n > 0) basis[2 * n] = {(next - before) / (4 * n + 2), legendre};
    before = legendre;
    legendre = next;
  }
  return basis;
}

const QuadratureRule& ruleOf(size_t points) {
  constexpr size_t kMostPoints = 11;  // A degree is one digit.
  static const auto kRules = [] {
    std::array<QuadratureRule, kMostPoints + 1> rules;
    for (size_t count = 1; count <= kMostPoints; ++count) rules[count] = gaussLegendre(count);
    return rules;
  }();
  return kRules[points];
}

}  // namespace phasing::fields

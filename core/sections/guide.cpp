#include "core/sections/guide.h"

#include <algorithm>
#include <cmath>

#include "core/math/quadrature.h"
#include "core/math/roots.h"
#include "core/sections/units.h"

namespace phasing {
namespace {

// Gauss–Legendre in u, with share = sin²(πu/2). That smooths a square root at either end: the onset of a facet, or a
// guide that is close to cutoff.
QuadratureRule taperRule() {
  QuadratureRule rule = gaussLegendre(20);
  for (QuadratureNode& node : rule) {
    node = {square(std::sin(kPi / 2 * node.at)), node.weight * kPi / 2 * std::sin(kPi * node.at)};
  }
  return rule;
}

}  // namespace

Retardance Guide::retardance(const Numbers& numbers, double wavelength) const {
  const double length = numbers[parameters().size() - 2];
  const double taper = numbers[parameters().size() - 1];
  double phase = std::max(length, 0.0) * phaseRate(numbers, wavelength, 1);
  if (taper > 0) {
    static const QuadratureRule kRule = taperRule();
    const int pieces = taperPieces(numbers, wavelength);
    for (int piece = 0; piece < pieces; ++piece) {
      for (const QuadratureNode& node : kRule) {
        phase += 2 * taper / pieces * node.weight * phaseRate(numbers, wavelength, (piece + node.at) / pieces);
      }
    }
  }
  return {phase};
}

Problem Guide::belowCutoff(const Numbers& numbers, double wavelength, size_t size, double least) const {
  return {parameters()[size].name, "{0} is at or below cutoff for a wavelength of {1}. Use more than {2}."_t(
                                       asReceived(numbers[size]), withUnit(wavelength, Kind::length), asLeast(least))};
}

double Guide::valueWhereZero(Numbers numbers, size_t index, double limit,
                             const std::function<double(const Numbers&)>& margin) {
  const double start = numbers[index];
  const auto marginAt = [&](double value) {
    numbers[index] = value;
    return margin(numbers);
  };
  return findRoot(marginAt, start, limit, 1e-13 * std::abs(limit - start));
}

}  // namespace phasing

#include "core/sections/guide.h"

#include <algorithm>
#include <cmath>

#include "core/fields/wall_loss.h"
#include "core/math/quadrature.h"
#include "core/math/roots.h"
#include "core/sections/rectangle_modes.h"
#include "core/sections/units.h"

namespace phasing {
namespace {

// Gauss–Legendre in u, with share = sin²(πu/2). That smooths a square root at either end: the onset of a facet, or a
// guide that is close to cutoff.
const QuadratureRule& taperRule() {
  constexpr size_t kPoints = 20;  // The tests hold a rectangle's taper to 1e-7 of its closed form.
  static const QuadratureRule kRule = [] {
    QuadratureRule rule = gaussLegendre(kPoints);
    for (QuadratureNode& node : rule) {
      node = {square(std::sin(kPi / 2 * node.at)), node.weight * kPi / 2 * std::sin(kPi * node.at)};
    }
    return rule;
  }();
  return kRule;
}

// Calls add(share, length) for stretches that make up both tapers.
template <class Add>
void alongTapers(double taper, int pieces, const Add& add) {
  for (int piece = 0; piece < pieces; ++piece) {
    for (const QuadratureNode& node : taperRule()) add((piece + node.at) / pieces, 2 * taper / pieces * node.weight);
  }
}

}  // namespace

Retardance Guide::retardance(const Numbers& numbers, double wavelength) const {
  const double length = numbers[parameters().size() - 2];
  const double taper = numbers[parameters().size() - 1];
  double phase = std::max(length, 0.0) * phaseRate(numbers, wavelength, 1);
  if (taper > 0) {
    alongTapers(taper, taperPieces(numbers, wavelength),
                [&](double share, double stretch) { phase += stretch * phaseRate(numbers, wavelength, share); });
  }
  return {phase};
}

Propagation Guide::matched(const Numbers& numbers, fields::Conditions conditions) const {
  Propagation total{};
  const auto add = [&](double share, double stretch) {
    const auto [x, y] = propagationAt(numbers, conditions, share);
    total = {total.x + stretch * x, total.y + stretch * y};
  };
  add(1, std::max(numbers[parameters().size() - 2], 0.0));
  const double taper = numbers[parameters().size() - 1];
  if (taper > 0) alongTapers(taper, taperPieces(numbers, conditions.wavelength), add);
  return total;
}

Propagation Guide::alongFeed(const Numbers& numbers, fields::Conditions conditions) const {
  return propagationAt(numbers, conditions, 0);
}

Propagation Guide::propagationAt(const Numbers& numbers, fields::Conditions conditions, double share) const {
  const double wavelength = conditions.wavelength;
  const double rate = phaseRate(numbers, wavelength, share);
  if (std::isnan(rate)) return {{kUndefined, kUndefined}, {kUndefined, kUndefined}};
  const double beta = phaseConstantX(numbers, wavelength, share);
  const Complex impedance = relativeSurfaceImpedance(conditions);
  const WallLoss loss = impedance.real() > 0 ? wallLossAt(numbers, wavelength, share) : WallLoss();
  return {Complex(0, beta) + impedance * loss.x, Complex(0, beta + rate) + impedance * loss.y};
}

double Guide::phaseConstantX(const Numbers& /*numbers*/, double /*wavelength*/, double /*share*/) const { return 0; }

Guide::WallLoss Guide::wallLossAt(const Numbers& /*numbers*/, double /*wavelength*/, double /*share*/) const {
  return {};
}

Problem Guide::belowCutoff(const Numbers& numbers, double wavelength, size_t size, double least) const {
  return phasing::belowCutoff(parameters()[size], numbers[size], wavelength, least);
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

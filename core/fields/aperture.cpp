#include "core/fields/aperture.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/fields/bessel_ladder.h"
#include "core/math/constants.h"
#include "core/math/quadrature.h"

namespace phasing::fields {
namespace {

// The Gegenbauer index of each kind of edge: the weight's exponent plus a half.
constexpr double kRightAngle = 1.0 / 6;
constexpr double kKnife = 0;

// The terms of a sum over modes fall as the mode's number to the power of −(1 + this).
constexpr double kTailExponent = 4.0 / 3;

double sinc(double x) { return x == 0 ? 1 : std::sin(x) / x; }

// The basis at one κ, as transforms or as their complex amplitudes.
template <class Number>
struct Basis {
  using Ladder = void (*)(double, double, std::span<Number>);

  Basis(Ladder ladder, size_t functions, Parity parity)
      : ladder(ladder), odd(parity == Parity::odd ? 1 : 0), orders(2 * (functions - 2)), values(functions) {}

  void evaluate(double kappa, Number fundamental) {
    values[0] = fundamental;
    ladder(kKnife, kappa, {orders.data(), 2});
    values[1] = orders[odd];
    ladder(kRightAngle, kappa, orders);
    for (size_t i = 2; i < values.size(); ++i) values[i] = orders[2 * (i - 2) + odd];
    if (odd == 1) return;
    // Take away the means, which are the transforms at κ = 0.
    static const double kMean = std::exp2(-kRightAngle) / std::tgamma(kRightAngle + 1);
    values[1] -= fundamental;
    values[2] -= kMean * fundamental;
  }

  Ladder ladder;
  size_t odd;
  std::vector<Number> orders;
  std::vector<Number> values;
};

// The mean of exp(2jκ) over the modes of the tail, whose terms are taken to fall geometrically at their first rate.
Complex meanOscillation(double firstKappa, double kappaStep, size_t modes) {
  const double ratio = 1 - kTailExponent / static_cast<double>(modes);
  return std::polar(1 - ratio, 2 * firstKappa) / (1.0 - std::polar(ratio, 2 * kappaStep));
}

}  // namespace

Spectrum::Spectrum(double opening, double side, Parity parity, const Resolution& resolution)
    : functions_(resolution.functions), trueModes_(resolution.modes) {
  const bool isOdd = parity == Parity::odd;
  const double spacing = 2 * kPi / side;
  const double half = opening / 2;
  const auto wavenumberOf = [&](size_t mode) { return spacing * (static_cast<double>(mode) + (isOdd ? 0.5 : 0)); };
  wavenumbers_.reserve(trueModes_ + 2 * resolution.tailNodes);
  projections_.reserve(wavenumbers_.capacity() * functions_);

  Basis<double> basis(besselLadder, functions_, parity);
  for (size_t mode = 0; mode < trueModes_; ++mode) {
    const double kappa = wavenumberOf(mode) * half;
    basis.evaluate(kappa, isOdd ? sinc(kappa - kPi / 2) * kappa / (kappa + kPi / 2) : sinc(kappa));
    add(wavenumberOf(mode), (kappa == 0 ? 1 : 2) / side, basis.values);
  }

  // With wavenumber = start/t³, every power in the integrand is a whole power of t.
  const double start = wavenumberOf(trueModes_) - spacing / 2;
  const Complex oscillation = meanOscillation(wavenumberOf(trueModes_) * half, spacing * half, trueModes_);
  const double coherence = std::min(std::abs(oscillation), 1.0);
  Basis<Complex> amplitudes(hankelLadder, functions_, parity);
  for (const QuadratureNode& node : gaussLegendre(resolution.tailNodes)) {
    const double wavenumber = start / (node.at * node.at * node.at);
    const double kappa = wavenumber * half;
    const double modes = 3 * wavenumber / node.at * node.weight / spacing;
    amplitudes.evaluate(kappa, isOdd ? Complex(kappa / (square(kPi / 2) - square(kappa))) : Complex(0, -1 / kappa));
    for (const double sign : {1, -1}) {
      const Complex turn = std::polar(1.0, std::arg(sign * oscillation) / 2);
      for (size_t i = 0; i < functions_; ++i) basis.values[i] = (amplitudes.values[i] * turn).real();
      add(wavenumber, modes * (1 + sign * coherence) / side, basis.values);
    }
  }
}

void Spectrum::add(double wavenumber, double weight, std::span<const double> transforms) {
  wavenumbers_.push_back(wavenumber);
  const double scale = std::sqrt(weight);
  for (const double transform : transforms) projections_.push_back(scale * transform);
}

}  // namespace phasing::fields

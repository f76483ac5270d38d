#include "core/fields/mode_line.h"

#include <algorithm>
#include <cmath>

namespace phasing::fields {
namespace {

// The least |γ²|/k² and |sin βL|. Nearer to a pole, rounding would cost more than moving does.
constexpr double kLeastGammaSquared = 1e-8;
constexpr double kLeastSine = 1e-7;

// Beyond this γL, exp(−γL) is lost in rounding.
constexpr double kOpaque = 37;

constexpr double kFreeSpaceImpedance = 376.730313668;  // Ω
constexpr double kMetre = 1000;                        // mm

}  // namespace

double gammaSquared(double transverseSquared, double kSquared) {
  const double difference = transverseSquared - kSquared;
  return std::abs(difference) < kLeastGammaSquared * kSquared ? kLeastGammaSquared * kSquared : difference;
}

LineAdmittance modeLine(double gammaSquared, double length) {
  const double size = std::sqrt(std::abs(gammaSquared));
  const double angle = size * length;
  if (gammaSquared > 0) {
    if (angle > kOpaque) return {1 / size, 0};
    const double decay = std::exp(-angle);
    const double scale = 1 / (size * (angle > 1 ? 1 - decay * decay : -std::expm1(-2 * angle)));
    return {(1 + decay * decay) * scale, -2 * decay * scale};
  }
  if (length == kInfinity) return {Complex(0, -1 / size), 0};
  double sine = std::sin(angle);
  if (angle > 1 && std::abs(sine) < kLeastSine) sine = kLeastSine;
  return {-std::cos(angle) / (size * sine), 1 / (size * sine)};
}

LineAdmittance fundamentalLine(double across, double along, double length, const Conditions& conditions) {
  const double k = 2 * kPi / conditions.wavelength;
  const double cutoffSquared = square(kPi / across);
  const double lossless = gammaSquared(cutoffSquared, k * k);
  if (conditions.conductivity == kInfinity || length == kInfinity) return modeLine(lossless, length);
  // Zs/(jkη) is (1 − j) times half the skin depth.
  const Complex depth = Complex(1, -1) * std::sqrt(kMetre / (2 * k * kFreeSpaceImpedance * conditions.conductivity));
  const Complex series = 1.0 + 2 / along * depth;
  const Complex shunt = lossless - cutoffSquared * (2 / along + 4 / across) * depth;
  const Complex gamma = std::sqrt(series * shunt);
  const Complex decay = std::exp(-gamma * length);
  const Complex scale = gamma / (series * lossless * (1.0 - decay * decay));
  return {(1.0 + decay * decay) * scale, -2.0 * decay * scale};
}

double lagAlong(double across, double length, double wavelength, Complex endOverStart) {
  const double matched = length * std::sqrt(std::max(square(2 * kPi / wavelength) - square(kPi / across), 0.0));
  return matched - std::remainder(std::arg(endOverStart) + matched, 2 * kPi);
}

}  // namespace phasing::fields

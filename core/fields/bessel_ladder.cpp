#include "core/fields/bessel_ladder.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "core/math/constants.h"

namespace phasing::fields {
namespace {

// From here on the least term of Hankel's expansion, about exp(−2x), is a rounding error.
constexpr double kAsymptotic = 17;

// Miller's recurrence forgets its start within this many orders above the argument, for arguments up to about 50.
constexpr size_t kRunUp = 28;

// The recurrence grows from its start, so a tiny one leaves room before overflow. The scale cancels.
constexpr double kSeed = 1e-200;

// Beside the first term, which is 1.
constexpr double kNegligibleTerm = 1e-15;

// P + jQ of Hankel's expansion, up to its least term.
Complex hankelSeries(double order, double x) {
  std::array<double, 4> byPowerOfJ = {1, 0, 0, 0};
  double term = 1;
  for (int n = 1; n < 2 * x && std::abs(term) > kNegligibleTerm; ++n) {
    term *= (4 * square(order) - square(2 * n - 1)) / (8 * n * x);
    byPowerOfJ[n % 4] += term;
  }
  return {byPowerOfJ[0] - byPowerOfJ[2], byPowerOfJ[1] - byPowerOfJ[3]};
}

// The two lowest amplitudes, turned by `phase`.
std::array<Complex, 2> lowestTwo(double nu, double x, double phase) {
  const Complex common = std::polar(std::sqrt(2 / (kPi * x)) * std::pow(x, -nu), phase - (2 * nu + 1) * kPi / 4);
  return {common * hankelSeries(nu, x), common * Complex(0, -1) * hankelSeries(nu + 1, x)};
}

template <class Number>
void recurUpward(double nu, double x, std::span<Number> values) {
  const double twoOverX = 2 / x;
  for (size_t n = 1; n + 1 < values.size(); ++n) values[n + 1] = (nu + n) * twoOverX * values[n] - values[n - 1];
}

// Neumann's series is (x/2)^ν/Γ(ν + 1) = J(ν) + Σ (ν + 2m)·(ν + 1)…(ν + m − 1)/m!·J(ν + 2m), summed by Horner's rule.
void recurDownward(double nu, double x, double atZero, std::span<double> values) {
  const double twoOverX = 2 / x;
  double above = 0;
  double current = kSeed;
  double series = 0;
  for (size_t n = std::max(values.size(), static_cast<size_t>(x) + kRunUp); n > 0; --n) {
    if (n % 2 == 0) series = (nu + n) * current + series * (2 * nu + n) / (n + 2.0);
    above = std::exchange(current, (nu + n) * twoOverX * current - above);
    if (n <= values.size()) values[n - 1] = current;
  }
  const double scale = atZero / (current + series);
  for (double& value : values) value *= scale;
}

}  // namespace

void besselLadder(double nu, double x, std::span<double> values) {
  if (x >= kAsymptotic && x >= static_cast<double>(values.size())) {
    const std::array<Complex, 2> lowest = lowestTwo(nu, x, x);
    values[0] = lowest[0].real();
    values[1] = lowest[1].real();
    recurUpward(nu, x, values);
    return;
  }
  const double atZero = std::exp2(-nu) / std::tgamma(nu + 1);
  if (x > 0) {
    recurDownward(nu, x, atZero, values);
    return;
  }
  std::fill(values.begin(), values.end(), 0);
  values[0] = atZero;
}

void hankelLadder(double nu, double x, std::span<Complex> amplitudes) {
  const std::array<Complex, 2> lowest = lowestTwo(nu, x, 0);
  std::copy(lowest.begin(), lowest.end(), amplitudes.begin());
  recurUpward(nu, x, amplitudes);
}

}  // namespace phasing::fields

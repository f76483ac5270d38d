// What the tests of the solvers for steps and irises share.
#pragma once

#include <gtest/gtest.h>

#include <cmath>
#include <string>

#include "core/fields/solution.h"
#include "tests/core/section_samples.h"

namespace phasing::samples {

inline Scattering solved(fields::Solve solve) {
  const Result<Scattering> result = solve.finish();
  if (result) return *result;
  ADD_FAILURE() << said(result.problem());
  return {.lag = kUndefined};
}

inline std::string refusal(fields::Solve solve) {
  const Result<Scattering> result = solve.finish();
  return result ? "accepted" : said(result.problem());
}

inline void expectNear(const TwoPort& found, const TwoPort& expected, double error) {
  EXPECT_LE(std::abs(found.s11 - expected.s11), error) << found.s11;
  EXPECT_LE(std::abs(found.s21 - expected.s21), error) << found.s21;
  EXPECT_LE(std::abs(found.s22 - expected.s22), error) << found.s22;
}

// The error is in radians, and as a share of the wave.
inline void expectNear(const Scattering& found, const Scattering& expected, double error) {
  EXPECT_NEAR(found.lag, expected.lag, error);
  expectNear(found.x, expected.x, error);
  expectNear(found.y, expected.y, error);
}

// Its matrix is unitary.
inline void expectLossless(const Scattering& part, double error = 1e-9) {
  for (const TwoPort& port : {part.x, part.y}) {
    EXPECT_NEAR(std::norm(port.s11) + std::norm(port.s21), 1, error);
    EXPECT_NEAR(std::norm(port.s22) + std::norm(port.s21), 1, error);
    EXPECT_LE(std::abs(port.s11 * std::conj(port.s21) + port.s21 * std::conj(port.s22)), error);
  }
}

// γ of H10 from Pozar's Microwave Engineering, (3.96), with the walls' reactance adding as much to β as to α.
inline Complex textbookGamma(double width, double height, fields::Conditions conditions) {
  constexpr double kImpedance = 376.7303;
  const double k = 2 * kPi / conditions.wavelength;
  const double beta = std::sqrt(k * k - square(kPi / width));
  const double resistance = std::sqrt(1000 * k * kImpedance / (2 * conditions.conductivity));
  const double cubed = width * width * width;
  const double alpha = resistance * (2 * height * kPi * kPi + cubed * k * k) / (cubed * height * beta * k * kImpedance);
  return {alpha, beta + alpha};
}

inline double power(const TwoPort& port) { return std::norm(port.s11) + std::norm(port.s21); }

inline Scattering plainGuide(double a, double b, double length, fields::Conditions conditions) {
  const Complex x = textbookGamma(b, a, conditions) * length;
  const Complex y = textbookGamma(a, b, conditions) * length;
  return {{0, std::exp(-x), 0}, {0, std::exp(-y), 0}, (y - x).imag()};
}

}  // namespace phasing::samples

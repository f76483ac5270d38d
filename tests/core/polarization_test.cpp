#include <gtest/gtest.h>

#include <cmath>
#include <complex>

#include "core/polarization/stokes.h"

namespace phasing {
namespace {

Stokes after(double angle, double phase) { return retarded(linearWave(angle * kDegree), {phase * kDegree}); }

TEST(Polarization, HasThePapersEllipticityAndTilt) {
  for (const double angle : {10.0, 30.0, 44.0}) {
    for (const double phase : {5.0, 60.0, 130.0}) {
      const double ratio = std::tan(angle * kDegree);  // (3)
      const double q = (1 + square(ratio)) / (2 * ratio * std::sin(phase * kDegree));
      EXPECT_NEAR(ellipticity(after(angle, phase)), q - std::sqrt(square(q) - 1), 1e-13);  // (1)
      const double tangent = -2 * ratio * std::cos(phase * kDegree) / (square(ratio) - 1);
      EXPECT_NEAR(tiltOf(after(angle, phase)), std::atan(tangent) / 2, 1e-13);  // (2)
    }
  }
}

TEST(Polarization, TiltKeepsItsQuadrantAndItsRange) {
  EXPECT_NEAR(tiltOf(after(60, 60)) / kDegree, 69.55, 0.005);
  EXPECT_DOUBLE_EQ(tiltOf(after(-90, 0)), kPi / 2);
  EXPECT_TRUE(std::isnan(tiltOf(after(45, 90))));
}

TEST(Polarization, RightHandTurnsFromXTowardY) {
  const Stokes wave = after(45, 90);
  EXPECT_EQ(handOf(wave), Hand::right);
  EXPECT_NEAR(fieldAt(wave, 0).x, std::sqrt(0.5), 1e-15);
  EXPECT_NEAR(fieldAt(wave, kPi / 2).y, std::sqrt(0.5), 1e-15);
  EXPECT_EQ(handOf(after(-45, 90)), Hand::left);
  EXPECT_EQ(handOf(after(45, 180)), Hand::linear);
}

// From satsig.net/axial.htm.
TEST(Polarization, DiscriminationMatchesSatsigsTable) {
  EXPECT_NEAR(crossPolarOf(1 / 1.04), 34.15, 0.005);
  EXPECT_NEAR(crossPolarOf(1 / 1.10), 26.44, 0.005);
  EXPECT_NEAR(crossPolarOf(1 / 1.20), 20.83, 0.005);
}

TEST(Polarization, DecibelsAreInfiniteAtTheEnds) {
  EXPECT_NEAR(axialRatioOf(0.5), 6.0206, 1e-4);
  EXPECT_DOUBLE_EQ(ellipticityAt(20), 0.1);
  EXPECT_EQ(axialRatioOf(0), kInfinity);
  EXPECT_EQ(crossPolarOf(1), kInfinity);
}

TEST(Polarization, KeepsItsDigitsNearLinear) {
  EXPECT_NEAR(ellipticity(retarded(linearWave(kPi / 4), {2e-10})), 1e-10, 1e-22);
}

TEST(Polarization, GainAndPhaseActAsOnTheTwoComponents) {
  const double angle = 2;
  const Retardance retardance{0.7, 1.3};
  const double x = std::cos(angle);
  const std::complex<double> y = std::sin(angle) * std::polar(retardance.gain, -retardance.phase);
  const double power = square(x) + std::norm(y);
  const Stokes wave = retarded(linearWave(angle), retardance);
  EXPECT_NEAR(wave.s1, (square(x) - std::norm(y)) / power, 1e-14);
  EXPECT_NEAR(wave.s2, 2 * x * y.real() / power, 1e-14);
  EXPECT_NEAR(wave.s3, -2 * x * y.imag() / power, 1e-14);
  EXPECT_NEAR(angleAfterGain(angle, 1.3), std::atan2(1.3 * std::sin(angle), x), 1e-14);
}

TEST(Polarization, TurningMovesTheTiltAlone) {
  const Stokes wave = turned(waveWith(0.4, 1.2, Hand::left), 0.5);
  EXPECT_NEAR(ellipticity(wave), 0.4, 1e-14);
  EXPECT_NEAR(tiltOf(wave), 1.7 - kPi, 1e-14);
  EXPECT_EQ(handOf(wave), Hand::left);
}

}  // namespace
}  // namespace phasing

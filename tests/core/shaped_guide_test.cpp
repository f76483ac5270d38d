#include "core/fields/shaped_guide.h"

#include <gtest/gtest.h>

#include <cmath>
#include <string>

#include "tests/core/scattering_checks.h"

namespace phasing::fields {
namespace {

using samples::power;
using Wall = CrossSection::Wall;

constexpr double kAmateurWavelength = 299.792458 / 10.368;
constexpr double kWavenumber = 2 * kPi / kAmateurWavelength;

// The first zero of J₁′.
constexpr double kRoundCutoff = 1.8411837813;

enum class Ends { wedge, point, notch };

ShapedGuide card(Wall wall, double size, double thickness, double permittivity, double length, double taper = 0,
                 Ends ends = Ends::wedge) {
  const CrossSection middle = {wall, size / 2, size / 2, kInfinity, {thickness / 2, 0, size / 2, permittivity}};
  CrossSection mouth = middle;
  if (ends == Ends::wedge) mouth.insert.halfWidth = 0;
  if (ends == Ends::point) mouth.insert.to = 0;
  if (ends == Ends::notch) mouth.insert.from = size / 2;
  return {mouth, middle, length, taper};
}

ShapedGuide roundCard(double length = 62, double taper = 0, Ends ends = Ends::wedge) {
  return card(Wall::ellipse, 20, 2, 2.05, length, taper, ends);
}

ShapedGuide chamfered(double side, double chamfer, double length, double taper = 0) {
  const double half = side / std::sqrt(2.0);
  return {{Wall::rhombus, half, half, half}, {Wall::rhombus, half, half, half - chamfer / 2}, length, taper};
}

ShapedGuide faceted(double depth, double length, double taper = 0) {
  return {{Wall::ellipse, 11, 11, 11}, {Wall::ellipse, 11, 11, 11 - depth}, length, taper};
}

ShapedGuide ridged(double height, double length, double taper = 0) {
  const auto section = [](double from) {
    return CrossSection{Wall::rectangle, 10, 10, kInfinity, {1.5, from, 10, 1, 0, true}};
  };
  return {section(10), section(10 - height), length, taper};
}

// The feed has the perimeter of the 21.35 × 18.6 mm ellipse.
ShapedGuide squeezed(double a, double b, double length, double taper) {
  return {{Wall::ellipse, 9.99934, 9.99934}, {Wall::ellipse, a / 2, b / 2}, length, taper};
}

Scattering solved(ShapedGuide guide, Fidelity fidelity = Fidelity::coarse, double wavelength = kAmateurWavelength) {
  const Result<Scattering> result = solveShaped(guide, {wavelength}, fidelity).finish();
  EXPECT_TRUE(result) << result.problem().message.render();
  return result ? *result : Scattering{.lag = kUndefined};
}

double lagOf(ShapedGuide guide) { return solved(guide).lag / kDegree; }
double returnLoss(const TwoPort& port) { return -20 * std::log10(std::abs(port.s11)); }
double amplitude(const Scattering& s) { return 20 * std::log10(std::abs(s.y.s21 / s.x.s21)); }

// A plug that fills a guide couples to no other H mode, so it is a length of line.
TwoPort plug(double cutoff, Complex permittivity, double length) {
  const Complex outside = std::sqrt(square(kWavenumber) - square(cutoff));
  const Complex inside = std::sqrt(square(kWavenumber) * permittivity - square(cutoff));
  const Complex face = (outside - inside) / (outside + inside);
  const Complex delay = std::exp(Complex(0, -length) * inside);
  const Complex echoes = 1.0 - face * face * delay * delay;
  return {face * (1.0 - delay * delay) / echoes, (1.0 - face * face) * delay / echoes};
}

void expectNear(const TwoPort& port, const TwoPort& expected, double tolerance) {
  EXPECT_LT(std::abs(port.s11 - expected.s11), tolerance);
  EXPECT_LT(std::abs(port.s21 - expected.s21), tolerance);
}

std::string refusedField(ShapedGuide guide, double wavelength = kAmateurWavelength) {
  const auto problem = checkRange(guide, wavelength);
  return problem ? problem->field : "accepted";
}

// The figures in the next five tests are from an independent model, which sums every mode of each uniform part.
TEST(ShapedGuide, ChecksTheRoundCard) {
  const Scattering s = solved(roundCard(), Fidelity::checked);
  EXPECT_NEAR(s.lag / kDegree, 89.1824585, 0.02);
  EXPECT_NEAR(amplitude(s), 0.0440561, 0.002);
  EXPECT_NEAR(returnLoss(s.x), 18.8494752, 0.05);
  EXPECT_NEAR(returnLoss(s.y), 25.2721304, 0.05);
}

TEST(ShapedGuide, ChecksTheChamferedSquare) {
  const Scattering s = solved(chamfered(20, 9, 40), Fidelity::checked);
  EXPECT_NEAR(s.lag / kDegree, 109.347917, 0.02);
  EXPECT_NEAR(amplitude(s), 0.373547, 0.002);
  EXPECT_NEAR(returnLoss(s.x), 10.8367882, 0.02);
}

TEST(ShapedGuide, CoarseSquareEndsAreWithinOnePercent) {
  const Scattering square = solved(card(Wall::rectangle, 18, 1.5, 3.55, 30));
  EXPECT_NEAR(square.lag / kDegree, 94.3738016, 0.1);
  EXPECT_NEAR(returnLoss(square.x), 21.5482274, 0.27);
  EXPECT_NEAR(returnLoss(square.y), 15.9956145, 0.14);
  const Scattering facets = solved(faceted(2, 40));
  EXPECT_NEAR(facets.lag / kDegree, 93.9923096, 0.2);
  EXPECT_NEAR(returnLoss(facets.x), 12.354558, 0.094);
  const Scattering ridges = solved(ridged(2.5, 70));
  EXPECT_NEAR(ridges.lag / kDegree, 86.1782769, 0.8);
  EXPECT_NEAR(returnLoss(ridges.y), 12.8680571, 0.1);
}

TEST(ShapedGuide, FollowsPointedAndNotchedCards) {
  EXPECT_NEAR(lagOf(roundCard(45, 20, Ends::notch)), 90.7944738, 0.3);
  EXPECT_NEAR(lagOf(roundCard(45, 20, Ends::point)), 88.5971852, 0.3);
}

TEST(ShapedGuide, FollowsASqueezedTube) {
  const Scattering s = solved(squeezed(21.35, 18.6, 28, 15));
  EXPECT_NEAR(s.lag / kDegree, 94.8249953, 0.3);
  EXPECT_NEAR(returnLoss(s.x), 19.0851855, 0.61);
  EXPECT_NEAR(returnLoss(s.y), 26.3772875, 1.4);
}

// Šimák, Lin and Hazdra's CST run, at the ends of their band.
TEST(ShapedGuide, GivesThePublishedAxialRatios) {
  const auto axialRatio = [](double frequency) {
    const Scattering s = solved(chamfered(50, 23, 126), Fidelity::coarse, 299.792458 / frequency);
    const double one = std::abs(s.x.s21 + Complex(0, 1) * s.y.s21);
    const double other = std::abs(s.x.s21 - Complex(0, 1) * s.y.s21);
    return 20 * std::log10((one + other) / std::abs(one - other));
  };
  EXPECT_NEAR(axialRatio(4.7), 2.679, 0.15);
  EXPECT_NEAR(axialRatio(5.7), 2.015, 0.15);
}

TEST(ShapedGuide, WithNothingInItIsALengthOfFeed) {
  expectNear(solved(card(Wall::ellipse, 20, 0, 4, 30)).x, plug(kRoundCutoff / 10, 1, 30), 2e-3);
  expectNear(solved(card(Wall::ellipse, 20, 2, 1, 0, 15, Ends::point)).y, plug(kRoundCutoff / 10, 1, 30), 5e-3);
  expectNear(solved(chamfered(20, 0, 30)).y, plug(kPi / 20, 1, 30), 2e-3);
  expectNear(solved(ridged(0, 10, 10)).y, plug(kPi / 20, 1, 30), 2e-3);
}

TEST(ShapedGuide, AFullCardIsAPlugWithItsLoss) {
  ShapedGuide guide = card(Wall::rectangle, 18, 18, 6, 12);
  guide.middle.insert.lossTangent = 0.05;
  const Scattering s = solved(guide);
  expectNear(s.x, plug(kPi / 18, {6, -0.3}, 12), 1e-3);
  expectNear(s.y, plug(kPi / 18, {6, -0.3}, 12), 1e-3);
  EXPECT_NEAR(s.lag, 0, 1e-3);
  expectNear(solved(card(Wall::ellipse, 20, 20, 2.5, 12)).y, plug(kRoundCutoff / 10, 2.5, 12), 1e-2);
}

TEST(ShapedGuide, ConservesPower) {
  for (const ShapedGuide& guide : {roundCard(0, 20), faceted(2, 0, 15), squeezed(21.35, 18.6, 40, 0)}) {
    const Scattering s = solved(guide);
    EXPECT_NEAR(power(s.x), 1, 1e-7);
    EXPECT_NEAR(power(s.y), 1, 1e-7);
  }
}

TEST(ShapedGuide, LosesWhatTheFeedsHigherModesTake) {
  // H12 and E12 pass from 1.118 wavelengths on.
  const ShapedGuide guide = chamfered(20, 12, 10);
  EXPECT_NEAR(power(solved(guide, Fidelity::coarse, 20 / 1.1).y), 1, 1e-7);
  EXPECT_LT(power(solved(guide, Fidelity::coarse, 20 / 1.2).y), 0.99);
}

// The two have different grids. With the same length at half height, a short taper differs little from a step.
TEST(ShapedGuide, AnEllipseWithSquareEndsIsTheLimitOfShortTapers) {
  const Scattering step = solved(squeezed(21.35, 18.6, 40, 0));
  const Scattering taper = solved(squeezed(21.35, 18.6, 38.5, 1.5));
  EXPECT_NEAR(step.lag / kDegree, taper.lag / kDegree, 0.5);
  EXPECT_NEAR(std::abs(step.x.s11), std::abs(taper.x.s11), 0.01);
  EXPECT_NEAR(lagOf(squeezed(18.6, 21.35, 40, 0)), -step.lag / kDegree, 1e-4);
}

// The matched lag is 89.3428° for each 62 mm, and the echoes move it by less than a degree or two.
TEST(ShapedGuide, CountsWholeTurns) {
  EXPECT_NEAR(lagOf(roundCard(620)), 893.428, 3);
  // This card guides higher modes too. Its matched lag is 42.953° for each 4 mm, and its faces reflect strongly.
  EXPECT_NEAR(lagOf(card(Wall::ellipse, 20, 4, 6, 80)), 859.06, 90);
}

TEST(ShapedGuide, HasNoStepWhereTheWorkChanges) {
  // The middle gains a doubling at the first, and the taper a slice at the second.
  const double length = 2 * 64 * 0.15 / (kWavenumber * std::sqrt(2.05));
  EXPECT_NEAR(lagOf(roundCard(length - 1e-7)), lagOf(roundCard(length + 1e-7)), 1e-3);
  const double taper = 4 * 1.8 / kWavenumber;
  EXPECT_NEAR(lagOf(chamfered(20, 9, 10, taper - 1e-7)), lagOf(chamfered(20, 9, 10, taper + 1e-7)), 1e-3);
}

TEST(ShapedGuide, RefusesByName) {
  EXPECT_EQ(refusedField(roundCard()), "accepted");
  EXPECT_EQ(refusedField(roundCard(), kUndefined), "wavelength");
  EXPECT_EQ(refusedField(roundCard(), 35), "diameter");
  EXPECT_EQ(refusedField(roundCard(), 13), "diameter");
  EXPECT_EQ(refusedField(chamfered(14, 3, 10)), "side");
  EXPECT_EQ(refusedField(card(Wall::rectangle, 14, 1, 2, 10)), "a");
  EXPECT_EQ(refusedField(roundCard(-1)), "length");
  EXPECT_EQ(refusedField(roundCard(3000)), "length");
  EXPECT_EQ(refusedField(roundCard(10, 1)), "taper");
  EXPECT_EQ(refusedField(roundCard(10, 300)), "taper");
  EXPECT_EQ(refusedField(squeezed(22, 21, 10, 0)), "taper");
  EXPECT_EQ(refusedField(card(Wall::ellipse, 20, 2, 41, 10)), "permittivity");
  EXPECT_EQ(refusedField(card(Wall::ellipse, 20, 8, 2, 10, 10, Ends::point)), "thickness");
  EXPECT_EQ(refusedField(card(Wall::rhombus, 28, 2, 2, 10)), "");
  ShapedGuide gaining = roundCard();
  gaining.middle.insert.lossTangent = -0.1;
  EXPECT_EQ(refusedField(gaining), "lossTangent");
  EXPECT_FALSE(solveShaped(gaining, {kAmateurWavelength}, Fidelity::coarse).finish());
}

TEST(ShapedGuide, DoesNotVouchForACardWithTooManyModes) {
  const Result<Scattering> result =
      solveShaped(card(Wall::ellipse, 30, 10, 38, 10), {kAmateurWavelength}, Fidelity::checked).finish();
  ASSERT_FALSE(result);
  EXPECT_EQ(result.problem().field, "permittivity");
}

TEST(ShapedGuide, RefusesAPartThatPassesNothing) {
  const Result<Scattering> result = solveShaped(faceted(7, 200), {kAmateurWavelength}, Fidelity::coarse).finish();
  ASSERT_FALSE(result);
  EXPECT_NE(result.problem().message.render().find("Almost none"), std::string::npos);
}

}  // namespace
}  // namespace phasing::fields

// Four-ports against closed forms, and the laws that every passive part obeys.
#include <gtest/gtest.h>

#include <cmath>

#include "core/fields/wall_loss.h"
#include "core/network/touchstone.h"
#include "core/response/preparation.h"
#include "core/response/stage_response.h"
#include "core/sections/rectangle_modes.h"
#include "tests/core/real_samples.h"

namespace phasing::samples {
namespace {

FourPort nominalFourPort(const Design& design) { return fourPortOf(preparedNow(design), design.wavelength); }

double distanceBetween(const FourPort& first, const FourPort& second) {
  double distance = 0;
  for (size_t i = 0; i < 16; ++i) distance += std::abs(first.at(i / 4, i % 4) - second.at(i / 4, i % 4));
  return distance;
}

// One to three stages, with steps, tapers, irises or no ends, at random angles and distances.
Design randomCascade(SplitMix& random) {
  Design design = irisDesign("&model=full-wave");
  const Stage irises = design.stages.front();
  design.isCascade = true;
  design.stages.clear();
  for (uint64_t count = 1 + random.next() % 3; count > 0; --count) {
    const uint64_t kind = random.next() % 8;
    Stage stage{&type("rectangular"),
                {uniform(random, 15, 23), uniform(random, 15, 23), uniform(random, 1, 40), kind == 0 ? 6.0 : 0, 20}};
    if (kind == 1 || kind == 2) stage = irises;
    if (kind == 3) stage = {&type("plate"), {0.2, uniform(random, 1, 40)}};
    stage.angle = uniform(random, -90, 90);
    stage.gap = uniform(random, 0, 30);
    design.stages.push_back(stage);
  }
  return design;
}

TEST(StarProduct, OfTwoMirrorsIsAirysFormula) {
  const TwoPort mirror{0.6, Complex(0, 0.8), 0.6};
  for (const double phase : {0.0, 0.7, kPi / 2}) {
    const Complex pass = std::polar(1.0, -phase);
    const FourPort end = fourPortOf({mirror, {}}, 0);
    const FourPort whole = star(star(end, fourPortOf({{0, pass, 0}, {}}, 0)), end);
    EXPECT_NEAR(std::norm(whole.s21.xx), 1 / (1 + 4 * 0.36 / square(0.64) * square(std::sin(phase))), 1e-14);
    EXPECT_EQ(whole.s21.yy, 1.0);
  }
}

TEST(FourPort, OfAnyLosslessPartConservesPowerAndIsReciprocal) {
  SplitMix random(31);
  for (int trial = 0; trial < 12; ++trial) {
    const FourPort part = nominalFourPort(randomCascade(random));
    for (size_t i = 0; i < 16; ++i) {
      Complex product = 0;
      for (size_t port = 0; port < 4; ++port) product += std::conj(part.at(port, i / 4)) * part.at(port, i % 4);
      EXPECT_NEAR(std::abs(product - (i / 4 == i % 4 ? 1.0 : 0.0)), 0, 1e-7) << trial;
      EXPECT_NEAR(std::abs(part.at(i / 4, i % 4) - part.at(i % 4, i / 4)), 0, 1e-9) << trial;
    }
  }
}

TEST(FourPort, WithLossyWallsLosesPowerAndIsStillReciprocal) {
  SplitMix random(32);
  for (int trial = 0; trial < 6; ++trial) {
    Design design = randomCascade(random);
    design.stages.push_back(irisDesign().stages.front());
    design.conductivity = 1e6;
    const FourPort part = nominalFourPort(design);
    for (size_t column = 0; column < 4; ++column) {
      double power = 0;
      for (size_t row = 0; row < 4; ++row) {
        power += std::norm(part.at(row, column));
        EXPECT_NEAR(std::abs(part.at(row, column) - part.at(column, row)), 0, 1e-9) << trial;
      }
      EXPECT_LT(power, 1 - 1e-5) << trial;
      EXPECT_GT(power, 0.9) << trial;
    }
  }
}

TEST(FourPort, OfAVanishingStepIsTheMatchedOne) {
  for (const char* ends : {"", "&section.taper=8"}) {
    const Design design =
        steppedDesign(std::string("&section.a=22.001&section.b=21.999&section.feed=22&section.length=900") + ends);
    EXPECT_LT(distanceBetween(nominalFourPort(design), nominalFourPort(withoutEnds(design))), 2e-3) << ends;
    EXPECT_NEAR(nominalOf(design).phase / nominalOf(withoutEnds(design)).phase, 1, 5e-3) << ends;
  }
}

TEST(FourPort, WithItsSidesSwappedIsTheSameTurnedARightAngle) {
  SplitMix random(33);
  for (int trial = 0; trial < 5; ++trial) {
    Design design = steppedDesign();
    design.stages[0].values = {uniform(random, 17, 30), uniform(random, 17, 30), uniform(random, 1, 60),
                               trial == 0 ? 9.0 : 0, 23};
    Design swapped = design;
    std::swap(swapped.stages[0].values[0], swapped.stages[0].values[1]);
    swapped.stages[0].angle = 90;
    EXPECT_LT(distanceBetween(nominalFourPort(design), nominalFourPort(swapped)), 1e-8) << trial;
  }
}

TEST(FourPort, OfAMatchedGuideHasItsPhaseConstants) {
  const Design design = paperDesign("&section.length=10&section.gap=7&section.feed=20");
  const auto betaOf = [](double side) { return 2 * kPi / 32 * std::sqrt(1 - square(16 / side)); };
  const FourPort part = nominalFourPort(design);
  EXPECT_NEAR(std::abs(part.at(2, 0) - std::polar(1.0, -10 * betaOf(18.9314553) - 7 * betaOf(20))), 0, 1e-12);
  EXPECT_NEAR(std::abs(part.at(3, 1) - std::polar(1.0, -10 * betaOf(28.8) - 7 * betaOf(20))), 0, 1e-12);
}

TEST(Walls, OfCopperLoseWhatPozarGives) {
  // Microwave Engineering, example 3.1: 0.050 Np/m in a 1.07 × 0.43 cm guide with PTFE at 15 GHz. Air has the same
  // fields at √2.08 times the frequency, where α scales as the surface resistance over the wave's impedance.
  const double scale = std::pow(2.08, 0.25) / std::sqrt(2.08);
  const double alpha = rectangleWallLoss(10.7, 4.3, kLightSpeed / 15 / std::sqrt(2.08)) *
                       fields::relativeSurfaceImpedance({kLightSpeed / 15 / std::sqrt(2.08), 5.8e7}).real();
  EXPECT_NEAR(1000 * alpha / scale, 0.050, 0.0006);
}

TEST(Touchstone, KeepsItsNotesInComments) {
  const std::string text = touchstoneOf({{9.5}, {FourPort()}}, "one\n# MHz\r2 é");
  EXPECT_TRUE(text.starts_with("! one\n! # MHz?2 ??\n"));
  EXPECT_TRUE(
      text.ends_with("# GHz S RI R 50\n9.5 0 0 0 0 1 0 0 0\n 0 0 0 0 0 0 1 0\n 1 0 0 0 0 0 0 0\n 0 0 1 0 0 0 0 0\n"));
}

}  // namespace
}  // namespace phasing::samples

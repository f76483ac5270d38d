#include <gtest/gtest.h>

#include <cmath>

#include "core/sections/ellipse.h"
#include "core/sections/slab_modes.h"
#include "tests/core/section_samples.h"

namespace phasing {
namespace {

// Pozar's Microwave Engineering, (3.133), with the Bessel zeros of Abramowitz and Stegun's table 9.5.
TEST(EllipseWalls, AreTheTextbooksWhenRound) {
  constexpr double kH11 = 1.8411837813;
  const double nearness = square(kH11 / 11 * 30 / (2 * kPi));
  const double expected = (nearness + 1 / (square(kH11) - 1)) / (11 * std::sqrt(1 - nearness));
  const Ellipse round = {22, 22};
  EXPECT_NEAR(round.wallLossX(30) / expected, 1, 1e-5);
  EXPECT_NEAR(round.wallLossY(30) / expected, 1, 1e-5);
  EXPECT_NEAR(round.excitedMode().cutoff, 22 * kPi / 3.8317059702, 1e-4);
  EXPECT_TRUE(std::isnan(round.wallLossY(40)));
}

// From SciPy's Mathieu functions.
TEST(EllipseWalls, MatchMathieuFunctions) {
  const Ellipse mild = {24, 20};
  EXPECT_NEAR(mild.wallLossX(30), 0.2207985, 2e-6);
  EXPECT_NEAR(mild.wallLossY(30), 0.1333781, 2e-6);
  EXPECT_STREQ(mild.excitedMode().name, "E11");
  EXPECT_NEAR(mild.excitedMode().cutoff, 18.69037, 1e-4);
  const Ellipse tall = {13, 30};
  EXPECT_NEAR(tall.wallLossX(20), 0.0976004, 2e-6);
  EXPECT_NEAR(tall.wallLossY(20), 0.2557638, 2e-6);
  EXPECT_STREQ(tall.excitedMode().name, "H31");
  EXPECT_NEAR(tall.excitedMode().cutoff, 18.97639, 1e-4);
}

// Pozar's (3.96), which holds for any uniform filling.
TEST(SlabWalls, AreTheTextbooksWhenEmptyOrFull) {
  const double k = 2 * kPi / 30;
  const auto expected = [k](double width, double height, double permittivity) {
    const double cutoffSquared = square(kPi / width);
    return (permittivity * k * k + 2 * height / width * cutoffSquared) /
           (height * k * std::sqrt(permittivity * k * k - cutoffSquared));
  };
  for (const bool isFull : {false, true}) {
    const Slab slab = {22, isFull ? 22.0 : 0.0, 3};
    const double filling = isFull ? 3 : 1;
    EXPECT_NEAR(slab.lseWallLoss(k * k, 18), expected(22, 18, filling), 1e-9);
    EXPECT_NEAR(slab.lsmWallLoss(k * k, 18), expected(18, 22, filling), 1e-9);
    EXPECT_NEAR(slab.secondCutoff(kEvenLse, 0), 44.0 / 3 * std::sqrt(filling), 1e-9);
    EXPECT_NEAR(slab.secondCutoff(kEvenLsm, kPi / 18), 2 / std::hypot(2.0 / 22, 1.0 / 18) * std::sqrt(filling), 1e-9);
  }
}

// From finite differences with 4000 cells.
TEST(SlabWalls, MatchFiniteDifferences) {
  struct Known {
    Slab slab;
    double b, wavelength, lossX, lossY, lse30, lsm21;
  };
  for (const Known& known : {Known{{20, 2, 2.55}, 19, 30, 0.171030, 0.129444, 14.86046, 18.02590},
                             Known{{20, 8, 10}, 12, 20, 0.048284, 0.271412, 25.12077, 24.00000},
                             Known{{40, 1, 4}, 10, 18, 0.386312, 0.131830, 28.54875, 18.17388}}) {
    const double kSquared = square(2 * kPi / known.wavelength);
    EXPECT_NEAR(known.slab.lsmWallLoss(kSquared, known.b), known.lossX, 1e-5);
    EXPECT_NEAR(known.slab.lseWallLoss(kSquared, known.b), known.lossY, 1e-5);
    EXPECT_NEAR(known.slab.secondCutoff(kEvenLse, 0), known.lse30, 1e-4);
    EXPECT_NEAR(known.slab.secondCutoff(kEvenLsm, kPi / known.b), known.lsm21, 1e-4);
  }
}

// The ellipse's figures are Mathieu's, the facets' from linear finite elements, extrapolated, and the vane's from
// finite differences.
TEST(SectionWalls, GiveEachTypeItsLossAndExcitedMode) {
  struct Known {
    const char* id;
    Numbers numbers;
    double wavelength, lossX, lossY;
    const char* mode;
    double cutoff;
  };
  const double diameter = Ellipse{24, 20}.roundDiameter();
  const std::vector<Known> cases = {{"elliptical", {24, 20, 1}, 30, 0.220799, 0.133378, "E11", 18.6904},
                                    {"squeezed", {diameter, diameter - 20, 1}, 30, 0.220799, 0.133378, "E11", 18.6904},
                                    {"faceted", {23, 1.2, 1}, 25, 0.104906, 0.095222, "E11", 18.8124},
                                    {"faceted", {23, 4, 1}, 25, 0.265421, 0.112529, "E11", 17.8015},
                                    {"vane", {20, 19, 2, 2.55, 1}, 30, 0.171030, 0.129444, "LSE12", 20.1510},
                                    {"vane", {20, 12, 8, 10, 1}, 20, 0.048284, 0.271412, "LSE21", 35.1062},
                                    {"vane", {40, 10, 1, 4, 1}, 18, 0.386312, 0.131830, "LSE30", 28.5487},
                                    {"vane", {20, 13, 2, 2, 1}, 22, 0.266183, 0.122059, "LSM21", 16.1977},
                                    {"vane", {10, 40, 4, 3, 1}, 15, 0.051944, 0.077917, "LSM03", 31.6176}};
  constexpr double kCopper = 5.8e7;
  for (const Known& known : cases) {
    SCOPED_TRACE(testing::PrintToString(known.numbers));
    const SectionType& type = samples::type(known.id);
    const double resistance = std::sqrt(1000 * kPi / (known.wavelength * kCopper * 376.7303));
    const Propagation propagation = type.matched(known.numbers, {known.wavelength, kCopper});
    EXPECT_NEAR(propagation.x.real() / resistance / known.lossX, 1, 5e-4);
    EXPECT_NEAR(propagation.y.real() / resistance / known.lossY, 1, 5e-4);
    EXPECT_STREQ(type.excitedMode(known.numbers)->name, known.mode);
    EXPECT_NEAR(type.excitedMode(known.numbers)->cutoff, known.cutoff, 5e-4);
  }
}

TEST(SectionWalls, OfTheFeedAreThoseOfTheUndeformedGuide) {
  const fields::Conditions copper = {30, 5.8e7};
  const double round = samples::type("elliptical").matched({22, 22, 1}, copper).x.real();
  for (const char* id : {"squeezed", "faceted"}) {
    const Propagation feed = samples::type(id).alongFeed({22, 2, 50}, copper);
    EXPECT_NEAR(feed.x.real() / round, 1, 1e-4) << id;
    EXPECT_NEAR(feed.y.real() / round, 1, 1e-4) << id;
  }
  EXPECT_NEAR(samples::type("vane").alongFeed({22, 18, 2, 3, 50}, copper).x.real(),
              samples::type("rectangular").matched({22, 18, 1}, copper).x.real(), 1e-12);
}

}  // namespace
}  // namespace phasing

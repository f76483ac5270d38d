#include <gtest/gtest.h>

#include <cmath>

#include "core/design/design.h"
#include "tests/core/section_samples.h"

namespace phasing::samples {
namespace {

// Bessel zeros, from Abramowitz and Stegun's table 9.5.
constexpr double kRoundH11 = kPi / 1.8411837813406593;
constexpr double kRoundE01 = kPi / 2.4048255576957728;

double phaseOf(std::string_view id, const Numbers& numbers, double wavelength) {
  return type(id).retardance(numbers, wavelength).phase;
}

double gamma(double wavelength, double cutoff) {
  return 2 * kPi * std::sqrt(1 / square(wavelength) - 1 / square(cutoff));
}

struct KnownCutoffs {
  Numbers numbers;
  double a;
  double b;
  double higher;
  std::string mode;
};

void expectCutoffs(std::string_view id, const KnownCutoffs& known, double accuracy) {
  SCOPED_TRACE(testing::PrintToString(known.numbers));
  EXPECT_NEAR(type(id).cutoffs(known.numbers)->a / known.a, 1, accuracy);
  EXPECT_NEAR(type(id).cutoffs(known.numbers)->b / known.b, 1, accuracy);
  EXPECT_NEAR(type(id).higherMode(known.numbers)->cutoff / known.higher, 1, accuracy);
  EXPECT_EQ(type(id).higherMode(known.numbers)->name, known.mode);
}

TEST(RectangularSection, GivesThePapersQuarterWave) {
  EXPECT_NEAR(phaseOf("rectangular", {28.8, 18.9314553, 26.9399331}, 32) / kDegree, 89.99999984, 1e-7);
  EXPECT_NEAR(*lengthFor(type("rectangular"), {28.8, 18.9314553}, 32), 26.9399331, 1e-6);
  EXPECT_NEAR(*lengthFor(type("rectangular"), {18.9314553, 28.8}, 32, 180), 2 * 26.9399331, 1e-6);
}

TEST(RectangularSection, NamesItsFirstHigherMode) {
  expectCutoffs("rectangular", {{4, 3}, 8, 6, 4.8, "H11"}, 1e-15);
  expectCutoffs("rectangular", {{22.86, 10.16}, 45.72, 20.32, 22.86, "H20"}, 1e-15);
  expectCutoffs("rectangular", {{10.16, 22.86}, 20.32, 45.72, 22.86, "H02"}, 1e-15);
}

TEST(RectangularSection, HasNoPhaseAtOrBelowCutoff) {
  for (const double b : {16.0, 15.0, 0.0, -20.0})
    EXPECT_TRUE(std::isnan(phaseOf("rectangular", {28.8, b, 27}, 32))) << b;
}

TEST(CutoffsSection, IsThePapersGeneralEquation) {
  EXPECT_NEAR(phaseOf("cutoffs", {2.160947, 1.674958, 1.92156097}, kLightSpeed / 230) / kDegree, 90.00000017, 1e-7);
}

// From the zeros of SciPy's radial Mathieu functions, for a = 1.
TEST(EllipticalSection, MatchesMathieuFunctionsWithEitherAxisLonger) {
  for (const KnownCutoffs& known : {KnownCutoffs{{1, 0.4}, 1.672733928058, 0.722586063636, 0.912177023981, "H21"},
                                    {{1, 0.5}, 1.676789879524, 0.888610263370, 0.918854601562, "H21"},
                                    {{1, 0.6}, 1.681582997145, 1.052792611938, 0.953941150883, "E01"},
                                    {{1, 0.8}, 1.693022819173, 1.379427731313, 1.154897382032, "E01"},
                                    {{1, 0.99}, 1.705594870375, 1.689923991681, 1.299790980182, "E01"},
                                    {{1, 1}, kRoundH11, kRoundH11, kRoundE01, "E01"}}) {
    expectCutoffs("elliptical", known, 1e-8);
    expectCutoffs("elliptical", {{known.numbers[1], 1}, known.b, known.a, known.higher, known.mode}, 1e-8);
  }
}

// The perimeters are from SciPy's complete elliptic integral.
TEST(SqueezedSection, KeepsItsPerimeter) {
  for (const auto& [a, b, diameter] : {std::array{21.4, 18.6, 20.024507512333965},
                                       {50, 20, 36.626506255304186},
                                       {20, 50, 36.626506255304186},
                                       {20, 20, 20}}) {
    const Numbers tube = {diameter, diameter - b, 40, 7};
    EXPECT_NEAR(type("squeezed").derived(tube)[0].value, a, 1e-11);
    EXPECT_NEAR(type("squeezed").derived(tube)[1].value, b, 1e-11);
    EXPECT_NEAR(phaseOf("squeezed", tube, 28), phaseOf("elliptical", {a, b, 40, 7}, 28), 1e-11);
    EXPECT_FALSE(type("squeezed").check(tube, 28));
  }
}

// From finite elements of order 6 on a polar mesh that closes in on the corner, for a diameter of 1.
TEST(FacetedSection, MatchesFiniteElements) {
  for (const KnownCutoffs& known : {KnownCutoffs{{1, 0.0015}, 1.70643519, 1.70581347, 1.30623647, "E01"},
                                    {{1, 0.005}, 1.70719617, 1.70341273, 1.30552989, "E01"},
                                    {{1, 0.04}, 1.72743897, 1.64556877, 1.28501183, "E01"},
                                    {{1, 0.125}, 1.80753527, 1.41137552, 1.17395035, "E01"},
                                    {{1, 0.2}, 1.87635937, 1.15838963, 1.01981587, "E01"}}) {
    expectCutoffs("faceted", known, 1e-7);
  }
}

// Plambeck and Engargiola, CARMA Memo 54: HFSS cutoffs in GHz, and the length for 90° at 230 GHz in inches.
TEST(FacetedSection, MatchesCarmasTable) {
  for (const auto& [depth, ofEx, ofEy, length] :
       {std::array{0.003, 158.048, 143.674, 0.2359}, {0.006, 178.985, 138.732, 0.0756}}) {
    const Numbers guide = {0.047 * 25.4, depth * 25.4};
    EXPECT_NEAR(kLightSpeed / type("faceted").cutoffs(guide)->b / ofEx, 1, 2e-4);
    EXPECT_NEAR(kLightSpeed / type("faceted").cutoffs(guide)->a / ofEy, 1, 2e-4);
    EXPECT_NEAR(*lengthFor(type("faceted"), guide, kLightSpeed / 230) / 25.4 / length, 1, 2e-3);
  }
}

TEST(FacetedSection, WithNoFlatsIsARoundGuide) {
  expectCutoffs("faceted", {{1, 0}, kRoundH11, kRoundH11, kRoundE01, "E01"}, 1e-11);
  EXPECT_EQ(phaseOf("faceted", {1, 0, 100, 5}, 1), 0);
  EXPECT_EQ(phaseOf("faceted", {1, -0.01, 100}, 1), 0);
}

// From a SciPy scan for every root of the four determinants, with up to three half-waves along y.
TEST(VaneSection, MatchesAScanOfAllItsModes) {
  struct Case {
    KnownCutoffs known;
    double wavelength;
    double phase;
  };
  for (const Case& item :
       {Case{{{20, 20, 2, 2.55, 1}, 45.961585153341, 41.338974913199, 32.659605758717, "LSE11"},
             29.9792458,
             0.035079647581193},
        {{{30, 14, 6, 9.8, 1}, 130.033835169986, 40.438454080832, 60.387801313171, "LSE11"}, 20, 0.090547790514676},
        {{{12, 26, 1, 3.8, 1}, 29.313577114758, 53.693751143824, 26.877672214766, "LSM02"}, 20, -0.015495052718132},
        {{{20, 20, 12, 40, 1}, 241.544618448834, 134.996467367797, 171.324258765352, "LSE11"}, 60, 0.040099293988894},
        {{{40, 15, 0.5, 2.1, 1}, 81.099393793701, 30.102570341454, 40.000282823642, "LSE20"}, 25, 0.102101457389221}}) {
    expectCutoffs("vane", item.known, 1e-11);
    EXPECT_NEAR(phaseOf("vane", item.known.numbers, item.wavelength), item.phase, 1e-13);
  }
}

TEST(VaneSection, VanishesIntoAnEmptyGuide) {
  const double empty = 10 * (gamma(30, 48) - gamma(30, 40));
  for (const Numbers& vane : {Numbers{24, 20, 0, 2.55, 10}, {24, 20, 1e-11, 2.55, 10}, {24, 20, 5, 1, 10}}) {
    EXPECT_NEAR(phaseOf("vane", vane, 30), empty, 1e-10);
    EXPECT_NEAR(type("vane").cutoffs(vane)->a, 48, 1e-9);
    EXPECT_NEAR(type("vane").higherMode(vane)->cutoff, 2 * 24 * 20 / std::hypot(24, 20), 1e-9);
  }
  EXPECT_NEAR(phaseOf("vane", {24, 20, -1, 0.9, 10}, 30), empty, 1e-12);
}

TEST(VaneSection, GrowsIntoAFullGuide) {
  const double full = 10 * (gamma(15, 48) - gamma(15, 40));
  for (const double thickness : {24 - 1e-11, 24.0, 25.0}) {
    EXPECT_NEAR(phaseOf("vane", {24, 20, thickness, 4, 10}, 30), full, 1e-10);
    EXPECT_NEAR(type("vane").cutoffs({24, 20, thickness, 4})->b, 80, 1e-9);
  }
}

// Ghosh's indices for quartz at 632.8 nm.
TEST(PlateSection, GivesQuartzsQuarterWave) {
  EXPECT_NEAR(*lengthFor(type("plate"), {1.551651 - 1.542606}, 632.8e-6), 17.49e-3, 1e-6);
  EXPECT_NEAR(phaseOf("plate", {-0.25, 2}, 1), -kPi, 1e-15);
}

TEST(ImbalanceSection, TakesDegreesAndDecibels) {
  const Retardance retardance = type("imbalance").retardance({450, -20}, 0);
  EXPECT_NEAR(retardance.phase, 2.5 * kPi, 1e-14);
  EXPECT_NEAR(retardance.gain, 0.1, 1e-15);
}

TEST(Taper, MatchesTheRectangularGuidesClosedForm) {
  // ∫ γ d(side).
  const auto integral = [](double side) { return gamma(32, 2 * side) * side - kPi * std::acos(16 / side); };
  for (const double b : {25.0, 18.93, 16.5, 16.01}) {
    const double mean = (28.8 + b) / 2;
    const double meanRate = (integral(28.8) - 2 * integral(mean) + integral(b)) / (28.8 - mean);
    EXPECT_NEAR(phaseOf("rectangular", {28.8, b, 0, 5}, 32) / (10 * meanRate), 1, 1e-7) << b;
  }
}

// From SciPy's adaptive quadrature over its own Mathieu functions and vane roots.
TEST(Taper, MatchesAdaptiveQuadrature) {
  EXPECT_NEAR(phaseOf("elliptical", {21.4, 18.6, 0, 1}, 28.9), 0.038337465000, 1e-10);
  EXPECT_NEAR(phaseOf("vane", {20, 20, 2, 2.55, 0, 1}, 30), 0.036744779796, 1e-10);
  EXPECT_NEAR(phaseOf("vane", {20, 20, 10, 10, 0, 1}, 30), 0.313290551594, 1e-9);
}

// A shallow facet's phase grows as its depth to the power 3/2, whose mean is 2/5.
TEST(Taper, OfAShallowFacetGivesTwoFifthsOfThePhase) {
  EXPECT_NEAR(phaseOf("faceted", {1, 0.005, 0, 1}, 1.3) / phaseOf("faceted", {1, 0.005, 2, 0}, 1.3), 0.4, 1e-3);
}

TEST(Taper, CountsTowardTheAutomaticLength) {
  Numbers guide = {28.8, 18.93, 0, 10};
  guide[2] = *lengthFor(type("rectangular"), guide, 32);
  EXPECT_NEAR(phaseOf("rectangular", guide, 32), kPi / 2, 1e-14);
  EXPECT_TRUE(holds(said(lengthFor(type("rectangular"), {28.8, 18.93, 0, 40}, 32).problem()),
                    "length: The tapers alone give 122.5°"));
}

}  // namespace
}  // namespace phasing::samples

// The types that only their outline describes: against closed forms, at their limits, and across their ranges.
#include <gtest/gtest.h>

#include <cmath>

#include "core/fields/matched_guide.h"
#include "core/sections/field_picture.h"
#include "core/sections/types.h"
#include "core/sections/types/vanes.h"
#include "tests/core/design_samples.h"

namespace phasing::samples {
namespace {

using fields::Fidelity;

constexpr double kCardWavelength = 28.9;
constexpr double kWavenumber = 2 * kPi / kCardWavelength;
constexpr double kTaperAccuracy = 0.03 * kDegree;  // As the manual gives it.
constexpr double kH11 = 1.8411837813;              // The first zero of the slope of J1.

Scattering passageOf(const SectionType& type, const Numbers& numbers, double lossTangent = 0,
                     double conductivity = kInfinity, Fidelity fidelity = Fidelity::checked) {
  const NumberLists lists = {{{lossTangent}}};
  const Result<Scattering> result =
      type.solveMatched(numbers, lists, {kCardWavelength, conductivity}, fidelity).finish();
  EXPECT_TRUE(result) << said(result.problem());
  return result ? *result : Scattering{};
}

double nepersOf(const TwoPort& port) { return -std::log(std::abs(port.s21)); }

// The plain vane's roots are exact, and a thick ceramic slab guides several modes of each symmetry.
// The slab's closed form is the other way to the same wedge.
TEST(SolvedVane, HasNoSliverAtTheTipOfAWedge) {
  const std::string vane =
      "section.type=vane&section.a=20&section.b=20&section.thickness=0.8&section.permittivity=7.2&section.length=11"
      "&section.taper=10.5&wavelength=32";
  EXPECT_NEAR(nominalOf(designFrom(vane + "&section.lossTangent=1e-9")).phase, nominalOf(designFrom(vane)).phase,
              0.005);
}

TEST(SolvedVane, AgreesWithTheClosedFormInARectangle) {
  SplitMix random{11};
  for (int trial = 0; trial < 12; ++trial) {
    const Numbers numbers = {uniform(random, 16, 26), uniform(random, 16, 26), uniform(random, 0.1, 9),
                             uniform(random, 1.5, 12), 30};
    const Propagation exact = vaneType().matched(numbers, {kCardWavelength, 5.8e7});
    const Scattering found = passageOf(solvedVaneType(false, VaneEnds::wedge), numbers, 0, 5.8e7);
    EXPECT_NEAR(found.lag, (exact.y - exact.x).imag(), 0.002 * kDegree) << trial;
    EXPECT_NEAR(nepersOf(found.x) / exact.x.real(), 1, 0.01) << trial;
    EXPECT_NEAR(nepersOf(found.y) / exact.y.real(), 1, 0.01) << trial;
  }
}

TEST(SolvedVane, HasTheWedgesOfTheClosedForm) {
  const Numbers numbers = {20, 19, 3, 4.4, 5, 15};
  EXPECT_NEAR(passageOf(solvedVaneType(false, VaneEnds::wedge), numbers).lag,
              vaneType().retardance(numbers, kCardWavelength).phase, kTaperAccuracy);
}

TEST(RoundVane, WithNoCardIsTheEmptyPipe) {
  const Scattering empty = passageOf(roundVaneType(), {20, 0, 2.05, 100}, 0, 5.8e7);
  const Propagation pipe = squeezedType().matched({20, 0, 100}, {kCardWavelength, 5.8e7});
  EXPECT_NEAR(empty.lag, 0, 1e-12);
  EXPECT_NEAR(std::abs(empty.x.s21 - std::exp(-pipe.x)), 0, 1e-6);
  EXPECT_NEAR(roundVaneType().cutoffs({20, 0, 2.05})->b, 20 * kPi / kH11, 0.01);
  EXPECT_NEAR(roundVaneType().higherMode({20, 0, 2.05})->cutoff, 20 * kPi / 2.4048255577, 1e-3);
  EXPECT_NEAR(roundVaneType().excitedMode({20, 0, 2.05})->cutoff, 20 * kPi / 3.8317059702, 1e-3);
  EXPECT_STREQ(roundVaneType().higherMode({20, 0, 2.05})->name, "E01");
}

TEST(RoundVane, WithAFullCardIsTheFilledPipe) {
  constexpr double kLossTangent = 0.02;
  const Scattering full = passageOf(roundVaneType(), {20, 20, 2.5, 40}, kLossTangent);
  const Complex gamma = std::sqrt(square(kH11 / 10) - square(kWavenumber) * 2.5 * Complex(1, -kLossTangent));
  EXPECT_NEAR(full.lag, 0, 0.005 * kDegree);
  EXPECT_NEAR(std::abs(full.y.s21 / std::exp(-40.0 * gamma) - 1.0), 0, 1e-4);
}

// A second difference is as large as the jump where the mode changes. At a sharp bend it vanishes on a finer scan.
template <class PhaseAt>
void expectNoJump(const PhaseAt& phaseAt, double from, double to, double range = 0) {
  const size_t steps = range > 0 ? 21 : 60;
  const auto at = [&](size_t i) { return evenlySpaced(from, to, i, steps); };
  std::vector<double> phases(steps);
  for (size_t i = 0; i < steps; ++i) phases[i] = phaseAt(at(i));
  const auto [least, most] = std::minmax_element(phases.begin(), phases.end());
  for (size_t i = 1; i + 1 < steps; ++i) {
    const double bend = std::abs(phases[i - 1] - 2 * phases[i] + phases[i + 1]);
    if (range > 0) {
      ASSERT_LT(bend, 0.015 * range) << at(i);
    } else if (!(bend < 0.015 * (*most - *least))) {
      expectNoJump(phaseAt, at(i - 1), at(i + 1), *most - *least);
    }
  }
}

TEST(RoundVane, HasNoJumpAcrossItsRange) {
  for (const double permittivity : {2.05, 9.8, 30.0}) {
    // By the root of the thickness, since a thin ceramic card draws the field in abruptly.
    expectNoJump(
        [&](double root) {
          return roundVaneType().retardance({20, square(root), permittivity, 1}, kCardWavelength).phase;
        },
        0, std::sqrt(20));
  }
  expectNoJump([](double wavelength) { return roundVaneType().retardance({20, 4, 6, 1}, wavelength).phase; }, 12, 33);
  for (const VaneEnds ends : {VaneEnds::point, VaneEnds::notch}) {
    expectNoJump(
        [&](double t) {
          return solvedVaneType(true, ends).retardance({20, t, 4.4, 0, 1}, kCardWavelength).phase;
        },
        0, 7);
  }
}

TEST(RidgedSection, WithNoRidgesIsTheRectangle) {
  const Propagation plain = rectangularType().matched({22, 19, 50}, {kCardWavelength, 5.8e7});
  for (const double height : {0.0, 1e-6}) {
    const Scattering found = passageOf(ridgedType(), {22, 19, 3, height, 50}, 0, 5.8e7);
    EXPECT_NEAR(found.lag, (plain.y - plain.x).imag(), 0.005 * kDegree);
    EXPECT_NEAR(nepersOf(found.x) / plain.x.real(), 1, 1e-3);
  }
  EXPECT_NEAR(ridgedType().higherMode({22, 19, 3, 0})->cutoff / rectangularType().higherMode({22, 19})->cutoff, 1,
              1e-3);
  EXPECT_NEAR(ridgedType().excitedMode({22, 19, 3, 0})->cutoff / rectangularType().excitedMode({22, 19})->cutoff, 1,
              2e-3);
}

TEST(RidgedSection, HasNoJumpAcrossItsRange) {
  expectNoJump([](double height) { return ridgedType().retardance({22, 22, 3, height, 1}, 24).phase; }, 0, 9.9);
  expectNoJump([](double width) { return ridgedType().retardance({22, 22, width, 2, 1}, 24).phase; }, 0.1, 19.8);
}

TEST(SolvedGuide, HasAnEstimateWithinOnePercent) {
  for (const SectionType* type : allSectionTypes()) {
    if (!type->needsSolver()) continue;
    SplitMix random{5};
    const Numbers numbers = near(*type, random, 0.1);
    EXPECT_NEAR(type->retardance(numbers, kCardWavelength).phase / passageOf(*type, numbers).lag, 1, 0.01)
        << type->id();
  }
}

TEST(SolvedGuide, RefusesWhatIsOutsideItsRange) {
  const std::string card = "section.type=vane&section.permittivity=2&section.length=50&frequency=10.368";
  EXPECT_TRUE(
      holds(verdictOn(documentFrom(card + "&section.diameter=16&section.thickness=2")), "section.diameter: 16"));
  EXPECT_TRUE(holds(
      verdictOn(documentFrom(card + "&section.diameter=20&section.thickness=8&section.taper=9&section.ends=point")),
      "at most 7"));
  EXPECT_TRUE(holds(verdictOn(documentFrom(card + "&section.diameter=20&section.thickness=2&section.ends=blunt")),
                    "wedge, point, notch"));
  EXPECT_TRUE(holds(verdictOn(documentFrom("section.type=ridged&section.a=20&section.b=14.6&section.ridgeWidth=6&"
                                           "section.ridgeHeight=3&section.length=50&frequency=10.368")),
                    "section.b: 14.6"));
}

TEST(Vane, TakesBothNumbersOfAMaterialUnlessTheyAreGiven) {
  const std::string vane =
      "section.type=vane&section.a=15&section.b=15&section.thickness=1&section.length=9&frequency=12&section.material="
      "FR4";
  EXPECT_EQ(designFrom(vane).stages[0].lists[0].values[0], 0.02);
  const Stage overridden = designFrom(vane + "&section.permittivity=4.2").stages[0];
  EXPECT_EQ(overridden.values[3], 4.2);
  EXPECT_EQ(overridden.lists[0].values[0], 0.02);
  EXPECT_EQ(designFrom(vane + "&section.lossTangent=0.01").stages[0].lists[0].values[0], 0.01);
}

TEST(FieldPicture, OfARectangleIsAHalfSine) {
  const FieldPicture picture = fieldPictureOf(rectangularType(), {24, 18}, kCardWavelength, true);
  ASSERT_GT(picture.arrows.size(), 40U);
  EXPECT_NEAR(picture.speed, 1 / std::sqrt(1 - square(kCardWavelength / 48)), 1e-6);
  for (const auto& [at, e] : picture.arrows) {
    EXPECT_NEAR(e.x, 0, 1e-3);
    EXPECT_NEAR(e.y, std::cos(kPi * at.x / 24), 0.1);
  }
}

TEST(FieldPicture, ShowsTheSlowerWaveOfEveryShape) {
  for (const SectionType* type : allSectionTypes()) {
    SplitMix random{1};
    const Numbers numbers = near(*type, random, 0);
    if (!type->crossSection(numbers) || hasElements(*type)) continue;
    const double slowX = 1 / fieldPictureOf(*type, numbers, kExampleWavelength, false).speed;
    const double slowY = 1 / fieldPictureOf(*type, numbers, kExampleWavelength, true).speed;
    const double lag = 2 * kPi * (slowY - slowX) * numbers[*type->indexOf("length")] / kExampleWavelength;
    EXPECT_NEAR(lag / type->retardance(numbers, kExampleWavelength).phase, 1, 0.02) << type->id();
  }
}

}  // namespace
}  // namespace phasing::samples

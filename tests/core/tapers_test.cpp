#include "core/fields/tapers.h"

#include <gtest/gtest.h>

#include <cmath>
#include <ostream>
#include <string>
#include <utility>
#include <vector>

#include "tests/core/scattering_checks.h"
#include "tests/core/section_samples.h"

namespace phasing::fields {
namespace {

using samples::power;
using samples::uniform;

constexpr double kPapersWavelength = 32;
constexpr double kCopper = 5.8e7;
constexpr TaperedGuide kExample = {23.865, 28.8, 18.93, 15, 15};

Scattering valueOf(Solve solve) {
  const Result<Scattering> result = solve.finish();
  EXPECT_TRUE(result) << result.problem().message.render();
  return result ? *result : Scattering{.lag = kUndefined};
}

Scattering coarse(TaperedGuide guide, Conditions conditions = {kPapersWavelength}) {
  return valueOf(solveTapers(guide, conditions, Fidelity::coarse));
}

Scattering checked(TaperedGuide guide, Conditions conditions = {kPapersWavelength}) {
  return valueOf(solveTapers(guide, conditions, Fidelity::checked));
}

double beta(double width) { return std::sqrt(square(2 * kPi / kPapersWavelength) - square(kPi / width)); }

// ∫ β dz with no reflections. With u = width·β, ∫ β d(width) = u − π·atan(u/π).
double matchedPhase(const TaperedGuide& guide, double side) {
  const auto integral = [](double width) { return width * beta(width) - kPi * std::atan(width * beta(width) / kPi); };
  return guide.length * beta(side) + 2 * guide.taper * (integral(side) - integral(guide.feed)) / (side - guide.feed);
}

// The textbook's attenuation of H10 in copper, in nepers a millimetre.
double alpha(double width, double height) {
  const double frequency = 299792458e3 / kPapersWavelength;
  const double resistance = std::sqrt(kPi * frequency * 4e-7 * kPi / kCopper);
  const double cutoff = square(kPapersWavelength / (2 * width));
  return resistance * (1 + 2 * height / width * cutoff) / (376.7303 * height * std::sqrt(1 - cutoff));
}

// No higher mode that the part can launch propagates.
TaperedGuide randomGuide(SplitMix& random) {
  return {uniform(random, 17, 34), uniform(random, 17, 34), uniform(random, 17, 34), uniform(random, 0, 60),
          std::pow(10, uniform(random, -2, 1.4))};
}

struct Reference {
  const char* name;
  TaperedGuide guide;
  double lag;  // In degrees, as is what is allowed.
  double allowed;
  Complex s11X, s21X, s11Y, s21Y;
};

// From an independent NumPy model: spectral edge elements of order 4 in three dimensions for the tapers, and
// Galerkin's method on the apertures for the square ends and for the stairs. All are referred to the outer ends.
// clang-format off
const std::vector<Reference> kReferences = {
    {"Example", kExample, 98.5571, 0.02,
     {-0.02302, 0.01838}, {0.62384, 0.78099}, {0.07556, 0.07004}, {0.67615, -0.72952}},
    {"Steep", {23.865, 28.8, 18.93, 15, 5}, 71.6476, 0.02,
     {0.14320, -0.36142}, {-0.85656, -0.33938}, {-0.03401, -0.02851}, {-0.64171, 0.76567}},
    {"OneSideAsTheFeed", {28.8, 28.8, 18.93, 20, 12}, 105.1476, 0.02,
     {0.00626, -0.00526}, {0.64325, 0.76562}, {0.11756, 0.08175}, {0.56507, -0.81252}},
    {"SmallFeed", {18, 28.8, 21, 10, 20}, 76.4800, 0.02,
     {-0.01266, 0.02147}, {0.86104, 0.50792}, {0.00299, 0.00289}, {0.69535, -0.71866}},
    {"FeedWithHigherModes", {38, 30, 24, 20, 18}, 43.7602, 0.02,
     {0.00571, 0.05743}, {-0.85796, -0.44280}, {0.02046, 0.01859}, {-0.88686, 0.26205}},
    {"EightStairs", {23.865, 28.8, 18.93, 26, 1}, 97.0853, 0.1,
     {0.024489, -0.095291}, {-0.963829, -0.247695}, {-0.305495, -0.039282}, {-0.121336, 0.943614}},
    {"SquareEnds", {23.865, 28.8, 18.931, 26.94, 0}, 98.1978, 0.1,
     {0.030767, -0.066718}, {-0.905642, -0.417630}, {-0.288007, -0.085632}, {-0.271826, 0.914237}},
    {"NearlySquareEnds", {23.865, 28.8, 18.931, 26.94, 0.001}, 98.1978, 0.1,
     {0.030767, -0.066718}, {-0.905642, -0.417630}, {-0.288007, -0.085632}, {-0.271826, 0.914237}},
    {"Long", {23.865, 28.8, 18.93, 10, 96}, 327.8193, 0.02,
     {0.00729, 0.01007}, {0.80989, -0.58646}, {0.00092, 0.01407}, {0.99778, -0.06502}},
    {"Meeting", {23.865, 28.8, 18.93, 0, 20}, 63.1457, 0.02,
     {-0.12339, 0.05246}, {0.38774, 0.91197}, {-0.00087, 0.01299}, {0.99769, 0.06663}},
};
// clang-format on

std::ostream& operator<<(std::ostream& stream, const Reference& reference) { return stream << reference.name; }

class TapersAgainstModel : public testing::TestWithParam<Reference> {};

TEST_P(TapersAgainstModel, GiveItsScattering) {
  const Reference& expected = GetParam();
  const Scattering found = checked(expected.guide);
  const double allowed = expected.allowed * kDegree;
  EXPECT_NEAR(found.lag / kDegree, expected.lag, expected.allowed);
  EXPECT_LT(std::abs(found.x.s11 - expected.s11X), allowed);
  EXPECT_LT(std::abs(found.x.s21 - expected.s21X), allowed);
  EXPECT_LT(std::abs(found.y.s11 - expected.s11Y), allowed);
  EXPECT_LT(std::abs(found.y.s21 - expected.s21Y), allowed);
  EXPECT_NEAR(coarse(expected.guide).lag / kDegree, expected.lag, 0.3);
}

INSTANTIATE_TEST_SUITE_P(Tapers, TapersAgainstModel, testing::ValuesIn(kReferences), testing::PrintToStringParamName());

TEST(Tapers, ConservePowerAndAreReciprocal) {
  SplitMix random(1);
  for (int trial = 0; trial < 12; ++trial) {
    const Scattering found = coarse(randomGuide(random));
    for (const TwoPort& port : {found.x, found.y}) {
      EXPECT_NEAR(power(port), 1, 1e-9);
      // The columns of a lossless S are orthogonal only if S12 is the S21 that it is taken to be.
      EXPECT_LT(std::abs(std::conj(port.s11) * port.s21 + std::conj(port.s21) * port.s22), 1e-9);
    }
    EXPECT_LT(std::abs(std::arg(found.y.s21 / found.x.s21 * std::polar(1.0, found.lag))), 1e-9);
  }
}

TEST(Tapers, SwappingTheSidesSwapsThePolarizations) {
  SplitMix random(2);
  for (int trial = 0; trial < 4; ++trial) {
    TaperedGuide guide = randomGuide(random);
    const Scattering first = coarse(guide, {kPapersWavelength, kCopper});
    std::swap(guide.a, guide.b);
    const Scattering second = coarse(guide, {kPapersWavelength, kCopper});
    EXPECT_EQ(first.x.s11, second.y.s11);
    EXPECT_EQ(first.y.s21, second.x.s21);
    EXPECT_EQ(first.lag, -second.lag);
  }
}

TEST(Tapers, DependOnlyOnSizesInWavelengths) {
  const Scattering small = coarse({0.23865, 0.288, 0.1893, 0.15, 0.15}, {0.32});
  EXPECT_NEAR(small.lag, coarse(kExample).lag, 1e-9);
}

TEST(Tapers, AVanishingChangeOfSidesIsMatched) {
  SplitMix random(3);
  for (int trial = 0; trial < 6; ++trial) {
    TaperedGuide guide = randomGuide(random);
    guide.a = guide.feed + uniform(random, 1e-4, 1e-3);
    guide.b = guide.feed - uniform(random, 1e-4, 1e-3);
    const Scattering found = coarse(guide);
    EXPECT_LT(std::abs(found.y.s11), 1e-3);
    EXPECT_LT(std::abs(found.y.s21 - std::polar(1.0, -matchedPhase(guide, guide.a))), 1e-3);
    EXPECT_NEAR(found.lag, matchedPhase(guide, guide.a) - matchedPhase(guide, guide.b), 1e-5);
  }
}

// At 30 mm a 25 mm guide has a wavelength of 37.5 mm, so these fall on the poles of the uneliminated matrices.
TEST(Tapers, PassOverTheResonancesOfTheirOwnPieces) {
  for (const double size : {0.0, 9.375, 18.75}) {
    const Scattering found = coarse({25, 25, 25, 2 * size, size}, {30});
    EXPECT_LT(std::abs(found.x.s21 - std::polar(1.0, -2 * kPi * 4 * size / 37.5)), 1e-3);
  }
}

// H12 and E12 are at cutoff in 25 × 37.5 mm, and H30 in a side of 45 mm.
TEST(Tapers, AreContinuousAtTheCutoffOfAHigherMode) {
  EXPECT_NEAR(coarse({25, 25, 37.5, 0, 10}, {30}).lag, coarse({25, 25, 37.50001, 0, 10}, {30}).lag, 1e-5);
  EXPECT_NEAR(coarse({45, 25, 20, 10, 10}, {30}).lag, coarse({45.00001, 25, 20, 10, 10}, {30}).lag, 1e-4);
}

TEST(Tapers, LongOnesTendToTheMatchedPhaseOverSeveralTurns) {
  const TaperedGuide guide = {23.865, 28.8, 18.93, 100, 256};
  const Scattering found = checked(guide);
  EXPECT_NEAR(found.lag, matchedPhase(guide, guide.a) - matchedPhase(guide, guide.b), 0.2 * kDegree);
  EXPECT_GT(found.lag, 6 * kPi);
  EXPECT_LT(std::abs(found.x.s11), 0.02);
  EXPECT_LT(std::abs(found.y.s11), 0.02);
}

TEST(Tapers, WallsAddAsMuchPhaseAsLoss) {
  const TaperedGuide guide = {24, 24, 24, 300, 20};
  const Complex change = std::log(coarse(guide, {kPapersWavelength, kCopper}).y.s21 / coarse(guide).y.s21);
  const double expected = -340 * alpha(24, 24);
  EXPECT_NEAR(change.real() / expected, 1, 1e-3);
  EXPECT_NEAR(change.imag() / expected, 1, 1e-3);
}

TEST(Tapers, WallLossFollowsTheSides) {
  const TaperedGuide guide = {23.865, 28.8, 18.93, 50, 90};
  const auto loss = [&guide](double width, double height) {
    double sum = guide.length * alpha(width, height);
    for (int step = 0; step < 100; ++step) {
      const double share = (step + 0.5) / 100;
      sum += 2 * guide.taper / 100 * alpha(std::lerp(guide.feed, width, share), std::lerp(guide.feed, height, share));
    }
    return sum;
  };
  const Scattering found = coarse(guide, {kPapersWavelength, kCopper});
  EXPECT_NEAR(-std::log(power(found.x)) / 2 / loss(guide.b, guide.a), 1, 0.02);
  EXPECT_NEAR(-std::log(power(found.y)) / 2 / loss(guide.a, guide.b), 1, 0.02);
}

// A jump or a kink between the middle two of four points would stand out in their third difference.
TEST(Tapers, CoarseIsSmoothWhereTheMeshChanges) {
  const auto thirdDifference = [](TaperedGuide guide, double TaperedGuide::*size) {
    double sum = 0;
    guide.*size -= 0.014;
    for (const double weight : {1, -3, 3, -1}) {
      sum += weight * coarse(guide).lag;
      guide.*size += 0.01;
    }
    return std::abs(sum) / kDegree;
  };
  for (const double elements : {2, 3}) {
    EXPECT_LT(thirdDifference({23.865, 28.8, 18.93, 5, elements * kPapersWavelength / kPi}, &TaperedGuide::taper),
              1e-5);
  }
  EXPECT_LT(thirdDifference({24, 24, 20, 30, 8}, &TaperedGuide::a), 1e-5);
}

TEST(Tapers, CoarseDifferencesAreThoseOfChecked) {
  const TaperedGuide other = {23.8, 28.9, 18.8, 15.3, 14.8};
  EXPECT_NEAR(coarse(other).lag - coarse(kExample).lag, checked(other).lag - checked(kExample).lag, 0.005 * kDegree);
}

TEST(Tapers, APairAnswersAsASolveDoesWithLessWork) {
  const TaperPair pair(kExample, {kPapersWavelength}, Fidelity::coarse);
  const auto slices = [&pair] {
    int count = 1;
    for (Solve solve = pair.withLength(3); !solve.step();) ++count;
    return count;
  };
  const int first = slices();
  EXPECT_LT(2 * slices(), first);
  for (const double length : {0.0, 7.0, 400.0}) {
    TaperedGuide guide = kExample;
    guide.length = length;
    EXPECT_EQ(valueOf(pair.withLength(length)).lag, coarse(guide).lag);
  }
  EXPECT_EQ(pair.withLength(-1).finish().problem().field, "length");
}

TEST(Tapers, TasksOfOnePairMayInterleaveAndOutliveIt) {
  std::vector<Solve> solves;
  {
    const TaperPair pair(kExample, {kPapersWavelength}, Fidelity::coarse);
    solves.push_back(pair.withLength(kExample.length));
    solves.push_back(pair.withLength(kExample.length));
  }
  while (!solves[0].step()) solves[1].step();
  for (Solve& solve : solves) EXPECT_EQ(valueOf(std::move(solve)).lag, coarse(kExample).lag);
}

TEST(Tapers, LagRisesWithLengthWithoutAJump) {
  const TaperPair pair({17, 30, 17, 0, 2}, {kPapersWavelength}, Fidelity::coarse);
  double last = valueOf(pair.withLength(0)).lag;
  for (int length = 2; length <= 160; length += 2) {
    const double lag = valueOf(pair.withLength(length)).lag;
    EXPECT_LT(std::abs(lag - last), 1) << length;
    last = lag;
  }
  EXPECT_NEAR(last, 162 * (beta(30) - beta(17)), 1);
}

// H12 and E12 are trapped in the middle, and at this length their resonance stops the wave.
TEST(Tapers, DoNotSettleAtAZeroOfTransmission) {
  const auto result = solveTapers({35.5, 36.5, 36.5, 18.33, 10}, {kPapersWavelength}, Fidelity::checked).finish();
  ASSERT_FALSE(result);
  EXPECT_EQ(result.problem().message.render().find("The field solution does not settle"), 0U);
}

TEST(Tapers, GiveNoPhaseForAWaveThatTheWallsAbsorb) {
  const auto result = solveTapers({24, 28, 19, 1e5, 10}, {kPapersWavelength, 1000}, Fidelity::coarse).finish();
  ASSERT_FALSE(result);
  EXPECT_EQ(result.problem().message.render().find("Almost none"), 0U);
}

TEST(Tapers, RefuseWhatIsOutOfRange) {
  const std::vector<std::pair<std::string, TaperedGuide>> cases = {
      {"feed", {16, 28, 19, 10, 10}},   {"a", {24, 65, 19, 10, 10}},     {"b", {24, 28, kUndefined, 10, 10}},
      {"length", {24, 28, 19, -1, 10}}, {"taper", {24, 28, 19, 10, -1}}, {"length", {24, 28, 19, kInfinity, 10}}};
  for (const auto& [field, guide] : cases) {
    EXPECT_EQ(checkRange(guide, kPapersWavelength).value_or(Problem{}).field, field);
    EXPECT_EQ(solveTapers(guide, {kPapersWavelength}, Fidelity::coarse).finish().problem().field, field);
  }
  EXPECT_EQ(checkRange({24, 28, 19, 10, 1000}, kPapersWavelength).value_or(Problem{}).message.render(),
            "1000 mm is outside the range of the full-wave model, 0 to 960 mm: up to 30 wavelengths.");
  EXPECT_EQ(checkRange(TaperedGuide{}, 0).value_or(Problem{}).field, "wavelength");
  EXPECT_EQ(solveTapers(kExample, {kPapersWavelength, 0}, Fidelity::coarse).finish().problem().field, "walls");
  EXPECT_FALSE(checkRange({24, 28, 19, 0, 0}, kPapersWavelength));
}

}  // namespace
}  // namespace phasing::fields

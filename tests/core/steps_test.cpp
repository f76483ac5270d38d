#include "core/fields/steps.h"

#include "tests/core/scattering_checks.h"

namespace phasing::samples {
namespace {

using fields::Fidelity;
using fields::SteppedGuide;

constexpr fields::Conditions kPerfect = {32};

Scattering checked(const SteppedGuide& guide, fields::Conditions conditions = kPerfect) {
  return solved(fields::solveSteps(guide, conditions, Fidelity::checked));
}

Scattering coarse(const SteppedGuide& guide, fields::Conditions conditions = kPerfect) {
  return solved(fields::solveSteps(guide, conditions, Fidelity::coarse));
}

// With no higher mode launched.
SteppedGuide randomGuide(SplitMix& random) {
  return {uniform(random, 17, 33), uniform(random, 17, 33), uniform(random, 17, 33), uniform(random, 0.5, 80)};
}

// From a separate NumPy program, with ten Gegenbauer functions and 800 modes each way, extrapolated.
TEST(Steps, MatchAnIndependentSolution) {
  struct Known {
    SteppedGuide guide;
    double degrees;
    Complex x11, x21, y11, y21;
  };
  const std::vector<Known> cases = {{{23.865, 28.8, 18.93, 26.931},
                                     98.2073,
                                     {0.031146, -0.067267},
                                     {-0.904951, -0.419009},
                                     {-0.287821, -0.086009},
                                     {-0.273095, 0.913882}},
                                    // No step in a, and a slight one.
                                    {{28.8, 28.8, 18.93, 26.931},
                                     117.7962,
                                     {-0.061686, 0.099291},
                                     {-0.843599, -0.524097},
                                     {-0.433760, -0.030749},
                                     {-0.063677, 0.898249}},
                                    {{28.8, 28.7, 18.93, 26.931},
                                     117.4187,
                                     {-0.062257, 0.100307},
                                     {-0.843709, -0.523659},
                                     {-0.433480, -0.033413},
                                     {-0.069209, 0.897880}},
                                    // Beyond half a turn.
                                    {{18, 28.8, 18.93, 100},
                                     301.1226,
                                     {0.208929, 0.064228},
                                     {-0.286738, 0.932740},
                                     {0.036834, 0.147357},
                                     {-0.958894, 0.239691}},
                                    // A thin plate.
                                    {{23.865, 28.8, 18.93, 0.3},
                                     10.2805,
                                     {-0.007816, 0.117697},
                                     {0.990837, 0.065796},
                                     {-0.008840, -0.077808},
                                     {0.990557, -0.112534}},
                                    // H12 and E12 of the feed carry off more than half the power.
                                    {{40, 28.8, 18.93, 26.931},
                                     106.6022,
                                     {-0.331538, 0.062767},
                                     {-0.619629, -0.320858},
                                     {-0.551795, 0.017976},
                                     {-0.063755, 0.335040}}};
  for (const Known& known : cases) {
    SCOPED_TRACE(known.degrees);
    const Scattering expected = {
        {known.x11, known.x21, known.x11}, {known.y11, known.y21, known.y11}, known.degrees * kDegree};
    expectNear(checked(known.guide), expected, 0.002 * kDegree);
    expectNear(coarse(known.guide), expected, 0.05 * kDegree);
  }
}

TEST(Steps, ConservePowerAndSwapWithTheSides) {
  SplitMix random(11);
  for (int trial = 0; trial < 10; ++trial) {
    const SteppedGuide guide = randomGuide(random);
    const Scattering part = coarse(guide);
    expectLossless(part);
    expectNear(coarse({guide.feed, guide.b, guide.a, guide.length}), {part.y, part.x, -part.lag}, 1e-12);
  }
}

TEST(Steps, VanishIntoThePlainGuide) {
  for (const double step : {0.0, 1e-7, -1e-7}) {
    expectNear(coarse({24, 24 + step, 24 - step, 50}), plainGuide(24, 24, 50, kPerfect), 1e-6);
  }
}

TEST(Steps, LoseWhatTheTextbookSays) {
  const fields::Conditions copper = {32, 5.8e7};
  const Scattering part = checked({24, 24, 24, 8000}, copper);
  const Scattering expected = plainGuide(24, 24, 8000, copper);
  ASSERT_LT(std::abs(expected.y.s21), 0.96);
  expectNear(part, expected, 1e-4);

  // Between unequal sides each polarization has its own loss. A whole guide wavelength more changes nothing else.
  const double more = 100 * 2 * kPi / textbookGamma(24.5, 23.5, copper).imag();
  const double ratio =
      std::abs(checked({24, 24.5, 23.5, 30 + more}, copper).y.s21 / checked({24, 24.5, 23.5, 30}, copper).y.s21);
  EXPECT_NEAR(-std::log(ratio) / more / textbookGamma(24.5, 23.5, copper).real(), 1, 0.003);
}

TEST(Steps, HaveASlopeAsASideCrossesTheFeed) {
  const auto lagAt = [](double a) { return coarse({28.8, a, 18.93, 26.931}).lag; };
  const double below = (lagAt(28.8) - lagAt(28.799)) / 0.001;
  const double above = (lagAt(28.801) - lagAt(28.8)) / 0.001;
  EXPECT_NEAR(above / below, 1, 0.003);
}

TEST(Steps, CoarseDifferencesFollowCheckedOnes) {
  SplitMix random(12);
  for (int trial = 0; trial < 3; ++trial) {
    const SteppedGuide guide = randomGuide(random);
    const SteppedGuide moved = {guide.feed, guide.a + 0.1, guide.b - 0.1, guide.length + 0.2};
    EXPECT_NEAR(coarse(moved).lag - coarse(guide).lag, checked(moved).lag - checked(guide).lag, 0.001 * kDegree);
  }
}

TEST(Steps, LagGrowsWithoutJumps) {
  double last = coarse({30, 31, 16.5, 0.01}).lag;
  for (int length = 1; length <= 60; ++length) {
    const double lag = coarse({30, 31, 16.5, 1.0 * length}).lag;
    EXPECT_LT(std::abs(lag - last), 0.5) << length;
    last = lag;
  }
  EXPECT_GT(last, 2 * kPi);
}

TEST(Steps, PassThroughThePolesOfTheirOwnEquations) {
  const double halfWave = kPi / textbookGamma(28.8, 18.93, kPerfect).imag();
  for (const double length : {halfWave, 2 * halfWave}) {
    const Scattering part = checked({23.865, 28.8, 18.93, length});
    expectLossless(part, 1e-7);
    expectNear(part, coarse({23.865, 28.8, 18.93, length + 1e-4}), 1e-4);
  }
  // H30 of the section at its cutoff.
  expectNear(coarse({30, 48, 20, 10}), coarse({30, 48 + 1e-5, 20, 10}), 1e-4);
}

TEST(Steps, RefuseWhatIsOutOfRange) {
  const auto verdict = [](const SteppedGuide& guide, fields::Conditions conditions = kPerfect) {
    return refusal(fields::solveSteps(guide, conditions, Fidelity::coarse));
  };
  EXPECT_TRUE(holds(verdict({24, 65, 20, 10}), "a: 65 mm is outside the range of the full-wave model, 16 to 64 mm"));
  EXPECT_TRUE(holds(verdict({24, 28, 16, 10}), "b: 16 mm is outside"));
  EXPECT_TRUE(holds(verdict({15, 28, 20, 10}), "feed: 15 mm is outside"));
  EXPECT_TRUE(holds(verdict({24, 28, 20, 0}), "length: 0 mm is outside"));
  EXPECT_TRUE(holds(verdict({24, kUndefined, 20, 10}), "a: "));
  EXPECT_TRUE(holds(verdict({24, 28, 20, 10}, {32, 5}), "walls: 5 S/m"));
  EXPECT_FALSE(fields::checkRange(SteppedGuide{64, 16.001, 64, 0.004}, 32));
}

}  // namespace
}  // namespace phasing::samples

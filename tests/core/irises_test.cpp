#include "core/fields/irises.h"

#include <algorithm>

#include "tests/core/scattering_checks.h"

namespace phasing::samples {
namespace {

using fields::Fidelity;
using fields::IrisGuide;

constexpr fields::Conditions kPerfectWalls = {27};

Scattering checked(const IrisGuide& guide, fields::Conditions conditions = kPerfectWalls) {
  return solved(fields::solveIrises(guide, conditions, Fidelity::checked));
}

Scattering coarse(const IrisGuide& guide, fields::Conditions conditions = kPerfectWalls) {
  return solved(fields::solveIrises(guide, conditions, Fidelity::coarse));
}

IrisGuide evenRow(size_t count, double height) {
  return {21, 21, std::vector(count, height), std::vector(count, 1.0), std::vector(count - 1, 6.0)};
}

IrisGuide randomRow(SplitMix& random, size_t count) {
  IrisGuide guide = evenRow(count, 0);
  guide.a = uniform(random, 16, 27);
  guide.b = uniform(random, 16, 27);
  for (double& height : guide.heights) height = uniform(random, 0, 3);
  for (double& thickness : guide.thicknesses) thickness = uniform(random, 0.1, 3);
  for (double& gap : guide.gaps) gap = uniform(random, 2, 12);
  return guide;
}

// From a separate NumPy program, with 12 to 24 Gegenbauer functions and 4000 to 8000 modes, extrapolated.
TEST(Irises, MatchAnIndependentSolution) {
  struct Known {
    IrisGuide guide;
    double wavelength;
    double degrees;
    TwoPort x, y;
  };
  const std::vector<Known> cases = {{{21.3, 21.3, {2.18, 3.21, 3.21, 2.18}, {1.5, 1.5, 1.5, 1.5}, {6.56, 6.59, 6.56}},
                                     25,
                                     87.8214,
                                     {{0.008231, 0.002660}, {-0.307540, 0.951496}, {0.008231, 0.002660}},
                                     {{0.011160, -0.030512}, {0.938657, 0.343319}, {0.011160, -0.030512}}},
                                    // Thin.
                                    {{20, 20, {4}, {0.1}, {}},
                                     27,
                                     39.8899,
                                     {{-0.170416, 0.383738}, {0.829466, 0.368361}, {-0.170416, 0.383738}},
                                     {{-0.072730, -0.254576}, {0.927217, -0.264897}, {-0.072730, -0.254576}}},
                                    // Uneven, with a narrow gap.
                                    {{22, 19, {1, 4, 2.5}, {0.5, 2, 1}, {0.4, 7}},
                                     27,
                                     118.2538,
                                     {{-0.085574, 0.741439}, {0.602968, -0.281735}, {0.623615, 0.410073}},
                                     {{-0.233340, -0.262703}, {-0.750633, -0.559545}, {0.318406, 0.148586}}},
                                    // Low.
                                    {{20, 20, {0.1, 0.2}, {1, 1}, {6}},
                                     27,
                                     0.4334,
                                     {{0.002711, -0.001867}, {0.202152, -0.979349}, {0.001750, 0.002788}},
                                     {{-0.002665, 0.001739}, {0.194739, -0.980850}, {-0.001799, -0.002625}}},
                                    // Beyond a whole turn.
                                    {evenRow(24, 2.5),
                                     25,
                                     393.4916,
                                     {{0.085791, 0.116131}, {-0.795898, 0.587963}, {0.085791, 0.116131}},
                                     {{-0.092981, -0.033941}, {-0.341214, 0.934760}, {-0.092981, -0.033941}}},
                                    // H12 and E12 carry off power.
                                    {{20, 20, {2, 3}, {1, 1}, {6}},
                                     16,
                                     44.4633,
                                     {{-0.077319, 0.100365}, {-0.895176, -0.427327}, {-0.029418, 0.123231}},
                                     {{-0.442288, -0.563102}, {-0.425018, 0.145890}, {-0.582099, -0.327022}}}};
  for (const Known& known : cases) {
    SCOPED_TRACE(known.degrees);
    expectNear(checked(known.guide, {known.wavelength}), {known.x, known.y, known.degrees * kDegree}, 0.003 * kDegree);
  }
}

TEST(Irises, ConservePowerAndAreReciprocal) {
  SplitMix random(21);
  for (size_t count = 1; count <= 24; count += 3) {
    IrisGuide guide = randomRow(random, count);
    const Scattering part = coarse(guide);
    expectLossless(part);
    for (auto* list : {&guide.heights, &guide.thicknesses, &guide.gaps}) std::reverse(list->begin(), list->end());
    expectNear(coarse(guide), {{part.x.s22, part.x.s21, part.x.s11}, {part.y.s22, part.y.s21, part.y.s11}, part.lag},
               1e-8);
  }
}

TEST(Irises, VanishIntoThePlainGuide) {
  for (const double height : {0.0, 1e-8}) {
    const IrisGuide guide = {24, 17, {height, 0, height}, {1, 0.01, 2}, {100, 0.2}};
    expectNear(checked(guide), plainGuide(24, 17, 103.21, kPerfectWalls), 1e-6);
  }
}

TEST(Irises, OneOfNoHeightIsPartOfTheGap) {
  expectNear(checked({21, 21, {3, 0, 2}, {1, 2, 1}, {2, 3}}), checked({21, 21, {3, 2}, {1, 1}, {7}}), 0.005 * kDegree);
}

TEST(Irises, LoseWhatTheTextbookSays) {
  const fields::Conditions copper = {27, 5.8e7};
  const Scattering expected = plainGuide(24, 17, 2030, copper);
  ASSERT_LT(std::abs(expected.y.s21), 0.99);
  expectNear(checked({24, 17, {0, 0}, {15, 15}, {2000}}, copper), expected, 1e-4);
}

TEST(Irises, PassThroughCutoffInsideOne) {
  for (const fields::Conditions conditions : {kPerfectWalls, {27, 5.8e7}}) {
    expectNear(checked({20, 20, {3.25}, {2}, {}}, conditions), checked({20, 20, {3.25001}, {2}, {}}, conditions), 2e-5);
  }
}

TEST(Irises, LagGrowsWithoutJumps) {
  double last = 0;
  for (int step = 0; step <= 25; ++step) {
    const double lag = coarse(evenRow(12, 0.15 * step)).lag;
    EXPECT_NEAR(lag, last + 0.5, 0.501) << step;
    last = lag;
  }
  EXPECT_GT(last, 2 * kPi);
}

TEST(Irises, CoarseDifferencesFollowCheckedOnes) {
  SplitMix random(22);
  for (int trial = 0; trial < 4; ++trial) {
    const IrisGuide guide = randomRow(random, 4);
    IrisGuide moved = guide;
    for (auto* list : {&moved.heights, &moved.thicknesses, &moved.gaps}) {
      for (double& size : *list) size += uniform(random, 0, 0.05);
    }
    EXPECT_NEAR(coarse(moved).lag - coarse(guide).lag, checked(moved).lag - checked(guide).lag, 0.003 * kDegree);
  }
}

TEST(Irises, RefuseWhatIsOutOfRange) {
  const auto verdict = [](const IrisGuide& guide) {
    return refusal(fields::solveIrises(guide, kPerfectWalls, Fidelity::coarse));
  };
  EXPECT_EQ(verdict({20, 20, {}, {}, {}}), "heights: There are 0 irises. Use 1 to 24.");
  EXPECT_EQ(verdict(evenRow(25, 1)), "heights: There are 25 irises. Use 1 to 24.");
  EXPECT_TRUE(holds(verdict({13, 20, {1}, {1}, {}}), "a: 13 mm is outside"));
  EXPECT_TRUE(holds(verdict({20, 20, {1, 1, 8.5}, {1, 1, 1}, {5, 5}}),
                    "heights.2: 8.5 mm is outside the range of the full-wave model, 0 to 8 mm"));
  EXPECT_TRUE(holds(verdict({20, 20, {-1}, {1}, {}}), "heights.0: "));
  EXPECT_TRUE(holds(verdict({20, 20, {1, 1}, {1, 0}, {5}}), "thicknesses.1: 0 mm is outside"));
  EXPECT_TRUE(holds(verdict({20, 20, {1, 1}, {1, 1}, {0.1}}), "gaps.0: 0.1 mm is outside"));
  EXPECT_TRUE(holds(verdict({20, 20, {1, 1}, {1, 1}, {}}), "gaps: This list has 0 numbers, and these irises need 1."));
}

}  // namespace
}  // namespace phasing::samples

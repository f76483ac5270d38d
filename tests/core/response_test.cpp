// Prepared stages against true solutions.
#include <gtest/gtest.h>

#include <cmath>

#include "core/math/normal.h"
#include "core/math/sparse_interpolant.h"
#include "core/response/preparation.h"
#include "core/response/specimen.h"
#include "core/response/stage_response.h"
#include "core/statistics/parts.h"
#include "tests/core/real_samples.h"

namespace phasing::samples {
namespace {

TEST(SparseInterpolant, RecoversAPolynomialAndLeavesOutFixedVariables) {
  const auto f = [](std::span<const double> z) {
    return 0.1 * z[0] - 0.2 * z[2] + 0.03 * z[0] * z[2] + 0.004 * z[2] * z[2] * z[2];
  };
  InterpolantGrower grower({true, false, true});
  for (int term = 0; term < 14; ++term) {
    const std::vector<double> point = grower.nextPoint();
    EXPECT_EQ(point[1], 0);
    grower.report({f(point), 0, -f(point)});
  }
  const std::array point = {2.5, 7.0, -0.9};
  EXPECT_NEAR(grower.interpolant().headAt(point)[0], f(point), 1e-14);
  EXPECT_NEAR(grower.interpolant().at(point)[2], -f(point), 1e-14);
}

// The root-mean-square miss of the prepared lag and of S11y, over what the errors do to each.
Point relativeMissOf(const Design& design) {
  const Design ready = preparedNow(design);
  const Scattering nominal = scatteringOf(ready, ready.stages[0], ready.wavelength);
  PartMaker maker(ready);
  SplitMix random(41);
  Point miss{};
  Point change{};
  for (int trial = 0; trial < 8; ++trial) {
    for (size_t i = 0; i < maker.size(); ++i) maker.setScore(i, normalScore(uniform(random, 0.001, 0.999)));
    const Design& part = maker.part();
    const Scattering fitted = scatteringOf(part, part.stages[0], part.wavelength);
    const Scattering truth =
        *specimenOf(part, part.stages[0], part.wavelength).solve(fields::Fidelity::checked).finish();
    EXPECT_NEAR(retardanceOf(part).phase, fitted.lag, 1e-12);
    miss = {miss.x + square(fitted.lag - truth.lag), miss.y + std::norm(fitted.y.s11 - truth.y.s11)};
    change = {change.x + square(nominal.lag - truth.lag), change.y + std::norm(nominal.y.s11 - truth.y.s11)};
  }
  return {std::sqrt(miss.x / change.x), std::sqrt(miss.y / change.y)};
}

TEST(Surface, FollowsTrueSolutionsForUsualAndWideTolerances) {
  for (const Design& design :
       {steppedDesign(kPapersSizeErrors), steppedDesign("&tolerances.a=1.5&tolerances.b=1&tolerances.length=6"),
        steppedDesign("&tolerances.feed=0.3&distribution=uniform"), irisDesign(kIrisErrors),
        irisDesign("&tolerances.heights=0.4&tolerances.wavelength=1%"),
        // Unequal irises that nearly touch, where a coarse solution is degrees out.
        irisDesign("&section.heights.0=0.5&section.heights.1=4.2&section.gaps.0=0.22&tolerances.heights=0.03&"
                   "tolerances.gaps=0.005")}) {
    const Point miss = relativeMissOf(design);
    EXPECT_LT(miss.x, 0.02) << writeLink(documentOf(design), {});
    EXPECT_LT(miss.y, 0.04) << writeLink(documentOf(design), {});
    EXPECT_FALSE(solvesEveryPart(preparedNow(design)));
  }
}

TEST(Surface, IsAbandonedWhereErrorsReachCutoff) {
  const Design ready = preparedNow(steppedDesign("&section.b=16.3&section.length=10&tolerances.b=0.6"));
  EXPECT_TRUE(solvesEveryPart(ready));
  Design part = ready;
  part.stages[0].values[1] = 16.1;
  EXPECT_NEAR(retardanceOf(part).phase / kDegree, nominalOf(steppedDesign("&section.b=16.1&section.length=10")).phase,
              0.02);
  part.stages[0].values[1] = 15.9;
  EXPECT_FALSE(outputOf(part).wave.exists());
}

TEST(Preparation, SolvesNothingAgainForAnotherTolerance) {
  const std::string design = "&section.a=28.7&section.length=auto&tolerances.a=0.08";
  const uint64_t before = solvesSoFar();
  const Analysis first = exact(steppedDesign(design), Scope::moments);
  const uint64_t after = solvesSoFar();
  EXPECT_GT(after, before);
  for (const char* other :
       {"&tolerances.a=0.2", "&tolerances.b=0.01", "&tolerances.length=1&distribution=uniform&tolerances.length=0.8"}) {
    for (const Effort effort : {Effort::draft, Effort::full}) {
      EXPECT_NE(analyze(steppedDesign(design + other), effort, Scope::moments).finish().phase.sd, first.phase.sd);
    }
  }
  EXPECT_EQ(solvesSoFar(), after);
}

TEST(Preparation, IsNoPartOfReading) {
  const uint64_t before = solvesSoFar();
  EXPECT_TRUE(steppedDesign("&section.a=28.6&section.length=auto").stages[0].isAutoPending);
  EXPECT_EQ(solvesSoFar(), before);
}

TEST(AutoLength, GivesTheLagInEveryModelAndIsTheShortest) {
  // Behind a narrow feed the ends reflect so much that the phase falls in places as the length grows.
  for (const char* more : {"", "&section.lag=180", "&section.a=18&section.b=27", "&section.feed=16.4&section.lag=60",
                           "&model=matched&walls=1000", "&section.taper=5"}) {
    const Design design = *built(steppedDesign(std::string("&section.length=auto") + more), Effort::full).finish();
    const Stage& stage = design.stages[0];
    EXPECT_NEAR(std::abs(nominalOf(design).phase), stage.lag, 1e-3) << more;
    Design shorter = design;
    for (int sixteenths = 1; sixteenths < 16 && stage.values[3] == 0; ++sixteenths) {
      shorter.stages[0].values[2] = stage.values[2] * sixteenths / 16;
      const auto solved = solveRetardance(shorter, shorter.stages[0], fields::Fidelity::coarse).finish();
      EXPECT_LT(std::abs(solved->phase) / kDegree, stage.lag) << more << ' ' << sixteenths;
    }
  }
}

TEST(AutoLength, TakesItsShareOfToleranceAlong) {
  const Stage stage =
      built(steppedDesign("&section.length=auto&tolerances.length=2%"), Effort::full).finish()->stages[0];
  EXPECT_NEAR(stage.tolerances[2], 0.02 * 23.729, 1e-3);
}

TEST(AutoLength, IsRefusedWhereTheTapersAloneAreTooMuch) {
  const Analysis analysis = exact(steppedDesign("&section.length=auto&section.taper=60"));
  ASSERT_TRUE(analysis.problem);
  EXPECT_TRUE(holds(said(*analysis.problem), "section.length: The ends alone give"));
}

}  // namespace
}  // namespace phasing::samples

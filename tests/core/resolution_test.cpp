// Results that a coarse grid, a search's edge or a rounded figure could falsify.
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

#include "core/base/format.h"
#include "core/statistics/monte_carlo.h"
#include "core/statistics/population.h"
#include "core/synthesis/allowance.h"
#include "core/synthesis/band.h"
#include "core/synthesis/optimum.h"
#include "tests/core/design_samples.h"

namespace phasing::samples {
namespace {

BandStudy draftBand(const Design& design) { return *studyBand(design, Effort::draft).finish(); }

TEST(ThickPlate, FailsItsBandWhateverItsOrder) {
  // Across ±5%, these orders turn a whole number of times between any few evenly spaced frequencies.
  for (const int order : {40, 120, 240, 10240, 20460}) {
    Design design = plateDesign();
    design.stages[0].values[1] *= 4 * order + 1;
    const BandStudy study = draftBand(design);
    EXPECT_EQ(study.yield, 0) << order;
    EXPECT_EQ(study.warnings.size(), order > 266 ? 1U : 0U) << order;
    ASSERT_TRUE(study.withinLimit);
    EXPECT_NEAR((study.withinLimit->to / 10 - 1) * (4 * order + 1) * 90, 2 * angleErrorFor(1), 1e-4);
  }
}

TEST(ThickPlate, HasRowsThatFollowItsPhase) {
  Design design = plateDesign();
  design.stages[0].values[1] *= 4 * 120 + 1;
  const BandStudy study = *studyBand(design, Effort::full).finish();
  EXPECT_LE((study.rows[1].frequency - study.rows[0].frequency) / 10 * 481 * 90, 30);
}

TEST(ThickPlate, CrossedWithAnotherRipplesByTheErrorBetweenThem) {
  // 1° out of true, the pair's axial ratio ripples up to about 0.6 dB, and is near 0 every 1/480 of the frequency.
  const std::string stage = "type=plate&section.stages.#.birefringence=0.25&section.stages.#.length=";
  const auto plate = [&](char index, double quarters, const char* angle) {
    std::string link =
        "&section.stages.#." + stage + phasing::exact(quarters * kLightSpeed / 10) + "&section.stages.#.angle=" + angle;
    std::replace(link.begin(), link.end(), '#', index);
    return link;
  };
  const std::string pair = "section.type=cascade&frequency=10&band.from=9.975&band.to=10.025" + plate('0', 9601, "0") +
                           plate('1', 9600, "91");
  EXPECT_EQ(draftBand(designFrom(pair + "&axialRatioLimit=0.3")).yield, 0);
  EXPECT_EQ(draftBand(designFrom(pair + "&axialRatioLimit=1")).yield, 1);
}

TEST(Taper, HasTheHigherModeOfItsMouth) {
  // H11 of the mean square, and E01 of the round tube at 2.4048·c/(π·D).
  const std::vector<Warning> square = exact(paperDesign("&section.taper=10")).warnings;
  ASSERT_EQ(square.size(), 1U);
  EXPECT_TRUE(holds(square[0].message.render(), "H11"));
  EXPECT_TRUE(holds(square[0].message.render(), "8.882 GHz"));
  for (const std::string deformed : {"faceted&section.depth=2", "elliptical&section.squeeze=4"}) {
    const std::string round = "section.type=" + deformed + "&section.diameter=20&section.length=auto&frequency=11.5";
    EXPECT_TRUE(exact(designFrom(round)).warnings.empty()) << deformed;
    const std::vector<Warning> tapered = exact(designFrom(round + "&section.taper=3")).warnings;
    ASSERT_EQ(tapered.size(), 1U) << deformed;
    EXPECT_TRUE(holds(tapered[0].message.render(), "11.47 GHz"));
  }
}

TEST(Taper, KeepsTheSingleModeOptimumOutOfItsMouthsMode) {
  const Optimum optimum = optimize(paperDesign(kPapersErrors + "&section.a=27&section.taper=5"), Effort::full).finish();
  ASSERT_TRUE(optimum.singleMode);
  EXPECT_NEAR(optimum.singleMode->varied, 32 * std::numbers::sqrt2 - 27, 1e-3);
}

TEST(Advice, NeverBringsInAHigherMode) {
  // The paper's optimum has one from α = 1.839.
  for (const double a : {28.8, 30.0, 31.5}) {
    const Design design = paperDesign(kPapersErrors + "&section.b=17.5&section.a=" + phasing::exact(a));
    const Advice advice = adviceFrom(design, optimize(design, Effort::draft).finish());
    ASSERT_TRUE(advice.candidate);
    EXPECT_GE(square(16 / a) + square(16 / advice.candidate->varied), 1);
    EXPECT_EQ(advice.remark.empty(), a < 16 * 1.839);
  }
}

TEST(Optimum, IsNeverAnEndOfItsSearch) {
  for (const char* tolerance : {"&tolerances.length=0.5", "&tolerances.a=0.08"}) {
    const Optimum optimum = optimize(paperDesign(tolerance), Effort::full).finish();
    EXPECT_FALSE(optimum.best) << tolerance;
    EXPECT_TRUE(holds(optimum.reason.render(), "no best size"));
    EXPECT_TRUE(optimum.classical);
  }
}

TEST(Allowance, IsAlwaysADesignThatCanBeRead) {
  SplitMix random(21);
  for (const SectionType* type : sectionTypes()) {
    Design design{.stages = {randomStage(*type, random, 1, 90)}, .wavelength = kExampleWavelength};
    std::vector<std::string> names = {"all", "wavelength"};
    for (const Parameter& parameter : type->parameters()) names.emplace_back(parameter.name);
    for (const std::string& name : names) {
      const Result<Allowance> allowance = allow(design, name, 0.03, Effort::draft).finish();
      if (!allowance) continue;
      Document document = documentOf(design);
      document.merge(allowance->edits);
      EXPECT_EQ(verdictOn(document), "accepted") << type->id() << ' ' << name;
    }
  }
}

TEST(TiltDensity, AtALagOf80DegreesIsTheClosedForm) {
  // tan 2τ = tan 2φ · cos ψ.
  const Analysis analysis =
      exact(designFrom("section.type=imbalance&section.phase=80&tolerances.inputAngle=10"), Scope::everything);
  const auto shareBelow = [](size_t edge) {
    const double twice = (10 * static_cast<double>(edge) - 180) * kDegree;
    const double angle = std::atan2(std::sin(twice), std::cos(twice) * std::cos(80 * kDegree)) / 2 / kDegree;
    return std::erfc((45 - angle) / (10 / 2.6) / std::numbers::sqrt2) / 2;
  };
  for (size_t bin = 18; bin < 35; ++bin) {
    EXPECT_NEAR(analysis.tiltDensity.shares[bin], shareBelow(bin + 1) - shareBelow(bin), 1e-5) << bin;
  }
}

TEST(TiltDensity, AgreesWithAProductionRun) {
  SplitMix random(22);
  for (int trial = 0; trial < 16; ++trial) {
    const Design design = randomDesign(type("rectangular"), random, static_cast<Distribution>(trial % 2));
    ProductionRun run(design, 5);
    run.make(200000);
    const std::vector<double> counted = run.result().tiltDensity.shares;
    const std::vector<double> shares = exact(design, Scope::everything).tiltDensity.shares;
    ASSERT_EQ(shares.size(), counted.size());
    for (size_t bin = 0; bin < shares.size(); ++bin) {
      EXPECT_NEAR(shares[bin], counted[bin], 5e-4 + 4.5 * std::sqrt(counted[bin] / 200000)) << trial << ' ' << bin;
    }
  }
}

TEST(SamplingError, CoversTheDistanceToTheExactResult) {
  // A tolerance on the stage's own angle forces sampling, and acts as one on the input's.
  for (const char* distribution : {"&distribution=normal", "&distribution=uniform"}) {
    const std::string stage =
        std::string("section.type=cascade&section.stages.0.type=imbalance&section.stages.0.phase=88") +
        "&section.stages.0.tolerances.phase=6" + distribution;
    const Analysis truth = exact(designFrom(stage + "&tolerances.inputAngle=4"));
    EXPECT_EQ(truth.samplingError.meanEllipticity, 0);
    for (const Effort effort : {Effort::draft, Effort::full}) {
      const Analysis sampled = analyze(designFrom(stage + "&section.stages.0.tolerances.angle=4"), effort).finish();
      const SamplingError& error = sampled.samplingError;
      EXPECT_NEAR(sampled.ellipticity.mean, truth.ellipticity.mean, 3 * error.meanEllipticity + 1e-6);
      EXPECT_NEAR(sampled.yield, truth.yield, 3 * error.yield);
      EXPECT_NEAR(sampled.axialRatio.p95, truth.axialRatio.p95, 3 * error.p95);
      EXPECT_LT(error.yield, effort == Effort::full ? 1e-3 : 0.02);
    }
  }
}

TEST(ShareText, NeverRoundsToAllOrNone) {
  EXPECT_EQ(shareText(0.603), "60.3%");
  EXPECT_EQ(shareText(0.603, 0.004), "60%");
  EXPECT_EQ(shareText(0.99996), "99.996%");
  EXPECT_EQ(shareText(0.99996, 5e-4), ">\u00A099.9%");
  EXPECT_EQ(shareText(1 - 1e-9), ">\u00A099.9999%");
  EXPECT_EQ(shareText(1e-9), "<\u00A00.0001%");
  EXPECT_EQ(shareText(1), "100%");
  EXPECT_EQ(shareText(0), "0%");
}

}  // namespace
}  // namespace phasing::samples

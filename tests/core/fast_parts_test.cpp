// The fits that make parts quickly, against the true parts that they stand for.
#include <gtest/gtest.h>

#include <cmath>

#include "core/design/examples.h"
#include "core/response/preparation.h"
#include "core/statistics/batch_maker.h"
#include "core/statistics/monte_carlo.h"
#include "tests/core/design_samples.h"

namespace phasing::samples {
namespace {

using Path = ProductionRun::Path;

bool isFitted(const Design& design) {
  PartMaker maker(design);
  return fitStage(maker, 0).finish().has_value();
}

ProductionRun runOf(const Design& design, Path path, uint64_t parts) {
  ProductionRun run = ProductionRun::start(design, 7, path).finish();
  run.make(parts);
  return run;
}

// One seed gives both paths the same errors.
void expectSameParts(const Design& design) {
  const ProductionRun fast = runOf(design, Path::fastest, ProductionRun::kKeptParts);
  const ProductionRun exact = runOf(design, Path::exact, ProductionRun::kKeptParts);
  const double sd = exact.result().meanStandardError * std::sqrt(ProductionRun::kKeptParts);
  for (size_t i = 0; i < ProductionRun::kKeptParts; ++i) {
    const Stokes found = fast.firstParts()[i].wave;
    const Stokes truth = exact.firstParts()[i].wave;
    ASSERT_EQ(found.exists(), truth.exists()) << i;
    if (!truth.exists()) continue;
    ASSERT_LT(std::hypot(found.s1 - truth.s1, found.s2 - truth.s2, found.s3 - truth.s3), 3e-3 * sd + 2e-6) << i;
  }
  EXPECT_NEAR(fast.result().meanEllipticity, exact.result().meanEllipticity, 1e-4 * sd + 1e-7);
}

TEST(FastParts, AreTheExactOnesForAnyType) {
  SplitMix random(11);
  for (const SectionType* type : sectionTypes()) {
    for (const Distribution law : {Distribution::normal, Distribution::uniform, Distribution::triangular}) {
      const Design design = preparedNow(randomDesign(*type, random, law));
      SCOPED_TRACE(writeLink(documentOf(design), {}));
      expectSameParts(design);
    }
  }
}

TEST(FastParts, AreUsedForTapersAndCascades) {
  for (const Example& example : examples()) {
    const std::string_view id = example.id;
    if (id != "squeezed-tube" && id != "carma" && id != "septum") continue;
    SCOPED_TRACE(id);
    const Design design = *designOf(example.document);
    EXPECT_TRUE(BatchMaker(design, {Hand::right, 0.9, 0.95, kUndefined}).tryLanes().finish());
    expectSameParts(design);
  }
}

// Its narrow side is 4 standard deviations above half a wavelength.
Design nearCutoff(const std::string& more = "") {
  return designFrom("section.type=rectangular&section.a=28.8&section.b=16.123&section.length=auto&wavelength=32" +
                    kPapersErrors + more);
}

TEST(FastParts, HaveNoFitNearCutoffOrForVeryWideTolerances) {
  EXPECT_TRUE(isFitted(paperDesign(kPapersErrors)));
  EXPECT_FALSE(isFitted(nearCutoff()));
  EXPECT_FALSE(isFitted(paperDesign("&tolerances.a=1&tolerances.b=1.05&tolerances.length=5")));
  expectSameParts(nearCutoff());
  expectSameParts(nearCutoff("&section.taper=2"));
}

// This run shares no fit, and no way of summing, with the analysis.
TEST(ExactParts, AgreeWithTheAnalysis) {
  for (const Design& design : {paperDesign(kPapersErrors), nearCutoff("&distribution=uniform"),
                               paperDesign(kPapersSizeErrors + "&section.taper=5&distribution=uniform")}) {
    const Analysis analysis = exact(design, Scope::moments);
    const Simulation run = runOf(design, Path::exact, 20000).result();
    EXPECT_NEAR(run.meanEllipticity, analysis.ellipticity.mean, 4 * run.meanStandardError);
    EXPECT_NEAR(run.yield, analysis.yield, 4 * run.yieldStandardError + 1e-4);
  }
}

// A wave that lags 90° − δ has the ellipticity tan(45° − δ/2), whose loss is 2t/(1 + t) with t = tan(δ/2).
TEST(FastParts, KeepTheDigitsOfTheirLossNearCircular) {
  for (const double delta : {1e-12, 1e-6, 1e-3, 0.3, 1.5}) {
    const double t = std::tan(delta / 2);
    const float loss = ellipticityLoss(lanes::all(0), lanes::all(std::sin(delta)), lanes::all(-std::cos(delta)))[0];
    EXPECT_NEAR(loss * (1 + t) / (2 * t), 1, 5e-7) << delta;
  }
}

}  // namespace
}  // namespace phasing::samples

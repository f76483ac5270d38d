// What holds for the statistics of any design, on seeded random ones.
#include <gtest/gtest.h>

#include <cmath>
#include <numeric>

#include "core/statistics/monte_carlo.h"
#include "core/statistics/parts.h"
#include "tests/core/design_samples.h"

namespace phasing::samples {
namespace {

std::vector<Design> randomDesigns(uint64_t seed, int normalOfEachType) {
  SplitMix random(seed);
  std::vector<Design> designs;
  for (const SectionType* type : sectionTypes()) {
    for (int i = 0; i <= normalOfEachType; ++i) {
      designs.push_back(randomDesign(*type, random, i == 0 ? Distribution::uniform : Distribution::normal));
    }
  }
  return designs;
}

// A half-wave stage of one type, then a quarter-wave stage of another.
Design randomCascade(SplitMix& random, Distribution distribution) {
  Design design{.isCascade = true, .wavelength = kExampleWavelength, .inputAngle = 0, .distribution = distribution};
  const double first = uniform(random, -20, 20);
  for (const double degrees : {180.0, 90.0}) {
    design.stages.push_back(randomStage(*sectionTypes()[random.next() % sectionTypes().size()], random, 1, degrees));
    design.stages.back().angle = degrees == 180 ? first : 2 * first + 45;
    design.stages.back().angleTolerance = uniform(random, 0, 1);
  }
  design.axialRatioLimit = 0.4;
  return design;
}

std::string linkOf(const Design& design) { return writeLink(documentOf(design), {}); }

void expectSameEllipticity(const Analysis& found, const Analysis& expected, double slack = 1) {
  EXPECT_NEAR(found.ellipticity.mean, expected.ellipticity.mean, slack * 1e-4 * (1 - expected.ellipticity.mean));
  EXPECT_NEAR(found.yield, expected.yield, slack * 5e-4);
  EXPECT_NEAR(found.axialRatio.p50 / expected.axialRatio.p50, 1, slack * 2e-3);
  EXPECT_NEAR(found.orientation.resultant4, expected.orientation.resultant4, slack * 2e-3);
}

void expectSound(const Analysis& analysis, double axialRatioLimit) {
  const auto total = [](const Histogram& histogram) {
    return std::accumulate(histogram.shares.begin(), histogram.shares.end(), 0.0) * (1 - 1e-9);
  };
  for (const double share :
       {analysis.nominal.ellipticity, analysis.ellipticity.mean, analysis.ellipticity.sd, analysis.yield,
        analysis.rejects, analysis.orientation.resultant2, analysis.orientation.resultant4,
        total(analysis.ellipticityDensity), total(analysis.tiltDensity)}) {
    EXPECT_TRUE(share >= 0 && share <= 1) << share;
  }
  // The yield and the percentiles are separate integrals. The margins are for a draft.
  EXPECT_TRUE(analysis.yield < 0.6 || analysis.axialRatio.p50 <= 1.1 * axialRatioLimit) << analysis.yield;
  EXPECT_TRUE(analysis.yield < 0.99 || analysis.axialRatio.p95 <= 1.1 * axialRatioLimit) << analysis.yield;
  EXPECT_GE(analysis.axialRatio.p50, 0);
  EXPECT_GE(analysis.axialRatio.p95, analysis.axialRatio.p50 * (1 - 1e-3));
  EXPECT_GE(analysis.axialRatio.p99, analysis.axialRatio.p95 * (1 - 1e-3));
  EXPECT_TRUE(std::isfinite(analysis.phase.mean) && std::isfinite(analysis.phase.sd));
}

void expectRunToAgree(const Design& design, uint64_t seed, std::vector<double>& scores) {
  SCOPED_TRACE(linkOf(design));
  const Analysis analysis = exact(design, Scope::moments);
  constexpr double kParts = 20000;
  ProductionRun run(design, seed);
  run.make(kParts);
  const Simulation simulation = run.result();
  scores.push_back((simulation.meanEllipticity - analysis.ellipticity.mean) / simulation.meanStandardError);
  EXPECT_LT(std::abs(scores.back()), 4);
  EXPECT_NEAR(simulation.yield, analysis.yield, 4 * simulation.yieldStandardError + 5e-4);
  EXPECT_NEAR(simulation.meanStandardError * std::sqrt(kParts) / analysis.ellipticity.sd, 1, 0.05);
}

TEST(AnyDesign, HasSoundFiguresFromNoErrorsToAbsurdOnes) {
  for (const Design& design : randomDesigns(1, 2)) {
    for (const double factor : {0.0, 1e-9, 1.0, 30.0}) {
      const Design scaled = withScaledTolerances(design, factor);
      SCOPED_TRACE(linkOf(scaled));
      expectSound(analyze(scaled, Effort::draft).finish(), design.axialRatioLimit);
      if (design.distribution == Distribution::normal && factor <= 1) {
        expectSound(exact(scaled, Scope::everything), design.axialRatioLimit);
      }
    }
  }
}

TEST(AnyDesign, IsUnchangedByScalingAllLengths) {
  for (const Design& design : randomDesigns(2, 2)) {
    SCOPED_TRACE(linkOf(design));
    constexpr double kScale = 0.0137;
    Design scaled = design;
    scaled.wavelength *= kScale;
    Stage& stage = scaled.stages[0];
    for (size_t i = 0; i < stage.type->parameters().size(); ++i) {
      if (!isLength(stage.type->parameters()[i].kind)) continue;
      stage.values[i] *= kScale;
      stage.tolerances[i] *= kScale;
    }
    expectSameEllipticity(exact(scaled), exact(design), 0.2);
  }
}

TEST(AnyDesign, MirroredFlipsOnlyItsHandAndTilt) {
  for (const Design& design : randomDesigns(3, 2)) {
    SCOPED_TRACE(linkOf(design));
    Design mirrored = design;
    mirrored.inputAngle = -design.inputAngle;
    const Analysis found = exact(mirrored);
    const Analysis expected = exact(design);
    expectSameEllipticity(found, expected, 0.2);
    EXPECT_EQ(static_cast<int>(found.nominal.hand), -static_cast<int>(expected.nominal.hand));
    if (expected.orientation.pattern != Pattern::single) continue;
    EXPECT_NEAR(std::remainder(found.orientation.meanTilt + expected.orientation.meanTilt, 180), 0, 0.01);
  }
}

TEST(AnyDesign, EqualsItsOneStageCascadeByEitherMethod) {
  for (const Design& design : randomDesigns(4, 1)) {
    SCOPED_TRACE(linkOf(design));
    const Analysis expected = exact(design);
    Design cascade = design;
    cascade.isCascade = true;
    cascade.stages[0].angle = 25;
    cascade.inputAngle += 25;
    const Analysis found = exact(cascade);
    expectSameEllipticity(found, expected, 0.2);
    if (expected.orientation.pattern == Pattern::single) {
      EXPECT_NEAR(std::remainder(found.orientation.meanTilt - expected.orientation.meanTilt, 180), 25, 0.01);
    }
    // Any tolerance on the stage's angle has it sampled.
    cascade.stages[0].angleTolerance = 1e-12;
    expectSameEllipticity(exact(cascade), expected, 2);
  }
}

TEST(AnyDesign, IsSimulatedWithinItsStandardError) {
  std::vector<double> scores;
  for (const Design& design : randomDesigns(5, 4)) expectRunToAgree(design, scores.size(), scores);
  SplitMix random(6);
  for (int i = 0; i < 4; ++i) {
    expectRunToAgree(randomCascade(random, i % 2 == 0 ? Distribution::normal : Distribution::uniform), scores.size(),
                     scores);
  }
  const auto count = static_cast<double>(scores.size());
  EXPECT_NEAR(std::sqrt(std::inner_product(scores.begin(), scores.end(), scores.begin(), 0.0) / count), 1, 0.35);
}

}  // namespace
}  // namespace phasing::samples

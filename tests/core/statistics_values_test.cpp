// The statistics against closed forms and the paper.
#include <gtest/gtest.h>

#include <cmath>

#include "core/base/format.h"
#include "core/statistics/monte_carlo.h"
#include "core/statistics/paper.h"
#include "core/statistics/samples.h"
#include "core/statistics/workings.h"
#include "tests/core/design_samples.h"

namespace phasing::samples {
namespace {

// The complete elliptic integral of the second kind.
double ellipticE(double m) {
  constexpr int kSteps = 2000;
  double sum = 0;
  for (int i = 0; i < kSteps; ++i) sum += std::sqrt(1 - m * square(std::sin((i + 0.5) / kSteps * kPi / 2)));
  return sum / kSteps * kPi / 2;
}

// Circular, with these sigmas of 2φ and ψ in radians. Turning the stage in place of the input leaves the ellipticity
// the same, but takes the other method.
Design circularWith(double across, double along, bool turnsStage) {
  Design design = designFrom("section.type=imbalance&section.phase=90&coverage=1");
  design.isCascade = turnsStage;
  (turnsStage ? design.stages[0].angleTolerance : design.inputAngleTolerance) = across / 2 / kDegree;
  design.stages[0].tolerances[0] = along / kDegree;
  return design;
}

std::string warningsOn(const Design& design) {
  std::string codes;
  for (const Warning& warning : exact(design).warnings) codes += std::string(warning.code) + ";";
  return codes;
}

TEST(SmallErrors, HaveHoytsMeanAndResultant) {
  constexpr double kLarger = 1e-6;
  for (const bool turnsStage : {false, true}) {
    for (const double ratio : {0.0, 0.02, 0.3, 1.0}) {
      SCOPED_TRACE(testing::Message() << turnsStage << " " << ratio);
      const Analysis analysis = exact(circularWith(kLarger, ratio * kLarger, turnsStage));
      const double loss = std::sqrt(2 / kPi) * kLarger * ellipticE(1 - square(ratio));
      EXPECT_NEAR((1 - analysis.ellipticity.mean) / loss, 1, 1e-4);
      EXPECT_NEAR(analysis.orientation.resultant4, (1 - ratio) / (1 + ratio), 2e-3);
      EXPECT_EQ(analysis.orientation.pattern, ratio == 1 ? Pattern::uniform : Pattern::crossed);
    }
  }
}

TEST(SmallErrors, InBalanceHaveRayleighsTailDownToOnePartPerMillion) {
  constexpr double kSigma = 1e-5;
  const auto axialRatioBeyond = [](double share) {
    return 20 / std::numbers::ln10 * kSigma * std::sqrt(-2 * std::log(share));
  };
  for (const bool turnsStage : {false, true}) {
    Design design = circularWith(kSigma, kSigma, turnsStage);
    for (const double share : {1e-3, 1e-6}) {
      design.axialRatioLimit = axialRatioBeyond(share);
      const Analysis analysis = exact(design);
      EXPECT_NEAR(analysis.rejects / share, 1, 0.05) << turnsStage;
      EXPECT_FALSE(analysis.rejectsIsBound);
      EXPECT_NEAR(analysis.axialRatio.p50 / axialRatioBeyond(0.5), 1, 2e-3) << turnsStage;
      EXPECT_NEAR(analysis.axialRatio.p99 / axialRatioBeyond(0.01), 1, 2e-3) << turnsStage;
    }
    design.axialRatioLimit = axialRatioBeyond(1e-30);
    const Analysis analysis = exact(design, Scope::yield);
    EXPECT_TRUE(analysis.rejectsIsBound);
    EXPECT_TRUE(analysis.rejects > 0 && analysis.rejects < 1e-6) << analysis.rejects;
  }
}

TEST(AngleErrorAlone, HasItsClosedFormsWhenNormal) {
  const Analysis analysis = exact(paperDesign("&tolerances.inputAngle=10"), Scope::everything);
  const double sigma = 10 / 2.6;
  EXPECT_NEAR(analysis.rejects, beyond(angleErrorFor(1) / sigma), 1e-5);
  EXPECT_NEAR(analysis.axialRatio.p95 / axialRatioAfter(1.959964 * sigma), 1, 2e-4);
  const Histogram& density = analysis.ellipticityDensity;
  ASSERT_EQ(density.shares.size(), 48U);
  const auto below = [&](size_t edge) {
    return beyond((45 - std::atan(evenlySpaced(density.from, density.to, edge, 49)) / kDegree) / sigma);
  };
  for (size_t i = 0; i < 48; ++i) EXPECT_NEAR(density.shares[i], below(i + 1) - below(i), 1e-4) << i;
}

TEST(AngleErrorAlone, HasItsClosedFormsWhenUniform) {
  const Analysis analysis = exact(paperDesign("&tolerances.inputAngle=10&distribution=uniform"));
  const double mean = std::log(std::cos(35 * kDegree) / std::cos(45 * kDegree)) / (10 * kDegree);
  EXPECT_NEAR(analysis.ellipticity.mean, mean, 1e-4 * (1 - mean));
  EXPECT_NEAR(analysis.yield, angleErrorFor(1) / 10, 5e-5);
  EXPECT_NEAR(analysis.axialRatio.p99 / axialRatioAfter(9.9), 1, 2e-4);
}

TEST(Analysis, FailsPartsOfTheWrongHand) {
  // The limit passes nearly any ellipse, so the rejects are the parts whose phase is below 0.
  const Design design = designFrom("section.type=imbalance&section.phase=20&tolerances.phase=26&axialRatioLimit=100");
  EXPECT_NEAR(exact(design).rejects, beyond(2) / 2, 1e-4);
  EXPECT_EQ(warningsOn(design), "wrong-hand;");
}

TEST(Analysis, FailsPartsBelowCutoffAndSaysHowMany) {
  const Design design = designFrom(
      "section.type=rectangular&section.a=28.8&section.b=16.1&section.length=auto&wavelength=32&tolerances.b=0.13"
      "&axialRatioLimit=20");
  const Analysis analysis = exact(design);
  EXPECT_NEAR(analysis.rejects, beyond(2) / 2, 1e-5);
  EXPECT_EQ(analysis.axialRatio.p99, kInfinity);
  ASSERT_EQ(warningsOn(design), "below-cutoff;");
  EXPECT_TRUE(holds(analysis.warnings[0].message.render(), smallShare(beyond(2) / 2)));
}

TEST(Analysis, WarnsOfAHigherModeJustPastItsCutoff) {
  Design design = paperDesign();
  design.stages[0].values[1] = 19.24;
  EXPECT_EQ(warningsOn(design), "");
  design.stages[0].values[1] = 19.25;
  EXPECT_EQ(warningsOn(design), "higher-mode;");
}

TEST(Analysis, WithNoErrorsIsTheNominalPart) {
  const Analysis analysis = exact(designFrom("section.type=imbalance&section.phase=80"), Scope::everything);
  EXPECT_NEAR(analysis.ellipticity.mean, std::tan(40 * kDegree), 1e-14);
  EXPECT_NEAR(analysis.axialRatio.p99, axialRatioAfter(5), 1e-12);
  EXPECT_NEAR(analysis.orientation.meanTilt, 45, 1e-9);
  EXPECT_EQ(analysis.rejects, 1);
  EXPECT_TRUE(analysis.ellipticityDensity.shares.empty() && analysis.tiltDensity.shares.empty());
}

TEST(Paper, ExampleHasTheTabledLosses) {
  struct Row {
    std::string errors;
    double estimate;
    double loss;
  };
  for (const Row& row : {Row{"&tolerances.inputAngle=10", 0.901, 9.922}, Row{kPapersSizeErrors, 0.026, 1.279},
                         Row{kPapersErrors, 0.927, 10.145}}) {
    const Analysis analysis = exact(paperDesign(row.errors));
    EXPECT_NEAR(100 * (1 - analysis.classical.meanEllipticity), row.estimate, 5e-4);
    EXPECT_NEAR(100 * (1 - analysis.ellipticity.mean), row.loss, 1e-3);
  }
}

TEST(Paper, ExampleHasMostTiltsNearAWall) {
  const std::vector<double> shares = exact(paperDesign(kPapersErrors), Scope::everything).tiltDensity.shares;
  double nearWall = 0;
  for (size_t bin = 0; bin < shares.size(); ++bin) nearWall += (bin + 3) % 18 < 6 ? shares[bin] : 0;
  EXPECT_NEAR(nearWall, 0.87, 0.005);
}

TEST(Paper, PhaseSpreadIsEquation14) {
  const double terms = std::sqrt(square(0.5 / 26.939933) + square(1.25 * 0.08 / 28.8) +
                                 square(4.5 * 0.08 / 18.9314553) + square((1 + 1.25 - 4.5) * 1e-4));
  EXPECT_NEAR(firstOrderOf(paperDesign(kPapersErrors)).phase, kPi / 2 / 2.6 * terms, 1e-8);
}

TEST(Paper, OptimumIsEquations15To17) {
  EXPECT_NEAR(optimalBeta(1.8), 1.18, 0.005);
  EXPECT_NEAR(optimalZeta(1.8), 0.84, 0.005);
  EXPECT_NEAR(32 * optimalZeta(1.8), 28.8 / 2 * std::sqrt((57.6 + 32) / (57.6 - 32)), 1e-12);
  EXPECT_NEAR(quarterWaveZeta(1.3, optimalBeta(1.3)), optimalZeta(1.3), 1e-12);
  EXPECT_NEAR(singleModeBeta(1.839), optimalBeta(1.839), 3e-4);
}

TEST(Paper, SeriesWithItsHalfIsGoodAwayFromCircular) {
  const Analysis analysis = exact(
      designFrom("section.type=imbalance&section.phase=60&inputAngle=60&tolerances.phase=3&tolerances.inputAngle=2"));
  const double shift = analysis.ellipticity.mean - analysis.nominal.ellipticity;
  EXPECT_NEAR(analysis.classical.meanEllipticity, analysis.ellipticity.mean, 0.01 * std::abs(shift));
  EXPECT_NEAR(analysis.classical.meanTilt, analysis.orientation.meanTilt, 1e-3);
}

TEST(Workings, ShowTheDesignsOwnNumbers) {
  const Design design = paperDesign(kPapersErrors);
  std::string text;
  for (const Working& line : workingsOf(Topic::optimum, design, exact(design))) text += line.formula.render();
  EXPECT_TRUE(holds(text, "√((1 + 1.8)/2) = 1.183"));
}

TEST(WavesAlong, FallBehindEvenlyToAQuarterTurn) {
  const std::vector<Jones> waves = wavesAlong(plateDesign(), 5);
  ASSERT_EQ(waves.size(), 5U);
  for (size_t i = 0; i < 5; ++i) EXPECT_NEAR(std::arg(waves[i].x / waves[i].y), evenlySpaced(0, kPi / 2, i, 5), 1e-12);
}

TEST(SampleWaves, OfATaperedSectionHaveItsMean) {
  const Design design = paperDesign(kPapersSizeErrors + "&section.taper=10&tolerances.taper=1");
  double loss = 0;
  for (const Stokes& wave : sampleWaves(design, 1024)) loss += (1 - ellipticity(wave)) / 1024;
  EXPECT_NEAR(loss / (1 - exact(design).ellipticity.mean), 1, 0.02);
}

TEST(ProductionRun, DoesNotDependOnHowItIsSplit) {
  for (const Design& design : {paperDesign(kPapersErrors), circularWith(0.1, 0.1, true)}) {
    ProductionRun whole(design, 3);
    whole.make(1000);
    ProductionRun split(design, 3);
    for (const uint64_t parts : {1, 255, 300, 0, 444}) split.make(parts);
    EXPECT_EQ(split.result().meanEllipticity, whole.result().meanEllipticity);
    EXPECT_EQ(split.result().tiltDensity.shares, whole.result().tiltDensity.shares);
    split.make(5000);
    EXPECT_EQ(split.firstParts().size(), ProductionRun::kKeptParts);
  }
}

TEST(ProductionRun, FillsItsHistogramsAsTheClosedFormDoes) {
  ProductionRun run(circularWith(1e-3, 1e-3, false), 1);
  run.make(200000);
  const Simulation simulation = run.result();
  ASSERT_EQ(simulation.tiltDensity.shares.size(), 36U);
  for (const double share : simulation.tiltDensity.shares) EXPECT_NEAR(share, 1.0 / 36, 0.0015);
  const Histogram& density = simulation.ellipticityDensity;
  ASSERT_EQ(density.shares.size(), 48U);
  const auto below = [&](size_t edge) {
    return std::exp(-square(std::log(evenlySpaced(density.from, density.to, edge, 49)) / 1e-3) / 2);
  };
  for (size_t i = 0; i < 48; ++i) EXPECT_NEAR(density.shares[i], below(i + 1) - below(i), 0.002) << i;
}

}  // namespace
}  // namespace phasing::samples

// The design tools against closed forms.
#include <gtest/gtest.h>

#include <cmath>
#include <complex>

#include "core/synthesis/allowance.h"
#include "core/synthesis/band.h"
#include "core/synthesis/budget.h"
#include "core/synthesis/optimum.h"
#include "core/synthesis/spread_charts.h"
#include "core/synthesis/sweep.h"
#include "core/synthesis/trim.h"
#include "tests/core/design_samples.h"

namespace phasing::samples {
namespace {

// The phase of a rectangular guide, in radians a millimetre.
double rateOf(double a, double b, double wavelength) {
  return 2 * kPi / wavelength * (std::sqrt(1 - square(wavelength / 2 / a)) - std::sqrt(1 - square(wavelength / 2 / b)));
}

// Equation (14) in degrees, with the paper's tolerances and wavelength.
double papersSpreadAt(double a, double b) {
  const double length = kPi / 2 / rateOf(a, b, 32);
  const auto termOf = [length](double side) {
    return 4 * length / 32 / (side / 16 * std::sqrt(square(side / 16) - 1));
  };
  return 90 / 2.6 *
         std::sqrt(square(0.5 / length) + square(termOf(a) * 0.08 / a) + square(termOf(b) * 0.08 / b) +
                   square((1 + termOf(a) - termOf(b)) * 1e-4));
}

Result<Allowance> allowed(const Design& design, const char* tolerance, double yield) {
  return allow(design, tolerance, yield, Effort::full).finish();
}

TEST(Optimum, IsTheLeastOfEquation14) {
  for (const double a : {22.0, 28.8, 31.0}) {
    double best = 16.5;
    for (int step = 1; 16.5 + step * 0.002 < a; ++step) {
      if (papersSpreadAt(a, 16.5 + step * 0.002) < papersSpreadAt(a, best)) best = 16.5 + step * 0.002;
    }
    Design design = paperDesign(kPapersErrors);
    design.stages[0].values[0] = a;
    const Optimum optimum = optimize(design, Effort::full).finish();
    ASSERT_TRUE(optimum.classical && optimum.best && optimum.singleMode);
    EXPECT_NEAR(optimum.classical->varied, 16 * std::sqrt((1 + a / 16) / 2), 1e-8);
    EXPECT_NEAR(optimum.classical->length, a / 2 * std::sqrt((2 * a + 32) / (2 * a - 32)), 1e-7);
    EXPECT_NEAR(optimum.best->varied, best, 0.01);
    EXPECT_NEAR(optimum.best->phaseSd / papersSpreadAt(a, best), 1, 2e-3);
    EXPECT_NEAR(optimum.singleMode->varied, std::min(best, 16 / std::sqrt(1 - square(16 / a))), 0.01);
    EXPECT_FALSE(optimum.singleMode->hasHigherMode);
  }
}

TEST(Optimum, WithABandSharesTheErrorBetweenItsEnds) {
  const Design design = paperDesign("&tolerances.length=0.001&band.from=9.2&band.to=9.6");
  const std::optional<Candidate> best = optimize(design, Effort::full).finish().singleMode;
  ASSERT_TRUE(best);
  const auto errorAt = [&](double frequency) {
    return best->length * rateOf(28.8, best->varied, kLightSpeed / frequency) / kDegree - 90;
  };
  EXPECT_NEAR(errorAt(9.2), best->worstError, 1e-3);
  EXPECT_NEAR(errorAt(9.6), -best->worstError, 1e-3);
}

TEST(Optimum, OfAnyGuideIsAValidDesignThatBeatsItsOwnSize) {
  SplitMix random(8);
  for (const SectionType* type : sectionTypes()) {
    SCOPED_TRACE(type->id());
    Design design{.stages = {randomStage(*type, random, 1, 90)}, .wavelength = kExampleWavelength};
    // With some tolerances left out, the spread can fall for ever.
    for (size_t i = 0; i < type->parameters().size(); ++i) {
      design.stages[0].tolerances[i] = type->parameters()[i].exampleTolerance;
    }
    const Optimum optimum = optimize(design, Effort::full).finish();
    ASSERT_EQ(optimum.best.has_value(), type->indexOf("taper").has_value());
    ASSERT_EQ(optimum.reason.empty(), optimum.best.has_value());
    if (!optimum.best) continue;
    Document document = documentOf(design);
    document.merge(optimum.best->edits);
    ASSERT_EQ(verdictOn(document), "accepted");
    const Analysis analysis = exact(*designOf(document));
    EXPECT_NEAR(std::abs(analysis.nominal.phase), 90, 1e-6);
    EXPECT_LE(analysis.phase.sd, exact(design).phase.sd);
  }
}

TEST(SpreadCharts, AreEquation14) {
  const SpreadTerms terms = spreadTermsOf(paperDesign(kPapersErrors)).finish();
  ASSERT_EQ(terms.terms.size(), 4U);
  ASSERT_GT(terms.varied.size(), 70U);
  for (size_t i = 0; i < terms.varied.size(); ++i) {
    EXPECT_NEAR(terms.total[i] / papersSpreadAt(28.8, terms.varied[i]), 1, 1e-4);
    EXPECT_EQ(terms.hasHigherMode[i], terms.varied[i] > 19.24281);
  }
  const SpreadMap map = spreadMapOf(paperDesign(kPapersErrors), Effort::draft).finish();
  ASSERT_FALSE(map.paperCurve.empty() || map.cutoffBorder.empty());
  for (const Point& point : map.paperCurve) EXPECT_NEAR(point.y, 16 * std::sqrt((1 + point.x / 16) / 2), 1e-6);
  for (const Point& point : map.cutoffBorder) EXPECT_NEAR(point.y, 16, 1e-6);
}

TEST(Budget, SharesTheVarianceOnTheSphere) {
  // An angle counts twice on the sphere, so the variances are as 4² to 3².
  const Design design = designFrom(
      "section.type=imbalance&section.phase=90&tolerances.phase=3&tolerances.inputAngle=2&axialRatioLimit=0.3");
  const std::vector<BudgetLine> lines = budgetOf(design, Effort::full).finish();
  ASSERT_EQ(lines.size(), 2U);
  EXPECT_EQ(lines[0].tolerance, "tolerances.inputAngle");
  EXPECT_NEAR(lines[0].share, 0.64, 1e-3);
  EXPECT_NEAR(lines[0].yieldWithout, 1 - beyond(2 * angleErrorFor(0.3) / (3 / 2.6)), 1e-4);
}

TEST(Budget, ExactLossGrowsAsTheErrorsAndThePapersAsTheirSquare) {
  const std::vector<ScaledMean> means =
      meanAgainstScale(plateDesign("&tolerances.inputAngle=0.01"), Effort::full).finish();
  const double sigma = 0.01 / 2.6 * kDegree;
  ASSERT_EQ(means.back().factor, 2);
  for (const ScaledMean& mean : means) {
    EXPECT_NEAR(1 - mean.exact, std::sqrt(2 / kPi) * 2 * mean.factor * sigma, 1e-3 * sigma);
    EXPECT_NEAR(1 - mean.classical, 2 * square(mean.factor * sigma), 1e-13);
  }
}

TEST(Allowance, OfOneErrorIsItsQuantile) {
  const double reach = angleErrorFor(1);
  EXPECT_NEAR(allowed(plateDesign(), "inputAngle", 0.99)->limit, reach * 2.6 / 2.575829, 1e-3);
  EXPECT_NEAR(allowed(plateDesign(), "inputAngle", 0.999999)->limit, reach * 2.6 / 4.891638, 1e-3);
  EXPECT_NEAR(allowed(plateDesign("&distribution=uniform"), "inputAngle", 0.8)->limit, reach / 0.8, 1e-3);
  const double lengthLimit = kLightSpeed / 10 * (2 * reach / 90) * 2.6 / 1.959964;
  EXPECT_NEAR(allowed(plateDesign("&tolerances.length=0.1"), "all", 0.95)->limit, lengthLimit / 0.1, 5e-3);
}

TEST(Allowance, SaysWhatIsInTheWay) {
  const Result<Allowance> blocked = allowed(paperDesign(kPapersErrors), "b", 0.99);
  EXPECT_TRUE(std::isnan(blocked->limit));
  EXPECT_TRUE(holds(blocked->reason.render(), "only 60."));
  EXPECT_TRUE(holds(allowed(plateDesign("&inputAngle=30"), "length", 0.5)->reason.render(), "Even a perfect part"));
  EXPECT_EQ(allowed(plateDesign(), "b", 0.9).problem().field, "tolerance");
  EXPECT_EQ(allowed(plateDesign(), "length", 1).problem().field, "yield");
}

TEST(Band, OfAPlateHasItsClosedForms) {
  const Design design = plateDesign("&tolerances.length=1&band.from=9.5&band.to=10.4");
  const Result<BandStudy> study = studyBand(design, Effort::full).finish();
  ASSERT_TRUE(study && study->withinLimit);
  const double reach = 2 * angleErrorFor(1) / 90;  // Relative, in the phase.
  EXPECT_NEAR(study->withinLimit->from, 10 * (1 - reach), 1e-6);
  EXPECT_NEAR(study->withinLimit->to, 10 * (1 + reach), 1e-6);
  const auto shareBetween = [&](double low, double high) {
    const double sigma = 1 / 2.6 / design.stages[0].values[1];
    return (beyond(((1 - reach) * 10 / low - 1) / sigma) - beyond(((1 + reach) * 10 / high - 1) / sigma)) / 2;
  };
  EXPECT_NEAR(study->yield, shareBetween(9.5, 10.4), 5e-4);
  for (const BandRow& row : study->rows) {
    EXPECT_NEAR(row.nominal, axialRatioAfter(4.5 * std::abs(row.frequency - 10)), 1e-9);
    EXPECT_NEAR(row.yield, shareBetween(row.frequency, row.frequency), 1e-4);
  }
}

TEST(Band, ThatReachesBelowCutoffPassesNothing) {
  const Result<BandStudy> study =
      studyBand(paperDesign(kPapersErrors + "&band.from=7&band.to=9.4"), Effort::draft).finish();
  EXPECT_EQ(study->yield, 0);
  ASSERT_FALSE(study->warnings.empty());
  EXPECT_STREQ(study->warnings[0].code, "below-cutoff");
}

TEST(Wideband, KeepsTheHandAndHoldsTheBandByJonesMatrices) {
  for (const double side : {1.0, -1.0}) {
    Design design = plateDesign("&band.from=8.5&band.to=11.5");
    design.inputAngle = 45 * side;
    const Result<Wideband> wideband = makeWideband(design).finish();
    ASSERT_TRUE(wideband);
    EXPECT_NEAR(wideband->worstBefore, axialRatioAfter(6.75), 1e-9);
    double worst = 0;
    for (size_t i = 0; i < 101; ++i) {
      std::complex<double> x = 1;  // Along the input, and then along each stage.
      std::complex<double> y = 0;
      double frame = design.inputAngle;
      for (const Stage& stage : wideband->design.stages) {
        const double turn = (stage.angle - std::exchange(frame, stage.angle)) * kDegree;
        const double phase = 2 * kPi * 0.25 * stage.values[1] * evenlySpaced(8.5, 11.5, i, 101) / kLightSpeed;
        const std::complex<double> along = x * std::cos(turn) + y * std::sin(turn);
        y = (y * std::cos(turn) - x * std::sin(turn)) * std::polar(1.0, -phase);
        x = along;
      }
      worst = std::max(worst, axialRatioAfter(std::acos(2 * side * (x * std::conj(y)).imag()) / 2 / kDegree));
    }
    EXPECT_NEAR(wideband->worstAfter, worst, 1e-3);
    EXPECT_LT(worst, wideband->worstBefore / 5);
  }
}

TEST(Sweep, OverFrequencyKeepsThePartAsBuilt) {
  const auto rows = sweep(paperWith({}), {"frequency", "7 GHz", 10.0, 4}, Effort::full).finish();
  ASSERT_TRUE(rows);
  EXPECT_EQ((*rows)[0].problem.field, "section.b");
  for (size_t i = 1; i < 4; ++i) {
    const SweepRow& row = (*rows)[i];
    ASSERT_TRUE(row.analysis);
    EXPECT_NEAR(row.analysis->nominal.phase,
                90 * rateOf(28.8, 18.93, kLightSpeed / row.value) / rateOf(28.8, 18.93, 32), 1e-9);
  }
  EXPECT_EQ(sweep(paperWith({}), {"section.c", 1.0, 2.0}, Effort::full).finish().problem().field, "parameter");
}

TEST(Trim, ScalesTheLengthByTheMeasuredPhase) {
  const Design design = plateDesign();
  const double length = design.stages[0].values[1];
  EXPECT_NEAR(trim(design, {.phase = 84.0 - 360})->length, length * 90 / 84, 1e-9);
  // A phase of 96° leaves the major axis at −45°.
  const Result<Trim> cut = trim(design, {.axialRatio = axialRatioAfter(3), .tilt = -45.0});
  EXPECT_NEAR(cut->change, length * (90.0 / 96 - 1), 1e-9);
  EXPECT_NEAR(cut->axialRatioAfter, 0, 1e-6);
}

TEST(Trim, CannotMendUnequalAmplitudesOrAWrongSign) {
  const Result<Trim> none = trim(plateDesign(), {.axialRatio = 1.0, .tilt = 0.0});
  EXPECT_NEAR(none->change, 0, 1e-9);
  EXPECT_NEAR(none->axialRatioAfter, 1, 1e-9);
  EXPECT_EQ(trim(plateDesign(), {.phase = -80.0}).problem().field, "phase");
}

}  // namespace
}  // namespace phasing::samples

// Every calculation on parts with ends, loss and mismatch.
#include <gtest/gtest.h>

#include <cmath>

#include "core/base/format.h"
#include "core/design/examples.h"
#include "core/statistics/monte_carlo.h"
#include "core/statistics/parts.h"
#include "core/synthesis/allowance.h"
#include "core/synthesis/band.h"
#include "core/synthesis/budget.h"
#include "core/synthesis/match.h"
#include "core/synthesis/optimum.h"
#include "core/synthesis/sweep.h"
#include "core/synthesis/trim.h"
#include "tests/core/real_samples.h"

namespace phasing::samples {
namespace {

const std::string kPerfectStage = "section.type=imbalance&section.phase=90";

TEST(Mismatch, OnAPerfectSectionGivesTheEchosAxialRatio) {
  // The echo returns crossed, bounces, and leaves with the other hand, with the size |Γ load·Γ cross|.
  const Analysis analysis =
      exact(designFrom(kPerfectStage + "&mismatch.load=14&mismatch.crossPort=6&mismatch.source=9"));
  EXPECT_NEAR(analysis.ellipticity.mean, 0.9 / 1.1, 1e-9);
  EXPECT_NEAR(analysis.nominal.ellipticity, 1, 1e-12);
  EXPECT_LT(analysis.orientation.resultant2, 1e-3);
}

TEST(Mismatch, OnOneSideOfAMatchedPartChangesNothing) {
  for (const char* side : {"&mismatch.load=10", "&mismatch.source=3&mismatch.crossPort=0"}) {
    const std::string design = kPerfectStage + "&tolerances.phase=5";
    EXPECT_NEAR(exact(designFrom(design + side)).ellipticity.mean, exact(designFrom(design)).ellipticity.mean, 2e-6);
  }
}

TEST(RealParts, SimulateAsTheyAnalyze) {
  for (const Design& design :
       {steppedDesign(kPapersSizeErrors + "&axialRatioLimit=0.15"), irisDesign(kIrisErrors + "&axialRatioLimit=0.4"),
        irisDesign(kIrisErrors + "&returnLossLimit=30"),
        steppedDesign(kPapersSizeErrors + "&mismatch.load=20&mismatch.crossPort=10&distribution=uniform"),
        paperDesign(kPapersSizeErrors + "&walls=3e5&axialRatioLimit=0.15")}) {
    SCOPED_TRACE(writeLink(documentOf(design), {}));
    const Analysis analysis = exact(design, Scope::moments);
    ProductionRun run(design, 3);
    run.make(20000);
    const Simulation simulation = run.result();
    EXPECT_GT(analysis.yield * (1 - analysis.yield), 0.02);
    EXPECT_NEAR(simulation.yield, analysis.yield, 4 * simulation.yieldStandardError);
    EXPECT_NEAR(simulation.meanEllipticity, analysis.ellipticity.mean, 4 * simulation.meanStandardError);
  }
}

TEST(Irises, EachHaveTheirOwnError) {
  double variance = 0;
  for (size_t iris = 0; iris < 4; ++iris) {
    const auto phaseWith = [iris](double error) {
      Design design = irisDesign();
      design.stages[0].lists[1].values[iris] += error;
      return nominalOf(design).phase;
    };
    variance += square((phaseWith(0.01) - phaseWith(-0.01)) / 2);
  }
  EXPECT_NEAR(exact(irisDesign("&tolerances.heights=0.026")).phase.sd / std::sqrt(variance), 1, 0.01);
}

TEST(Irises, HaveOneBudgetLineForEachTolerance) {
  const auto lines =
      budgetOf(irisDesign(kIrisErrors + "&mismatch.load=40&mismatch.crossPort=3"), Effort::draft).finish();
  ASSERT_EQ(lines.size(), 4U);
  EXPECT_EQ(lines[0].tolerance, "mismatch");
  EXPECT_EQ(lines[1].tolerance, "tolerances.heights");
}

TEST(ReturnLossLimit, FailsAPartThatReflectsTooMuch) {
  const Match match = nominalOf(steppedDesign()).match;
  const double worse = std::min(match.returnLossX, match.returnLossY);
  EXPECT_EQ(exact(steppedDesign("&returnLossLimit=" + phasing::exact(worse - 0.01))).yield, 1);
  const Design failing = steppedDesign("&tolerances.a=0.01&returnLossLimit=" + phasing::exact(worse + 1));
  EXPECT_EQ(exact(failing).yield, 0);
  EXPECT_TRUE(holds(allow(failing, "a", 0.9, Effort::draft).finish()->reason.render(), "return loss"));
}

TEST(Allowance, OfIrisesGivesTheYield) {
  const Design design = irisDesign("&frequency=10.7&axialRatioLimit=0.3");
  Document document = documentOf(design);
  document.merge(allow(design, "heights", 0.9, Effort::full).finish()->edits);
  EXPECT_NEAR(exact(*designOf(document), Scope::yield).yield, 0.9, 0.004);
}

TEST(Optimum, WithEndsWeighsTheirImbalance) {
  const Design design = paperDesign(kPapersSizeErrors + "&model=full-wave");
  const Optimum optimum = optimize(design, Effort::draft).finish();
  ASSERT_TRUE(optimum.best && optimum.classical);
  const auto lossOf = [](const Candidate& candidate) {
    Document document = paperWith(documentFrom(kPapersSizeErrors + "&model=full-wave"));
    document.merge(candidate.edits);
    const Analysis analysis = exact(*designOf(document), Scope::moments);
    EXPECT_NEAR(analysis.nominal.phase, 90, 1e-3);
    return 1 - analysis.ellipticity.mean;
  };
  const Optimum matched = optimize(paperDesign(kPapersSizeErrors), Effort::draft).finish();
  EXPECT_LT(lossOf(*optimum.best), lossOf(*matched.best));
  EXPECT_LT(lossOf(*optimum.best), lossOf(*optimum.classical));
}

TEST(Trim, WithEndsFindsTheTrueLength) {
  // The reference model's lag for this length, and its length for 90°.
  const Result<Trim> result = trim(steppedDesign("&section.length=26.931"), {.phase = 98.2073685});
  ASSERT_TRUE(result);
  EXPECT_NEAR(result->length, 23.7291748, 0.02);
  EXPECT_NEAR(result->axialRatioAfter, nominalOf(steppedDesign()).axialRatio, 0.01);
}

TEST(Band, WithEndsKeepsTheBuiltLength) {
  const Design design = steppedDesign("&section.length=auto&band.from=9.3&band.to=9.45&tolerances.b=0.05");
  const BandStudy study = *studyBand(design, Effort::draft).finish();
  const Design asBuilt = steppedDesign("&section.length=23.729");
  for (const BandRow& row : {study.rows.front(), study.rows.back()}) {
    EXPECT_NEAR(row.nominal, nominalOf(atFrequency(asBuilt, row.frequency)).axialRatio, 0.02);
  }
  ASSERT_TRUE(study.withinLimit);
  EXPECT_NEAR(nominalOf(atFrequency(asBuilt, study.withinLimit->to)).axialRatio, 1, 0.02);

  const auto rows = sweep(documentOf(steppedDesign()), {"frequency", 9.3, 9.45, 2}, Effort::full).finish();
  EXPECT_NEAR(rows->back().analysis->nominal.axialRatio, study.rows[study.rows.size() - 2].nominal, 0.02);
}

TEST(Band, BelowTheFeedsCutoffHasNoPassingPart) {
  const BandStudy study =
      *studyBand(steppedDesign("&section.feed=16.5&band.from=9&band.to=9.5"), Effort::draft).finish();
  EXPECT_EQ(study.yield, 0);
  EXPECT_STREQ(study.warnings.front().code, "below-cutoff");
}

TEST(MatchStudy, HasEnvelopesAroundTheNominalPart) {
  const MatchStudy study =
      *studyMatch(steppedDesign(kPapersSizeErrors + "&section.length=26.931"), Effort::draft).finish();
  const MatchRow& middle = study.rows[study.rows.size() / 2];
  EXPECT_NEAR(middle.phase, 98.207, 0.3);
  EXPECT_NEAR(middle.phaseWithoutEnds, 90, 0.01);
  EXPECT_NEAR(middle.nominal.returnLossY, 10.446, 0.1);
  EXPECT_LT(middle.low.returnLossY, middle.nominal.returnLossY);
  EXPECT_GT(middle.high.returnLossY, middle.nominal.returnLossY);
}

TEST(HigherMode, IsExcitedOnlyWithTheSymmetryOfTheWave) {
  // In a square, H11 propagates from a side of λ/√2, and H12 from λ·√5/2 = 35.78 mm.
  for (const double feed : {23.0, 35.7, 35.9}) {
    const std::vector<Warning> warnings = exact(steppedDesign("&section.feed=" + phasing::exact(feed))).warnings;
    ASSERT_EQ(warnings.size(), 1U);
    EXPECT_EQ(warnings[0].isExcited, feed > 35.78);
    EXPECT_EQ(bool(holds(warnings[0].message.render(), "smaller")), feed > 35.78);
  }
  const Match match = nominalOf(steppedDesign("&section.feed=38")).match;
  EXPECT_LT(std::pow(10, -match.returnLossY / 10) + std::pow(10, -match.insertionLossY / 10), 0.99);
}

TEST(HigherMode, OfCarmaIsOneQuietNote) {
  const auto* carma = std::find_if(examples().data(), examples().data() + examples().size(),
                                   [](const Example& example) { return std::string_view(example.id) == "carma"; });
  const std::vector<Warning> warnings = analyze(*designOf(carma->document), Effort::draft).finish().warnings;
  ASSERT_EQ(warnings.size(), 1U);
  EXPECT_FALSE(warnings[0].isExcited);
  EXPECT_TRUE(holds(warnings[0].message.render(), "Stages 1, 2"));
}

TEST(Walls, OfEveryRoundGuideLoseWhatTheTextbookGives) {
  // Pozar's (3.133) for H11 in 100 mm of a 22 mm copper tube at 30 mm, where Rs = 26.08 mΩ.
  const double nearness = square(1.8411837813 / 11 * 30 / (2 * kPi));
  const double nepers =
      100 * 0.02608 / 376.73 * (nearness + 1 / (square(1.8411837813) - 1)) / (11 * std::sqrt(1 - nearness));
  for (const std::string shape : {"faceted&section.diameter=22&section.depth=0", "elliptical&section.a=22&section.b=22",
                                  "elliptical&section.diameter=22&section.squeeze=0"}) {
    const Match match = nominalOf(designFrom("section.type=" + shape +
                                             "&section.length=60&section.taper=20&wavelength=30&walls=copper"))
                            .match;
    EXPECT_NEAR(match.insertionLossX / (8.6859 * nepers), 1, 1e-3) << shape;
    EXPECT_NEAR(match.insertionLossY / (8.6859 * nepers), 1, 1e-3) << shape;
  }
}

TEST(Walls, OfAGuideWithNoVaneLoseWhatARectangleDoes) {
  const std::string sizes = "&section.a=22&section.b=19&section.length=50&wavelength=30&walls=brass";
  const Nominal vane = nominalOf(designFrom("section.type=vane&section.thickness=0&section.permittivity=3" + sizes));
  const Nominal empty = nominalOf(designFrom("section.type=rectangular" + sizes));
  EXPECT_NEAR(vane.match.insertionLossX, empty.match.insertionLossX, 1e-9);
  EXPECT_NEAR(vane.match.insertionLossY, empty.match.insertionLossY, 1e-9);
  EXPECT_NEAR(vane.phase, empty.phase, 1e-7);
}

TEST(HigherMode, ThatARoundGuideLaunchesIsE11) {
  // It begins at 3.8317·c/(π·D) = 18.28 GHz.
  const std::string tube = "section.type=faceted&section.diameter=20&section.depth=0.001&section.length=9&frequency=";
  EXPECT_FALSE(exact(designFrom(tube + "18.2")).warnings.back().isExcited);
  const Warning warning = exact(designFrom(tube + "18.4")).warnings.back();
  EXPECT_TRUE(warning.isExcited);
  EXPECT_TRUE(holds(warning.message.render(), "E11 propagates above 18.28 GHz"));
}

TEST(FullWave, SaysWhichTypesStayMatched) {
  const Analysis analysis = exact(plateDesign("&model=full-wave"));
  ASSERT_EQ(analysis.warnings.size(), 1U);
  EXPECT_STREQ(analysis.warnings[0].code, "stays-matched");
  EXPECT_NEAR(analysis.nominal.phase, 90, 1e-9);
}

}  // namespace
}  // namespace phasing::samples

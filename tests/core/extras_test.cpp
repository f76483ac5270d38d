// The keys for irises, feeds, gaps, walls and mismatch: how they are read, written and refused.
#include <gtest/gtest.h>

#include "core/design/editing.h"
#include "core/synthesis/allowance.h"
#include "core/synthesis/sweep.h"
#include "tests/core/real_samples.h"

namespace phasing::samples {
namespace {

TEST(Extras, ComeBackWholeFromADocumentAndALink) {
  for (const Design& design :
       {steppedDesign("&section.gap=4&section.lag=180&tolerances.gap=0.1&tolerances.feed=0.02&walls=gold"),
        irisDesign(kIrisErrors + "&model=full-wave&mismatch.load=20&mismatch.crossPort=0&returnLossLimit=25")}) {
    EXPECT_EQ(designFrom(writeLink(documentOf(design), {})), design);
  }
}

TEST(Extras, AreLeftOutOfADesignThatHasNone) {
  const Document document = documentOf(paperDesign());
  for (const Document::Entry& entry : document.entries()) {
    for (const char* key : {"feed", "gap", "lag", "model", "walls", "mismatch", "returnLoss"}) {
      EXPECT_FALSE(holds(entry.path, key));
    }
  }
}

TEST(Extras, AreReadAsPeopleWriteThem) {
  for (const char* walls : {"Copper", "медь", "5.8e7", "5.8e7 S/m", "58 MS/m"}) {
    EXPECT_EQ(designOf(paperWith({{"walls", walls}}))->conductivity, 5.8e7) << walls;
  }
  EXPECT_EQ(paperDesign("&model=Full Wave").model, WaveModel::fullWave);
  EXPECT_NEAR(nominalOf(paperDesign("&section.lag=λ/2")).phase, 180, 1e-9);
  EXPECT_DOUBLE_EQ(paperDesign("&model=full-wave").stages[0].values[4], (28.8 + 18.9314553) / 2);
}

TEST(Extras, AreRefusedByTheirField) {
  const std::string paper = writeLink(paperWith({}), {});
  const std::string fullWave = paper + "&model=full-wave";
  for (const auto& [link, verdict] : std::initializer_list<std::pair<std::string, const char*>>{
           {paper + "&model=exact", "model: “exact” is not a choice here. Use one of: matched, full-wave"},
           {paper + "&walls=wood", "walls: “wood” is neither a conductivity nor a known metal"},
           {paper + "&walls=58", "walls: 58 is too small"},
           {paper + "&mismatch.load=-20", "mismatch.load: −20 dB is too small"},
           {paper + "&mismatch=20", "mismatch: “20” stands where a group of keys belongs"},
           {paper + "&section.feed=16", "section.feed: 16 mm is at or below cutoff"},
           {paper + "&tolerances.gap=1", "tolerances.gap: ±1 mm is as large as the value itself"},
           {fullWave + "&section.feed=70", "section.feed: 70 mm is outside the range of the full-wave model"},
           {fullWave + "&section.b=28.8", "section.length: Both polarizations travel alike"},
           {"section.type=imbalance&section.phase=90&section.gap=3", "section.gap: A gap needs a wavelength"},
           {kFourIrises + "&section.heights.4=2", "section.gaps: This list has 3 numbers, and these irises need 4"},
           {kFourIrises + "&section.heights.24=2", "section.heights: Give a list of 1 to 24 heights"},
           {kFourIrises + "&section.heights.1=10", "section.heights.1: 10 mm is outside the range"},
           {kFourIrises + "&section.heights.1=x", "section.heights.1: “x” is not a number"},
           {kFourIrises + "&section.heights.1.0=3", "section.heights.1.0: This takes a list of single values"},
           {kFourIrises + "&section.thickness=30", "section.thickness: 30 mm is outside the range"},
           {kFourIrises + "&section.b=12", "section.b: 12 mm is at or below cutoff"},
           {kFourIrises + "&tolerances.heights=1%", "tolerances.heights: A share or a fit would be a different size"},
           {kFourIrises + "&tolerances.heights=2.5", "tolerances.heights: ±2.5 mm is as large as the value itself"},
           {"section.type=iris&section.a=21&section.b=21&section.thickness=1&frequency=11",
            "section.heights: Give a list"}}) {
    EXPECT_TRUE(holds(verdictOn(documentFrom(link)), verdict));
  }
}

TEST(Irises, KeepTheirEndsAndTheirSymmetryAsTheirNumberChanges) {
  for (const size_t count : {1, 2, 3, 5, 24}) {
    Document document = documentFrom(kFourIrises);
    resizeLists(document, "section", count);
    ASSERT_EQ(verdictOn(document), "accepted") << count;
    const std::vector<double> heights = designOf(document)->stages[0].lists[1].values;
    EXPECT_EQ(heights.size(), count);
    EXPECT_EQ(heights.front(), 2.18);
    EXPECT_TRUE(std::equal(heights.begin(), heights.end(), heights.rbegin()));
    resizeLists(document, "section", 4);
    EXPECT_EQ(verdictOn(document), "accepted") << count;
  }
}

TEST(Irises, StartFromAQuarterWaveAtAnyWavelength) {
  for (const double wavelength : {32.0, 3.0, 214.0}) {
    Document document = paperWith({{"wavelength", wavelength}});
    changeType(document, "section", type("iris"));
    EXPECT_NEAR(nominalOf(*designOf(document)).phase, 90, wavelength == 32 ? 0.005 : 0.3) << wavelength;
  }
}

TEST(Irises, CanBeSweptOneByOneAndGivenIsoTolerances) {
  const auto rows = sweep(documentFrom(kFourIrises), {"section.heights.1", 3.21, 9.0, 2}, Effort::full).finish();
  EXPECT_NEAR(rows->front().analysis->nominal.phase, 87.356, 0.05);
  EXPECT_EQ(rows->back().problem.field, "section.heights.1");
  const Document edits = *isoTolerances(irisDesign(), IsoClass::fine);
  EXPECT_EQ(edits.text("tolerances.heights"), "0.05");
  EXPECT_EQ(edits.text("tolerances.gaps"), "0.1");
}

}  // namespace
}  // namespace phasing::samples

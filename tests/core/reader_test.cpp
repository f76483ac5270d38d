#include "core/design/reader.h"

#include <gtest/gtest.h>

#include <initializer_list>
#include <utility>

#include "core/design/fields.h"
#include "tests/core/section_samples.h"

namespace phasing::samples {
namespace {

using Cases = std::initializer_list<std::pair<const char*, const char*>>;

void expectEditsGive(Cases cases) {
  for (const auto& [edits, verdict] : cases)
    EXPECT_TRUE(holds(verdictOn(paperWith(documentFrom(edits))), verdict)) << edits;
}

void expectSectionsGive(Cases cases) {
  for (const auto& [section, verdict] : cases) {
    const std::string link = std::string("section.length=auto&wavelength=32&section.type=") + section;
    EXPECT_TRUE(holds(verdictOn(documentFrom(link)), verdict)) << section;
  }
}

Design paperDesignWith(std::string_view edits) {
  const Result<Design> design = designOf(paperWith(documentFrom(edits)));
  EXPECT_TRUE(design) << said(design.problem());
  return design ? *design : Design{{Stage{}}};
}

Document cascadeOf(size_t stages) {
  Document document{{"section.type", "cascade"}};
  for (size_t index = 0; index < stages; ++index) {
    document.merge({{stagePathOf(index) + ".type", "imbalance"}, {stagePathOf(index) + ".phase", 90.0}});
  }
  return document;
}

TEST(Reader, FillsDefaultsAndTheAutomaticLength) {
  const Design design = paperDesignWith("section.b=18.9314553&section.length= АВТО&tolerances.length=1%");
  EXPECT_TRUE(design.stages[0].hasAutoLength);
  EXPECT_NEAR(design.stages[0].values[2], 26.9399331, 1e-6);
  EXPECT_NEAR(design.stages[0].tolerances[2], 0.269399331, 1e-8);
  EXPECT_EQ(design.inputAngle, 45);
  EXPECT_EQ(design.coverage, 2.6);
  EXPECT_EQ(design.axialRatioLimit, 1);
  EXPECT_EQ(design.distribution, Distribution::normal);
  EXPECT_FALSE(design.band);
}

TEST(Reader, SaysWhatWouldWork) {
  expectEditsGive(
      {{"section.b=15", "section.b: 15 mm is at or below cutoff for a wavelength of 32 mm. Use more than 16 mm."},
       {"section.b=16", "section.b: 16 mm is at or below cutoff"},
       {"section.a=1 cm", "section.a: 10 mm is at or below cutoff"},
       {"section.b=28.8", "section.length: Both polarizations travel alike"},
       {"section.length=0", "section.length: 0 mm is too small. Use more than 0 mm."},
       {"section.taper=-1", "section.taper: −1 mm is too small. Use at least 0 mm."},
       {"section.a=auto", "section.a: “auto” is not a number"},
       {"coverage=0", "coverage: 0 is too small. Use at least 0.1."},
       {"distribution=poisson",
        "distribution: “poisson” is not a choice here. Use one of: normal, uniform, triangular, inspected."},
       {"frequency=10", "frequency: Give a wavelength or a frequency, not both."},
       {"section.length=20&tolerances.length=20", "tolerances.length: ±20 mm is as large as the value itself"},
       {"tolerances.wavelength=1", "tolerances.wavelength: ±100% is as large"},
       {"tolerances.frequency=0.001", "tolerances.frequency: Give this as tolerances.wavelength"},
       {"section.type= Rectangular&distribution=UNIFORM&format=1", "accepted"}});
}

TEST(Reader, HoldsEachTypeToItsRange) {
  expectSectionsGive(
      {{"elliptical&section.a=60&section.b=24", "accepted"},
       {"elliptical&section.a=60&section.b=23.9",
        "section.b: 23.9 mm is outside the model's range, an axis ratio of 0.4 to 2.5. Use from 24 mm to 150 mm."},
       {"elliptical&section.a=23.9&section.b=60", "section.a: 23.9 mm is outside"},
       {"elliptical&section.a=24&section.b=18", "section.b: 18 mm is at or below cutoff"},
       {"elliptical&section.diameter=60&section.squeeze=28", "section.squeeze: 28 mm is outside"},
       {"elliptical&section.diameter=60&section.squeeze=-22", "section.squeeze: −22 mm is outside"},
       {"elliptical&section.diameter=20&section.squeeze=2", "section.squeeze: 2 mm takes the guide below cutoff"},
       {"elliptical&section.diameter=22&section.squeeze=1&tolerances.squeeze=2", "accepted"},
       {"elliptical&section.diameter=22&section.squeeze=1&tolerances.squeeze=23",
        "tolerances.squeeze: 23 mm is too large. Use at most 22 mm."},
       {"elliptical&section.diameter=20", "section.squeeze: Squeeze is missing"},
       {"elliptical&section.diameter=22&section.squeeze=1&section.a=24", "section.a: The key “a” is unknown"},
       {"faceted&section.diameter=30&section.depth=6", "accepted"},
       {"faceted&section.diameter=30&section.depth=6.1",
        "section.depth: 6.1 mm is outside the model's range, 0 to 0.4 of the radius. Use at most 6 mm."},
       {"faceted&section.diameter=18&section.depth=0",
        "section.diameter: 18 mm is at or below cutoff for a wavelength of 32 mm. Use more than 18.755 mm."},
       {"vane&section.a=20&section.b=20&section.thickness=21&section.permittivity=2",
        "section.thickness: 21 mm is too large"},
       {"vane&section.a=20&section.b=20&section.thickness=2&section.permittivity=0.9",
        "section.permittivity: 0.9 is too small"},
       {"vane&section.a=15&section.b=20&section.thickness=4&section.permittivity=3", "accepted"},
       {"vane&section.a=15&section.b=20&section.thickness=4&section.permittivity=3&section.taper=5",
        "section.a: 15 mm is at or below cutoff for a wavelength of 32 mm. Use more than 16 mm."},
       {"plate&section.birefringence=0", "section.length: Both polarizations"},
       {"round", "section.type: “round” is not a choice here. Use one of: rectangular, iris, elliptical, faceted"}});
}

TEST(Reader, BoundsEveryMagnitude) {
  expectEditsGive({{"section.a=1e200", "section.a: 1e+200 mm is too large"},
                   {"wavelength=1e-200", "wavelength: 1e-200 mm is too small"},
                   {"section.length=1e8", "section.length: This gives a phase of"},
                   {"inputAngle=-1e8", "inputAngle: −100000000° is too small"},
                   {"tolerances.inputAngle=1e300", "tolerances.inputAngle: 1e+300° is too large"}});
  EXPECT_EQ(paperDesignWith("tolerances.a=1e-200").stages[0].tolerances[0], 0);
}

TEST(Reader, SuggestsTheNearestKey) {
  expectEditsGive({{"tolerances.lenght=1",
                    "tolerances.lenght: The key “lenght” is unknown here. The nearest is tolerances.length."},
                   {"tolerance.a=1", "tolerance: The key “tolerance” is unknown here. The nearest is tolerances."},
                   {"inputangle=1", "The nearest is inputAngle."},
                   {"section.A=1", "The nearest is section.a."},
                   {"section.coverage=3", "The nearest is coverage."},
                   {"section.tolerances.a=1",
                    "section.tolerances: The key “tolerances” is unknown here. The nearest is tolerances."},
                   {"section.a.value=1", "section.a: This takes one value"},
                   {"tolerances=true", "tolerances: “true” stands where a group of keys belongs"}});
}

TEST(Reader, RefusesALaterFormatBeforeAllElse) {
  const Reading reading = read({{"shape", "new"}, {"format", 2.0}});
  ASSERT_EQ(reading.problems.size(), 1U);
  EXPECT_TRUE(holds(said(reading.problems[0]), "format: This design is in format 2"));
  expectEditsGive({{"format=0", "format: “0” is not a choice"}, {"format=one", "format: “one” is not a choice"}});
}

TEST(Reader, ReportsEachBadFieldOnceAndUnderstandsTheRest) {
  const Reading reading =
      read(paperWith(documentFrom("section.a=wide&section.b=2 cm&coverage=-1&tolerances.length=1%")));
  ASSERT_EQ(reading.problems.size(), 2U);
  EXPECT_EQ(reading.problems[0].field, "section.a");
  EXPECT_EQ(reading.problems[1].field, "coverage");
  EXPECT_EQ(reading.understood.text("section.b"), "20");
  EXPECT_EQ(reading.understood.text("inputAngle"), "45");
  EXPECT_EQ(reading.understood.find("section.length"), nullptr);
  EXPECT_EQ(reading.understood.find("tolerances.length"), nullptr);
}

TEST(Reader, NeedsASourceUnlessEveryStageIsAnImbalance) {
  Document document = paperWith({});
  document.erase("wavelength");
  EXPECT_EQ(verdictOn(document), "wavelength: Give a wavelength or a frequency.");
  document.set("frequency", "9368.5143125 MHz");
  EXPECT_DOUBLE_EQ(designOf(document)->wavelength, 32);
  EXPECT_EQ(designOf(cascadeOf(2))->wavelength, 0);
}

TEST(Reader, TakesTheSourcesToleranceAsAShareOrASize) {
  for (const char* text : {"1e-4", "100 ppm", "0.01%", "3.2 µm", "±936.85143125 kHz"}) {
    EXPECT_NEAR(paperDesignWith(std::string("tolerances.wavelength=") + text).wavelengthTolerance, 1e-4, 1e-18) << text;
  }
}

TEST(Reader, TakesABandInFrequenciesOrWavelengths) {
  EXPECT_EQ(paperDesignWith("band.from=9&band.to=9500 MHz").band, (Band{9, 9.5}));
  EXPECT_EQ(paperDesignWith("band.from=3 cm&band.to=4 cm").band, (Band{kLightSpeed / 40, kLightSpeed / 30}));
  expectEditsGive({{"band.from=9", "band.to: A band needs both"},
                   {"band.from=9&band.to=9", "band.to: 9 GHz is too small"},
                   {"band.from=0 mm&band.to=9", "band.from: "}});
}

TEST(Reader, ReadsTheStagesOfACascade) {
  Document document = cascadeOf(2);
  document.merge(documentFrom(
      "section.stages.1.angle=74°30'&section.stages.1.tolerances.angle=0.2&section.stages.0.tolerances.phase=2"));
  const Design design = *designOf(document);
  EXPECT_TRUE(design.isCascade);
  EXPECT_EQ(design.stages[0].tolerances[0], 2);
  EXPECT_EQ(design.stages[1].angle, 74.5);
  EXPECT_EQ(design.stages[1].angleTolerance, 0.2);
  EXPECT_EQ(fieldsOf(document).stages[1].fields.back().name.render(), "Angle, stage 2");

  for (const auto& [edits, verdict] :
       Cases{{"tolerances.phase=1", "tolerances.phase: The key"},
             {"section.stages.1.type=cascade", "section.stages.1.type: “cascade” is not"},
             {"section.stages.3.type=imbalance", "section.stages.2.type: The type is missing"},
             {"section.stages.01.phase=1", "section.stages.01: The key"}}) {
    Document edited = document;
    edited.merge(documentFrom(edits));
    EXPECT_TRUE(holds(verdictOn(edited), verdict));
  }
}

TEST(Reader, RefusesWhatIsPastItsLimits) {
  EXPECT_EQ(verdictOn(cascadeOf(kMostStages)), "accepted");
  for (const size_t stages : {0, 17, 400}) {
    EXPECT_EQ(verdictOn(cascadeOf(stages)), "section.stages: A cascade needs a list of 1 to 16 stages.");
  }
  EXPECT_TRUE(holds(verdictOn({{"section.type", "cascade"}, {"section.stages", "[]"}}), "section.stages: A cascade"));
  Document crowded;
  for (int key = 0; key < 501; ++key) crowded.set(std::to_string(key), 1.0);
  EXPECT_TRUE(holds(verdictOn(crowded), "more than 500 values"));
  EXPECT_TRUE(holds(verdictOn({}), "section.type: The type is missing"));
}

}  // namespace
}  // namespace phasing::samples

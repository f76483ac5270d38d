#include "core/design/editing.h"

#include <gtest/gtest.h>

#include "core/design/fields.h"
#include "tests/core/section_samples.h"

namespace phasing::samples {
namespace {

// An imbalance for each phase, with a tolerance of a hundredth of it.
Document stagesWith(std::initializer_list<double> phases) {
  Document document{{"section.type", "cascade"}};
  size_t index = 0;
  for (const double phase : phases) {
    const std::string path = stagePathOf(index++);
    document.merge(
        {{path + ".type", "imbalance"}, {path + ".phase", phase}, {path + ".tolerances.phase", phase / 100}});
  }
  return document;
}

TEST(Editing, ChangesAnyTypeIntoAnyOtherAtAnyWavelength) {
  for (const char* wavelength : {"632.8 nm", "32", "2 m"}) {
    Document document = paperWith({{"wavelength", wavelength}, {"tolerances.inputAngle", "1°30'"}});
    for (const SectionType* from : sectionTypes()) {
      for (const SectionType* to : sectionTypes()) {
        changeType(document, "section", *from);
        changeType(document, "section", *to);
        ASSERT_EQ(verdictOn(document), "accepted") << to->id();
        EXPECT_EQ(designOf(document)->stages[0].type, to);
      }
    }
    EXPECT_EQ(document.text("wavelength"), wavelength);
    EXPECT_EQ(document.text("tolerances.inputAngle"), "1°30'");
  }
}

TEST(Editing, KeepsAStagesAngleAndAddsASourceWhenItIsNeeded) {
  Document document = stagesWith({10, 20});
  document.merge({{"section.stages.1.angle", "15°"}, {"section.stages.1.tolerances.angle", 0.2}});
  changeType(document, "section.stages.1", type("vane"));
  ASSERT_EQ(verdictOn(document), "accepted");
  EXPECT_EQ(document.text("section.stages.1.angle"), "15°");
  EXPECT_EQ(document.text("section.stages.1.tolerances.angle"), "0.2");
  EXPECT_EQ(document.text("section.stages.0.phase"), "10");
  changeType(document, "section", type("plate"));
  EXPECT_FALSE(designOf(document)->isCascade);
}

TEST(Editing, MakesACascadeOfTheSameSection) {
  Document document = paperWith(documentFrom("tolerances.b=3 mil&tolerances.inputAngle=2&tolerances.wavelength=1e-4"));
  Design expected = *designOf(document);
  expected.isCascade = true;
  makeCascade(document);
  makeCascade(document);
  EXPECT_EQ(*designOf(document), expected);
  EXPECT_EQ(document.text("section.stages.0.tolerances.b"), "3 mil");
}

TEST(Editing, AddsRemovesAndSwapsStages) {
  Document document = stagesWith({10, 20, 30});
  swapStages(document, 0, 2);
  swapStages(document, 0, 3);
  EXPECT_TRUE(sameEntries(document, stagesWith({30, 20, 10})));
  removeStage(document, 1);
  addStage(document);
  EXPECT_TRUE(sameEntries(document, stagesWith({30, 10, 10})));
  for (int times = 0; times < 20; ++times) addStage(document);
  EXPECT_EQ(designOf(document)->stages.size(), kMostStages);
  for (int times = 0; times < 20; ++times) removeStage(document, 0);
  EXPECT_TRUE(sameEntries(document, stagesWith({10})));
}

TEST(Editing, GivesTheSourceEitherWayAndBack) {
  for (const double frequency : {10.368, 9.37, 230.0, 1.420405, 12.2, 0.435}) {
    Document document{{"frequency", frequency}};
    giveSourceAs(document, Kind::length);
    EXPECT_EQ(document.find("frequency"), nullptr);
    EXPECT_NEAR(wavelengthIn(document) * frequency / kLightSpeed, 1, 1e-7);
    giveSourceAs(document, Kind::frequency);
    EXPECT_NEAR(kLightSpeed / wavelengthIn(document), frequency, 1e-7 * frequency);
  }
  Document document{{"wavelength", 32.0}};
  giveSourceAs(document, Kind::frequency);
  giveSourceAs(document, Kind::length);
  EXPECT_EQ(document, (Document{{"wavelength", 32.0}}));
}

TEST(Editing, MovesASourceThatItCannotRead) {
  Document document{{"wavelength", "10 GHz"}};
  giveSourceAs(document, Kind::frequency);
  EXPECT_EQ(document, (Document{{"frequency", "10 GHz"}}));
}

}  // namespace
}  // namespace phasing::samples

#include "core/design/link.h"

#include <gtest/gtest.h>

#include <array>

#include "core/design/examples.h"
#include "tests/core/section_samples.h"

namespace phasing::samples {
namespace {

constexpr std::array<std::string_view, 2> kTabs = {"optimum", "band"};

Link opened(std::string_view fragment) { return readLink(fragment, kTabs); }
std::string linkTo(const Document& design) { return writeLink(design, {{"tab", "optimum"}}); }

TEST(Link, IsReadable) {
  EXPECT_EQ(writeLink(paperWith({{"tolerances.b", "1/64 in"}}), {{"tab", "band"}, {"lang", "uk"}}),
            "section.type=rectangular&section.a=28.8&link=1&section.b=18.93&section.length=auto&wavelength=32"
            "&tolerances.b=1/64%20in&lang=uk&tab=band");
}

TEST(Link, CarriesAnyText) {
  const Document design =
      paperWith({{"section.a", "28,8 мм"}, {"section.b", "a&b=c#d%41+\"<e>\n"}, {"odd key=", ""}, {"coverage", 1e21}});
  const Link link = opened("#" + linkTo(design));
  EXPECT_TRUE(link.damage.empty());
  EXPECT_TRUE(sameEntries(link.design, design));
  EXPECT_EQ(*link.design.find("coverage"), Value(1e21));
  EXPECT_EQ(link.view, (Document{{"tab", "optimum"}}));
}

TEST(Link, AndDocumentKeepRandomDesignsOfEveryType) {
  SplitMix random(2);
  for (int trial = 0; trial < 100; ++trial) {
    Design design{
        .isCascade = trial % 2 == 0, .wavelength = uniform(random, 31, 32), .inputAngle = uniform(random, -90, 90)};
    design.band = Band{9, uniform(random, 10, 11)};
    design.stages.resize(design.isCascade ? 1 + random.next() % 8 : 1);
    for (Stage& stage : design.stages) {
      stage.type = sectionTypes()[random.next() % sectionTypes().size()];
      stage.values = near(*stage.type, random, 0.03);
      stage.tolerances[0] = uniform(random, 0, 0.1);
      stage.angle = design.isCascade ? uniform(random, -90, 90) : 0;
    }
    const Result<Design> again = designOf(opened(linkTo(documentOf(design))).design);
    ASSERT_TRUE(again) << said(again.problem());
    EXPECT_EQ(*again, design);
  }
}

TEST(Link, SurvivesBeingEscapedAgain) {
  const Link link = opened("#section.a%3D1%2520in%26link%3D1%26tab%3Dband");
  EXPECT_TRUE(link.damage.empty());
  EXPECT_EQ(link.design, (Document{{"section.a", "1 in"}}));
}

TEST(Link, WrittenByHandStandsAsItIs) {
  const Link link = opened(
      "section.type=plate&amp;tolerances.length=0.5%&wavelength=3.2+cm&coverage=1e+0&inputAngle=+45&&presenter=1");
  EXPECT_TRUE(link.damage.empty());
  EXPECT_TRUE(sameEntries(link.design, {{"section.type", "plate"},
                                        {"tolerances.length", "0.5%"},
                                        {"wavelength", "3.2 cm"},
                                        {"coverage", "1e+0"},
                                        {"inputAngle", "+45"}}));
  EXPECT_EQ(link.view.text("presenter"), "1");
}

TEST(Link, WithOnlyAViewHasNoDesign) {
  for (const char* fragment : {"", "#", "tab=band&lang=ru", "link=1&tab=band"}) {
    EXPECT_TRUE(opened(fragment).design.entries().empty());
    EXPECT_TRUE(opened(fragment).damage.empty());
  }
}

TEST(Link, CutAnywhereIsNeverTakenForWhole) {
  for (const Example& example : examples()) {
    const std::string whole = linkTo(example.document);
    for (size_t length = 1; length < whole.size(); ++length) {
      const Link link = opened(whole.substr(0, length));
      ASSERT_TRUE(!link.damage.empty() || !designOf(link.design)) << whole.substr(0, length);
    }
  }
}

TEST(Link, CutAfterItsPromiseStillGivesADesign) {
  for (const Example& example : examples()) {
    const std::string whole = linkTo(example.document);
    for (size_t length = whole.find("link=1") + 6; length < whole.size(); length += 3) {
      const Link link = opened(whole.substr(0, length));
      ASSERT_EQ(verdictOn(link.design), "accepted") << whole.substr(0, length);
    }
  }
}

TEST(Link, CutOffDropsItsLastValueAndScalesTheExample) {
  const Link link = opened("section.type=rectangular&section.a=2.88&link=1&section.b=1.9");
  EXPECT_TRUE(holds(link.damage.render(), "cut off"));
  EXPECT_TRUE(sameEntries(link.design, paperWith({{"section.a", 2.88}, {"section.b", 1.893}, {"wavelength", 3.2}})));
}

TEST(Link, DamagedKeepsTheRest) {
  for (const char* junk : {"&oops", "&=3", "&coverage=%D0", "&link=2", "&tab=nowhere"}) {
    const Link link = opened(linkTo(paperWith({})) + junk);
    EXPECT_FALSE(link.damage.empty()) << junk;
    EXPECT_TRUE(sameEntries(link.design, paperWith({})));
  }
}

TEST(Link, TooLongIsRefused) {
  const Link link = opened("coverage=" + std::string(kLongestLink, '1'));
  EXPECT_TRUE(holds(link.damage.render(), "longer than 16000"));
  EXPECT_TRUE(link.design.entries().empty());
}

}  // namespace
}  // namespace phasing::samples

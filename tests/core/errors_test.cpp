// Zones, distributions and correlations: their reading, their laws, and their editing.
#include <gtest/gtest.h>

#include <cmath>

#include "core/design/correlations.h"
#include "core/design/editing.h"
#include "core/design/zones.h"
#include "core/statistics/parts.h"
#include "tests/core/real_samples.h"

namespace phasing::samples {
namespace {

Point limitsOfB(const Value& text) {
  const Result<Design> design = designOf(paperWith({{"tolerances.b", text}}));
  EXPECT_TRUE(design) << said(design.problem());
  if (!design) return {};
  const double limit = design->stages[0].tolerances[1];
  const double skew = zoneAt(*design, {ErrorPlace::On::parameter, 0, 1}).skew;
  return {limit * (skew + 1), limit * (skew - 1)};
}

TEST(Limits, AreReadAsADrawingHasThem) {
  // b is 18.93 mm, for which IT7 is 21 µm and IT9 52 µm.
  const std::vector<std::pair<const char*, Point>> cases = {{"+0.2/-0", {0.2, 0}},
                                                            {"+0.2", {0.2, 0}},
                                                            {"+0,2 −0,05 мм", {0.2, -0.05}},
                                                            {"0/-0.2", {0, -0.2}},
                                                            {"-0.2/0", {0, -0.2}},
                                                            {"-0.1/+0.3", {0.3, -0.1}},
                                                            {"+0.2 0", {0.2, 0}},
                                                            {"+0.3/+0.1", {0.3, 0.1}},
                                                            {"-0.1 -0.3", {-0.1, -0.3}},
                                                            {"+200/-50 um", {0.2, -0.05}},
                                                            {"+2e-1/-1e-1", {0.2, -0.1}},
                                                            {"+0.01in/-0", {0.254, 0}},
                                                            {"+1%/-0", {0.1893, 0}},
                                                            {"+/-0.2", {0.2, -0.2}},
                                                            {"+-0.2", {0.2, -0.2}},
                                                            {"+0.2/-0.2", {0.2, -0.2}},
                                                            {"H7", {0.021, 0}},
                                                            {"h9", {0, -0.052}},
                                                            {"Н9", {0.052, 0}},
                                                            {"JS9", {0.026, -0.026}},
                                                            {"+1/64 in", {0.396875, 0}}};
  for (const auto& [text, expected] : cases) {
    EXPECT_NEAR(limitsOfB(text).x, expected.x, 1e-12) << text;
    EXPECT_NEAR(limitsOfB(text).y, expected.y, 1e-12) << text;
  }
}

TEST(Limits, AreRefusedWithTheCause) {
  const auto verdict = [](const char* path, const Value& value) { return verdictOn(paperWith({{path, value}})); };
  EXPECT_TRUE(holds(verdict("tolerances.b", "-0.2"), "negative"));
  EXPECT_TRUE(holds(verdict("tolerances.b", "g6"), "H, h, JS or js"));
  EXPECT_TRUE(holds(verdict("tolerances.b", "H12"), "grades 5 to 11"));
  EXPECT_TRUE(holds(verdict("tolerances.b", "+0.1/+0.1"), "no zone"));
  EXPECT_TRUE(holds(verdict("tolerances.b", "0/-19"), "as large as the value"));
  EXPECT_TRUE(holds(verdict("tolerances.inputAngle", "H7"), "tolerances.inputAngle: "));
  EXPECT_TRUE(holds(verdict("tolerances.b.upper", 0.1), "plus, minus"));
  EXPECT_TRUE(holds(verdict("tolerances.b.distribution", "beta"), "triangular"));
  EXPECT_TRUE(holds(verdict("correlations.0.of.0", "tolerances.a"), "correlations.0.value"));
  EXPECT_TRUE(holds(verdictOn(documentFrom(kFourIrises + "&tolerances.heights=H9")), "different size"));
}

TEST(Limits, OfAFitFollowALengthThatIsSolvedLater) {
  // The estimate is 31.1 mm and the true length under 30 mm, where IT9 steps from 62 to 52 µm.
  const Design design = designFrom(
      "section.type=rectangular&section.a=28.8&section.b=18.93&section.length=auto&section.lag=104&wavelength=32&model="
      "full-wave&tolerances.length=H9");
  const Stage built = exact(design, Scope::everything).design.stages[0];
  ASSERT_GT(design.stages[0].values[2], 30);
  ASSERT_LT(built.values[2], 30);
  EXPECT_EQ(built.tolerances[2], 0.026);
}

TEST(ErrorLaw, HasTheMomentsAndTheRanksOfItsDensity) {
  for (const Distribution distribution :
       {Distribution::normal, Distribution::uniform, Distribution::triangular, Distribution::inspected}) {
    const ErrorLaw law{distribution, 1.5, 0.5};
    constexpr int kSteps = 20000;
    constexpr double kStep = 10.0 / kSteps;
    std::array<double, 5> moments{};
    double below = 0;
    for (int i = 0; i < kSteps; ++i) {
      const double error = -5 + (i + 0.5) * kStep;
      for (size_t power = 0; power < moments.size(); ++power)
        moments[power] += kStep * law.density(0.5 + error) * std::pow(error, power);
      if (0.5 + error < law.atScore(1)) below = moments[0];
    }
    EXPECT_NEAR(moments[0], 1, 1e-6);
    EXPECT_NEAR(std::sqrt(moments[2]), law.sigma(), 1e-6);
    EXPECT_NEAR(moments[4] / square(moments[2]), law.kurtosis(), 1e-5);
    EXPECT_NEAR(below, 1 - beyond(1) / 2, 3e-4);
    EXPECT_NEAR(law.quantile(1 - beyond(1) / 2), law.atScore(1), 1e-6);
  }
}

TEST(Correlations, GiveAListOneError) {
  PartMaker maker(irisDesign(kIrisErrors + "&correlations.0.of.0=tolerances.heights&correlations.0.value=1"));
  SplitMix random{3};
  std::vector<double> scores(maker.size());
  for (double& score : scores) score = uniform(random, -2, 2);
  const NumberLists& lists = maker.partAt(scores).stages[0].lists;
  const NumberLists stated = irisDesign().stages[0].lists;
  for (size_t list = 0; list < lists.size(); ++list) {
    const double difference =
        lists[list].values[0] - stated[list].values[0] - (lists[list].values[1] - stated[list].values[1]);
    const bool isHeights = stated[list].values[0] == 2.18;
    EXPECT_EQ(std::abs(difference) < 1e-12, isHeights) << list;
  }
}

TEST(Correlations, AreRefusedWhereNoErrorsCanHaveThem) {
  const std::string paper = "section.type=rectangular&section.a=28.8&section.b=18.93&section.length=27&wavelength=32";
  const auto pair = [](int index, const std::string& first, const std::string& second, const std::string& value) {
    const std::string path = "&correlations." + std::to_string(index);
    return path + ".of.0=" + first + path + ".of.1=" + second + path + ".value=" + value;
  };
  const auto verdict = [&paper](const std::string& more) { return verdictOn(documentFrom(paper + more)); };
  // Two errors that are both a third one are each other.
  EXPECT_TRUE(holds(verdict(pair(0, "a", "b", "1") + pair(1, "a", "length", "1")), "correlations: "));
  EXPECT_EQ(verdict(pair(0, "a", "b", "1") + pair(1, "a", "length", "-1") + pair(2, "b", "length", "-1")), "accepted");
  EXPECT_TRUE(holds(verdict(pair(0, "a", "b", "0.5") + pair(1, "b", "a", "0.4")), "correlations: "));
  EXPECT_TRUE(holds(verdict(pair(0, "a", "depth", "0.5")), "correlations.0.of.1: "));
  EXPECT_TRUE(holds(verdict(pair(0, "a", "b", "1.5")), "correlations.0.value: "));
}

TEST(Correlations, FollowTheirStages) {
  Document document = paperWith({{"tolerances.a", 0.1}, {"tolerances.b", "+0.2/-0"}});
  shareError(document, "tolerances.b", "tolerances.a");
  addStage(document);
  shareError(document, "section.stages.1.tolerances.a", "section.stages.0.tolerances.a");
  ASSERT_EQ(designOf(document)->correlations[0].of.size(), 3U);
  swapStages(document, 0, 1);
  EXPECT_EQ(document.text("correlations.0.of.0"), "section.stages.1.tolerances.a");
  removeStage(document, 1);
  EXPECT_TRUE(designOf(document)->correlations.empty());
}

TEST(ToleranceKeys, MakeAGroupOnlyWhileOneIsNeeded) {
  Document document = paperWith({{"tolerances.b", "H9"}});
  setToleranceKey(document, "tolerances.b", "distribution", "uniform");
  EXPECT_EQ(limitsTextAt(document, "tolerances.b"), "H9");
  EXPECT_EQ(designOf(document)->zones[0].distribution, Distribution::uniform);
  setToleranceKey(document, "tolerances.b", "distribution", "");
  EXPECT_TRUE(sameEntries(document, paperWith({{"tolerances.b", "H9"}})));
  EXPECT_EQ(limitsTextAt({{"b.plus", 0.3}, {"b.minus", -0.1}}, "b"), "+0.3/+0.1");
}

}  // namespace
}  // namespace phasing::samples

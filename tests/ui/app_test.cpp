// The whole page but the browser, where the sanitizers can watch it.
#include "web/ui/app.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <fstream>
#include <set>
#include <sstream>

#include "core/base/utf8.h"
#include "core/design/examples.h"
#include "core/design/link.h"
#include "core/math/random.h"
#include "tests/ui/fake_host.h"

namespace phasing {
namespace {

// Tall, so that everything is drawn.
constexpr Screen kScreen = {.size = {1200, 900}, .visible = {0, 0, 1200, 4000}, .prefersStill = true};

std::string missingGlyphsIn(std::string_view text, Face face) {
  const ImFont& font = *ImGui::GetIO().Fonts->Fonts[static_cast<int>(face)];
  std::u32string missing = decodeUtf8(text);
  std::erase_if(missing, [&font](char32_t letter) {
    return letter == '\n' || font.FindGlyphNoFallback(static_cast<ImWchar>(letter)) != nullptr;
  });
  return encodeUtf8(missing);
}

testing::AssertionResult isSound(const App& app) {
  std::set<std::string> ids;
  for (const Twin& twin : app.ui().twins) {
    const std::string words = twin.text + ' ' + twin.attribute("aria-label") + ' ';
    const Face face = twin.attribute("class") == "hero" ? Face::hero : Face::body;
    const Rect& rect = twin.rect;
    if (!ids.insert(twin.id).second || !std::isfinite(rect.x + rect.y + rect.width + rect.height) ||
        words.find("nan ") != std::string::npos || words.find("inf ") != std::string::npos ||
        !missingGlyphsIn(twin.text, face).empty()) {
      return testing::AssertionFailure() << twin.id << ": " << words << missingGlyphsIn(twin.text, face);
    }
  }
  for (const ImDrawList* list : ImGui::GetDrawData()->CmdLists) {
    for (const ImDrawVert& vertex : list->VtxBuffer) {
      if (!std::isfinite(vertex.pos.x + vertex.pos.y)) return testing::AssertionFailure() << "a point is not finite";
    }
  }
  return testing::AssertionSuccess();
}

TEST(Fonts, HoldEveryLetterOfEveryLanguage) {
  FakeHost host;
  App app(host, "", "en");
  app.frame(kScreen);
  ASSERT_EQ(missingGlyphsIn("λ漢", Face::body), "漢");
  for (const char* path : {"web/ui/resources/ru.json", "web/ui/resources/uk.json"}) {
    std::stringstream catalog;
    catalog << std::ifstream(path).rdbuf();
    ASSERT_GT(catalog.str().size(), 10000U);
    for (const Face face : {Face::tiny, Face::small, Face::body, Face::strong, Face::title}) {
      EXPECT_EQ(missingGlyphsIn(catalog.str(), face), "") << path;
    }
  }
}

TEST(Page, EveryTabOfEveryExampleIsSoundAndComesToRest) {
  FakeHost host;
  host.millisecondsPerReading = 0.01;
  App app(host, "", "uk");
  app.frame(kScreen);
  for (const Example& example : examples()) {
    for (const std::string_view tab : kTabNames) {
      app.handle({"", "link", writeLink(example.document, {{"tab", std::string(tab)}})});
      app.frame(kScreen);
      if (!app.state().showsFormulas) app.handle({"formulas", "press"});
      app.handle({"production.parts", "input", "1000"});
      // The full answers for a cascade or a solved part are too slow under the sanitizers.
      const Design& design = *app.state().model.design();
      const bool isSlow = design.isCascade || isSolved(design);
      int framesLeft = isSlow ? 2 : 1000;
      for (Wish wish = Wish::frame; wish != Wish::nothing && --framesLeft > 0;) {
        wish = wish == Wish::frame ? app.frame(kScreen).wish : app.refine();
      }
      EXPECT_TRUE(isSlow || framesLeft > 0) << example.id << ' ' << tab;
      EXPECT_TRUE(isSound(app)) << example.id << ' ' << tab;
    }
    EXPECT_TRUE(app.report().starts_with("<svg"));
  }
}

TEST(Page, PrintsWhatItHasAndSaysWhenThatIsADraft) {
  FakeHost host;
  host.millisecondsPerReading = 0.01;
  App app(host, "", "en");
  while (app.frame(kScreen).wish != Wish::nothing) {
  }
  EXPECT_EQ(app.report().find("draft"), std::string::npos);
  app.handle({"section.length", "input", "28"});
  EXPECT_NE(app.report().find("draft"), std::string::npos);
}

std::string valueOfTwin(const App& app, std::string_view id) {
  for (const Twin& twin : app.ui().twins) {
    if (twin.id == id) return twin.value.value_or("");
  }
  return "";
}

TEST(Page, TwinsWaitForAMovingSliderUnlessThePageShifts) {
  FakeHost host;
  host.millisecondsPerReading = 0.001;
  App app(host, "", "en");
  for (int frames = 0; frames < 100 && app.frame(kScreen).wish != Wish::nothing;) ++frames;
  const auto slideTo = [&app](float share) {
    app.handle({"slider.tolerances.a", "slide", "", {share, 0.5F}});
    return app.frame(kScreen);
  };
  slideTo(0.6F);
  EXPECT_TRUE(slideTo(0).areTwinsBare);
  for (int frames = 0; frames < 100 && app.frame(kScreen).areTwinsBare;) ++frames;
  EXPECT_EQ(valueOfTwin(app, "tolerances.a"), "0");

  // Below cutoff, so a message appears.
  app.handle({"slider.section.b", "slide", "", {0, 0.5F}});
  EXPECT_FALSE(app.frame(kScreen).areTwinsBare);
  EXPECT_LT(std::stod(valueOfTwin(app, "section.b")), 16);
}

TEST(Page, ARowOutOfSightKeepsItsPlaceAndTakesEvents) {
  constexpr Screen kShort = {.size = {1200, 450}, .visible = {0, 0, 1200, 450}, .prefersStill = true};
  FakeHost host;
  host.millisecondsPerReading = 0.001;
  App app(host, "", "en");
  for (int frames = 0; frames < 100 && app.frame(kShort).wish != Wish::nothing;) ++frames;
  const auto topsOf = [&app](std::string_view tag) {
    std::vector<float> tops;
    for (const Twin& twin : app.ui().twins) {
      if (twin.tag == tag) tops.push_back(twin.rect.y);
    }
    return tops;
  };
  const std::vector<float> fields = topsOf("input");
  const std::vector<float> lists = topsOf("select");
  ASSERT_GT(lists.back(), fields.back());

  for (const float share : {0.6F, 0.4F}) {
    app.handle({"slider.tolerances.a", "slide", "", {share, 0.5F}});
    app.frame(kShort);
  }
  EXPECT_LT(topsOf("input").size(), fields.size());
  EXPECT_EQ(topsOf("select"), lists);

  app.handle({"inputAngle", "input", "40"});
  app.frame(kShort);
  EXPECT_EQ(valueOfTwin(app, "inputAngle"), "40");
}

Event randomEventFor(const Twin& twin, SplitMix& random) {
  constexpr std::array kTexts = {"0",   "",      "1",  "45",   "90",   "-45",   "180", "16.001", "3",    "0.5",
                                 "1e9", "1e-12", "20", "auto", "1e-3", "1e300", "x",   "1/2 in", "10 %", "28.8"};
  const auto share = [&random] { return static_cast<float>(random.next() % 1001) / 1000; };
  const std::string_view tag = twin.tag;
  if (tag == "input") return {twin.id, "input", kTexts[random.next() % kTexts.size()]};
  if (tag == "select") return {twin.id, "choose", twin.options[random.next() % twin.options.size()].first};
  if (tag == "button") return {twin.id, "press"};
  const char* action = twin.attribute("role") == "slider" ? "slide" : random.next() % 2 == 0 ? "probe" : "pick";
  return {twin.id, action, "", {share(), share()}};
}

TEST(Page, SurvivesASeededStormOfExtremeValues) {
  FakeHost host;
  host.millisecondsPerReading = 0.1;
  SplitMix random(11);
  App app(host, "", "en");
  app.frame(kScreen);
  for (int step = 0; step < 1500; ++step) {
    std::vector<Twin> controls = app.ui().twins;
    std::erase_if(controls, [](const Twin& twin) {
      const std::string_view tag = twin.tag;
      const bool isControl = tag == "input" || tag == "select" || tag == "button" || twin.attribute("tabindex") == "0";
      return !isControl || twin.id.starts_with("term.");
    });
    const Event event = randomEventFor(controls[random.next() % controls.size()], random);
    app.handle(event);
    if (app.frame(kScreen).areTwinsBare) {
      app.handle({event.id, "blur"});
      app.frame(kScreen);
    }
    ASSERT_TRUE(isSound(app)) << "step " << step << ", " << event.id << ", " << host.address;
    ASSERT_EQ(host.lastDownload.find("nan"), std::string::npos) << event.id << ", " << host.address;
    // Else the design would soon be refused for good.
    if (!app.state().model.isValid() && random.next() % 8 != 0) app.open(app.state().model.validDocument());
  }
}

}  // namespace
}  // namespace phasing

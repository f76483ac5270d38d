#include <gtest/gtest.h>

#include <cmath>

#include "core/base/utf8.h"
#include "core/math/random.h"
#include "tests/core/section_samples.h"
#include "web/figures/csv.h"
#include "web/figures/drawing.h"
#include "web/figures/readout.h"
#include "web/figures/wording.h"

namespace phasing {
namespace {

using samples::holds;

// Every letter is 10 wide.
class Ruler : public Painter {
 public:
  [[nodiscard]] float widthOf(std::string_view text, Face /*face*/) const override {
    return 10 * static_cast<float>(decodeUtf8(text).size());
  }
  void polyline(std::span<const Vec2> /*points*/, const Stroke& /*stroke*/) override {}
  void convexPolygon(std::span<const Vec2> /*points*/, Colour /*colour*/) override {}
  void area(std::span<const Vec2> /*points*/, float /*baseY*/, Colour /*colour*/) override {}
  void box(const Rect& /*rect*/, Colour /*colour*/, float /*rounding*/) override {}
  void disc(Vec2 /*centre*/, float /*radius*/, Colour /*colour*/) override {}
  void text(Vec2 /*anchor*/, std::string_view /*text*/, const Lettering& /*lettering*/) override {}
  void clipTo(const Rect& /*rect*/) override {}
  void endClip() override {}
};

Figure squares(const Text& name) {
  Figure figure("squares", name);
  figure.x = {"x", "mm", 0, 4};
  figure.y = {"y", {}, 0, 16};
  figure.addData(name, Mark::line, Ink::exact, {{0, 0}, {1, 1}, {2, 4}, {3, kUndefined}, {4, kInfinity}});
  return figure;
}

TEST(Ticks, AreRoundDistinctAndInRange) {
  SplitMix random(5);
  for (int trial = 0; trial < 300; ++trial) {
    const double span = std::pow(10, samples::uniform(random, -6, 5));
    const double from = span * samples::uniform(random, -50, 50);
    const std::vector<Tick> ticks = ticksOf({"x", {}, from, from + span}, 6);
    ASSERT_GE(ticks.size(), 2U);
    ASSERT_LE(ticks.size(), 7U);
    EXPECT_GE(ticks.front().value, from - 1e-6 * span);
    EXPECT_LE(ticks.back().value, from + 1.000001 * span);
    EXPECT_NE(ticks[0].label, ticks[1].label);
    const double step = ticks[1].value - ticks[0].value;
    const double digit = step / std::pow(10, std::floor(std::log10(step) + 1e-6));
    EXPECT_LT(std::abs((digit - 1) * (digit - 2) * (digit - 5)), 1e-6) << step;
  }
}

TEST(Wrapping, KeepsANumberWithItsUnitAndBreaksOnlyBetweenLetters) {
  using Lines = std::vector<std::string_view>;
  EXPECT_EQ(Ruler().wrap("more than 16 mm", Face::body, 130), (Lines{"more than", "16 mm"}));
  EXPECT_EQ(Ruler().wrap("волновод", Face::body, 50), (Lines{"волно", "вод"}));
}

TEST(Readout, GivesTheNearestPointOfTheCurve) {
  const Figure figure = squares("Square");
  const Plot plot(figure, {0, 0, 400, 300}, Ruler());
  const Readout readout = readAt(figure, plot, plot.place({2.2, 15}), {});
  EXPECT_EQ(readout.lines, (std::vector<std::string>{"x: 2.000\u00A0mm", "Square: 4.00"}));
}

TEST(Exports, CsvLeavesUndefinedCellsEmptyAndRunsNoFormula) {
  EXPECT_EQ(csvOf(squares("=\"1\""), {}), "\"x, mm\",\"'=\"\"1\"\" (y)\"\r\n0,0\r\n1,1\r\n2,4\r\n3,\r\n4,\r\n");
}

TEST(Exports, CsvWithDecimalCommasHasSemicolonsAndLeavesItsTextAlone) {
  Figure figure = squares("1.5, \"or\" 2.5");
  figure.series[0].points = {{0.5, -1.25e-7}};
  EXPECT_EQ(csvOf(figure, {}, DecimalMark::comma), "\"x, mm\";\"1.5, \"\"or\"\" 2.5 (y)\"\r\n0,5;-1,25e-07\r\n");
}

TEST(Exports, SvgKeepsTextAsText) {
  const std::string svg = svgOf(squares("<script>&\x01"), Ruler(), {});
  EXPECT_TRUE(holds(svg, "<title>&lt;script&gt;&amp; </title>"));
  for (const char* banned : {"<script", "nan", "inf"}) EXPECT_FALSE(holds(svg, banned));
}

TEST(Wording, ShowsTheLossToThreeDigits) {
  EXPECT_EQ(meanText(0.898549), "0.8985");
  EXPECT_EQ(meanText(0.99987654), "0.999877");
  EXPECT_EQ(yieldText({.rejects = 4e-5}), "99.996%");
  EXPECT_EQ(Units{true}.show(25.4).render(), "1\u00A0in");
}

TEST(Wording, LeavesOutTheDigitsThatASampleDoesNotSupport) {
  const Analysis sampled{.ellipticity = {0.898549}, .rejects = 0.3968, .samplingError = {4e-4, 3e-3, 0.03}};
  EXPECT_EQ(meanText(0.898549, 4e-4), "0.899");
  EXPECT_EQ(yieldText(sampled), "60%");
  EXPECT_EQ(rejectsText(sampled).render(), "40%");
  EXPECT_EQ(decibels(2.3249, 0.03).render(), "2.3\u00A0dB");
  EXPECT_EQ(samplingSentence(sampled).render(),
            "The mean's sampling error is ±0.0004. The yield's sampling error is ±0.3%.");
  EXPECT_EQ(yieldText({.rejects = 1e-8, .rejectsIsBound = true}), ">\u00A099.9999%");
}

}  // namespace
}  // namespace phasing

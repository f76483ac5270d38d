// Contrast as WCAG 2.1 defines it. Level AA asks 4.5 of text, and 3 of lines and of the edges of controls.
#include "web/figures/palette.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

namespace phasing {
namespace {

double luminanceOf(Colour colour) {
  const auto linear = [colour](unsigned shift) {
    const double level = (colour.rgb >> shift & 0xFFU) / 255.0;
    return level <= 0.04045 ? level / 12.92 : std::pow((level + 0.055) / 1.055, 2.4);
  };
  return 0.2126 * linear(16) + 0.7152 * linear(8) + 0.0722 * linear(0);
}

double contrastOf(Colour first, Colour second) {
  const double ratio = (luminanceOf(first) + 0.05) / (luminanceOf(second) + 0.05);
  return std::max(ratio, 1 / ratio);
}

void expectContrast(std::initializer_list<Ink> inks, std::initializer_list<Ink> grounds, double least) {
  for (const Theme theme : {Theme::light, Theme::dark, Theme::presenter}) {
    for (const Ink ink : inks) {
      for (const Ink ground : grounds) {
        EXPECT_GE(contrastOf(colourOf(theme, ink), colourOf(theme, ground)), least)
            << "theme " << static_cast<int>(theme) << ", ink " << static_cast<int>(ink) << " on "
            << static_cast<int>(ground);
      }
    }
  }
}

TEST(Contrast, TheMeasureGivesPublishedValues) {
  EXPECT_NEAR(contrastOf({0x000000}, {0xFFFFFF}), 21, 1e-9);
  EXPECT_NEAR(contrastOf({0x767676}, {0xFFFFFF}), 4.54, 0.005);
}

TEST(Contrast, TextMeetsAA) {
  expectContrast({Ink::text, Ink::muted, Ink::exact, Ink::paper, Ink::error, Ink::caution},
                 {Ink::ground, Ink::card, Ink::tint1}, 4.5);
  expectContrast({Ink::onExact}, {Ink::exact}, 4.5);
  expectContrast({Ink::error, Ink::text, Ink::muted}, {Ink::errorGround}, 4.5);
  expectContrast({Ink::caution}, {Ink::cautionGround}, 4.5);
}

TEST(Contrast, LinesMeetAA) {
  expectContrast({Ink::border, Ink::limit, Ink::pinned, Ink::term1, Ink::term2, Ink::term3, Ink::term4},
                 {Ink::card, Ink::ground}, 3);
  expectContrast({Ink::exact, Ink::paper, Ink::limit, Ink::pinned}, {Ink::tint1, Ink::tint2}, 3);
}

TEST(Palette, TheMainCurvesDifferInMoreThanColour) {
  EXPECT_NE(dashOf(Ink::exact), dashOf(Ink::paper));
  EXPECT_NE(dashOf(Ink::exact), dashOf(Ink::limit));
  EXPECT_NE(dashOf(Ink::paper), dashOf(Ink::limit));
}

}  // namespace
}  // namespace phasing

// Where a figure's numbers fall on the page.
#pragma once

#include "web/figures/figure.h"
#include "web/figures/ticks.h"

namespace phasing {

// How figures look and read.
struct Style {
  Theme theme = Theme::light;
  Catalog catalog;

  [[nodiscard]] Colour colour(Ink ink, float opacity = 1) const { return colourOf(theme, ink, opacity); }
  [[nodiscard]] float lineWeight() const { return theme == Theme::presenter ? 1.5F : 1; }

  // Every language but English has decimal commas.
  [[nodiscard]] bool hasDecimalCommas() const { return static_cast<bool>(catalog); }
  [[nodiscard]] std::string say(const Text& text) const;
};

// How far beyond a plot an infinite value falls, in heights or widths of the plot.
inline constexpr float kFarOutside = 4;

class Plot {
 public:
  // `outer` holds the axes' names and ticks too.
  Plot(const Figure& figure, const Rect& outer, const Painter& ruler);

  [[nodiscard]] const Rect& outer() const { return outer_; }
  [[nodiscard]] const Rect& inner() const { return inner_; }
  [[nodiscard]] const std::vector<Tick>& xTicks() const { return xTicks_; }
  [[nodiscard]] const std::vector<Tick>& yTicks() const { return yTicks_; }

  [[nodiscard]] Vec2 place(Point point) const;

  // The nearest point inside the plot.
  [[nodiscard]] Point pointAt(Vec2 place) const;

 private:
  const Figure& figure_;
  Rect outer_;
  Rect inner_;
  std::vector<Tick> xTicks_;
  std::vector<Tick> yTicks_;
};

}  // namespace phasing

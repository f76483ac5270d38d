#include "web/figures/drawing.h"

#include <algorithm>
#include <cmath>

#include "core/base/format.h"
#include "web/figures/marks.h"
#include "web/figures/svg_painter.h"

namespace phasing {
namespace {

// In steps, which read as contours.
constexpr int kHeatLevels = 10;

void drawGrid(Painter& painter, const Figure& figure, const Plot& plot, const Style& style) {
  const Rect& inner = plot.inner();
  const Rect& outer = plot.outer();
  const Stroke grid = {style.colour(Ink::grid)};
  const Colour muted = style.colour(Ink::muted);
  for (const Tick& tick : plot.yTicks()) {
    const float y = plot.place({figure.x.from, tick.value}).y;
    painter.line({inner.x, y}, {inner.right(), y}, grid);
    painter.text({inner.x - 7, y}, style.say(tick.label), {Face::small, muted, Align::right});
  }
  for (const Tick& tick : plot.xTicks()) {
    const float x = plot.place({tick.value, figure.y.from}).x;
    const float half = painter.widthOf(tick.label, Face::small) / 2;
    painter.line({x, inner.bottom()}, {x, inner.bottom() + 4}, {style.colour(Ink::border)});
    painter.text({std::min(x, outer.right() - half), inner.bottom() + 15}, style.say(tick.label),
                 {Face::small, muted, Align::centre});
  }
  painter.fittedText({outer.x, outer.y, outer.width, 18}, style.say(figure.y.title()), {Face::small, muted});
  painter.fittedText({inner.x, outer.bottom() - 18, inner.width, 18}, style.say(figure.x.title()),
                     {Face::small, muted, Align::centre});
}

void drawRaster(Painter& painter, const Raster& raster, const Rect& area, const Style& style) {
  const float width = area.width / static_cast<float>(raster.columns);
  const float height = area.height / static_cast<float>(raster.rows());
  const double levelsPerLog = kHeatLevels / std::log(raster.scale.to / raster.scale.from);
  const auto levelOf = [&](size_t cell) {
    const double level = std::log(raster.values[cell] / raster.scale.from) * levelsPerLog;
    return std::isnan(level) ? -1 : static_cast<int>(std::clamp(level, 0.0, kHeatLevels - 1.0));
  };
  for (size_t row = 0; row < raster.rows(); ++row) {
    // A run of equal cells is one box.
    size_t start = 0;
    int level = levelOf(row * raster.columns);
    for (size_t column = 1; column <= raster.columns; ++column) {
      const int next = column < raster.columns ? levelOf(row * raster.columns + column) : -2;
      if (next == level) continue;
      const Rect run = {area.x + static_cast<float>(start) * width,
                        area.bottom() - static_cast<float>(row + 1) * height,
                        static_cast<float>(column - start) * width, height};
      if (level >= 0) painter.box(run, heatColour(style.theme, level / (kHeatLevels - 1.0)), 0);
      start = column;
      level = next;
    }
  }
}

// Each moves down until it is clear of those before it.
void drawLabels(Painter& painter, const Figure& figure, const Plot& plot, const Style& style) {
  const Rect& bounds = figure.frame == Frame::chart ? plot.inner() : plot.outer();
  std::vector<Rect> taken;
  for (const Label& label : figure.labels) {
    if (std::isnan(label.at.x) || std::isnan(label.at.y)) continue;
    const std::string text = style.say(label.text);
    const Vec2 at = plot.place(label.at);
    const float width = std::min(painter.widthOf(text, label.face) + 1, bounds.width);
    const float height = heightOf(label.face);
    Rect rect = {std::clamp(at.x - width * shareBefore(label.align), bounds.x, bounds.x + (bounds.width - width)),
                 std::clamp(at.y - height / 2, bounds.y, bounds.bottom() - height), width, height};
    const auto collides = [&rect](const Rect& other) { return other.overlaps(rect.inset(-2, 1)); };
    while (std::any_of(taken.begin(), taken.end(), collides)) rect.y += 4;
    taken.push_back(rect);
    if (figure.frame == Frame::chart) painter.box(rect.inset(-2, 0), style.colour(Ink::card, 0.85F), 3);
    painter.fittedText(rect, text, {label.face, style.colour(label.ink), label.align});
  }
}

float drawHeatScale(Painter& painter, const Axis& scale, const Rect& rect, const Style& style) {
  constexpr float kStep = 8;
  const Lettering lettering = {Face::small, style.colour(Ink::muted)};
  const float middle = rect.y + leadingOf(Face::small) / 2;
  const std::string first = style.say("{0}: {1}"_symbols(scale.title(), significant(scale.from, 2)));
  const float left = rect.x + std::min(painter.widthOf(first, Face::small) + 7, rect.width - kStep * kHeatLevels - 46);
  painter.fittedText({rect.x, rect.y, left - rect.x - 6, leadingOf(Face::small)}, first, lettering);
  for (int level = 0; level < kHeatLevels; ++level) {
    painter.box({left + kStep * static_cast<float>(level), middle - 6, kStep, 12},
                heatColour(style.theme, level / (kHeatLevels - 1.0)), 0);
  }
  painter.text({left + kStep * kHeatLevels + 6, middle}, style.say("≥ " + significant(scale.to, 2)), lettering);
  return leadingOf(Face::small);
}

}  // namespace

float plotHeightFor(const Figure& figure, float usual) {
  constexpr double kRowHeight = 62;
  return figure.frame == Frame::rows ? static_cast<float>(kRowHeight * (figure.y.to - figure.y.from)) : usual;
}

void drawPlot(Painter& painter, const Figure& figure, const Plot& plot, const Style& style) {
  const Rect& inner = plot.inner();
  const bool isChart = figure.frame == Frame::chart;
  if (isChart) drawGrid(painter, figure, plot, style);
  if (figure.raster.columns > 0) drawRaster(painter, figure.raster, inner, style);
  painter.clipTo(isChart ? inner.inset(-2, -2) : plot.outer());
  for (const Series& series : figure.series) {
    if (series.mark != Mark::ring) drawSeries(painter, series, plot, style);
  }
  painter.endClip();
  if (isChart) painter.line({inner.x, inner.bottom()}, {inner.right(), inner.bottom()}, {style.colour(Ink::border)});

  // A marked point on the edge is drawn whole.
  painter.clipTo(inner.inset(-8, -8));
  for (const Series& series : figure.series) {
    if (series.mark == Mark::ring) drawSeries(painter, series, plot, style);
  }
  painter.endClip();
  drawLabels(painter, figure, plot, style);
}

float drawLegend(Painter& painter, const Figure& figure, const Rect& rect, const Style& style) {
  constexpr float kSwatch = 22;
  const float leading = leadingOf(Face::small);
  float height = figure.raster.columns > 0 ? drawHeatScale(painter, figure.raster.scale, rect, style) : 0;
  float used = rect.width;
  for (const Series& series : figure.series) {
    if (series.name.empty() || series.mark == Mark::unseen || series.points.empty()) continue;
    const std::string name = style.say(series.name);
    const float width = std::min(painter.widthOf(name, Face::small) + 1, rect.width - kSwatch - 6);
    if (used + kSwatch + 6 + width > rect.width) {
      used = 0;
      height += leading;
    }
    const float top = rect.y + height - leading;
    drawSwatch(painter, series, {rect.x + used, top, kSwatch, leading}, style);
    painter.fittedText({rect.x + used + kSwatch + 6, top, width, leading}, name,
                       {Face::small, style.colour(Ink::muted)});
    used += kSwatch + 6 + width + 14;
  }
  return height;
}

float drawWhole(Painter& painter, const Figure& figure, const Rect& rect, const Style& style) {
  const auto from = [&rect](float y) { return Rect{rect.x, y, rect.width, rect.height}; };
  float y = rect.y;
  y += painter.paragraph(from(y), style.say(figure.title), {Face::strong, style.colour(Ink::text)}) + 4;
  drawPlot(painter, figure, Plot(figure, from(y), painter), style);
  y += rect.height + 6;
  y += drawLegend(painter, figure, from(y), style) + 6;
  y += painter.paragraph(from(y), style.say(figure.sentence), {Face::small, style.colour(Ink::text)});
  return y - rect.y;
}

std::string svgOf(const Figure& figure, const Painter& ruler, const Catalog& catalog) {
  constexpr float kWidth = 640;
  constexpr float kMargin = 20;
  const Style style = {Theme::light, catalog};
  SvgPainter painter(ruler);
  const float height = drawWhole(painter, figure, {kMargin, kMargin, kWidth, plotHeightFor(figure, 400)}, style);
  return painter.document({kWidth + 2 * kMargin, height + 2 * kMargin}, style.say(figure.title));
}

}  // namespace phasing

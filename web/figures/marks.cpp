#include "web/figures/marks.h"

#include <array>
#include <cmath>

namespace phasing {
namespace {

Stroke strokeOf(const Series& series, const Style& style) {
  const float width = series.mark == Mark::hairline || series.mark == Mark::smallArrow ? 1
                      : series.mark == Mark::thinLine                                  ? 1.5F
                                                                                       : 2.2F;
  const bool isRule = series.mark == Mark::vertical || series.mark == Mark::horizontal;
  const bool isQuietRule = isRule && (series.ink == Ink::muted || series.ink == Ink::border);
  return {style.colour(series.ink, series.opacity), (isQuietRule ? 1 : width) * style.lineWeight(), dashOf(series.ink)};
}

void drawArrowHead(Painter& painter, Vec2 from, Vec2 tip, const Stroke& stroke) {
  const float length = std::hypot(tip.x - from.x, tip.y - from.y);
  if (length < 0.01F) return;
  const float size = 2.2F * stroke.width / length;
  const Vec2 along = {(tip.x - from.x) * size, (tip.y - from.y) * size};
  const Vec2 base = {tip.x - 1.7F * along.x, tip.y - 1.7F * along.y};
  painter.convexPolygon(std::array<Vec2, 3>{{{tip.x + 0.7F * along.x, tip.y + 0.7F * along.y},
                                             {base.x - along.y, base.y + along.x},
                                             {base.x + along.y, base.y - along.x}}},
                        stroke.colour);
}

void drawRing(Painter& painter, Vec2 centre, Colour colour, const Style& style) {
  painter.disc(centre, 4.5F + 2.5F * style.lineWeight(), style.colour(Ink::card));
  painter.disc(centre, 3 + 2.5F * style.lineWeight(), colour);
  painter.disc(centre, 2.5F, style.colour(Ink::card));
}

void drawBars(Painter& painter, std::span<const Vec2> tops, float baseY, Colour colour) {
  const float pitch = tops.size() > 1 ? (tops.back().x - tops.front().x) / static_cast<float>(tops.size() - 1) : 8;
  const float width = pitch > 4 ? pitch - 1 : pitch;
  for (const Vec2 top : tops) painter.box({top.x - width / 2, top.y, width, baseY - top.y}, colour, 0);
}

// One unbroken run of the series.
void drawRun(Painter& painter, const Series& series, std::span<const Vec2> run, const Rect& area, const Style& style) {
  const Stroke stroke = strokeOf(series, style);
  switch (series.mark) {
    case Mark::arrow:
    case Mark::smallArrow:
      if (run.size() > 1) drawArrowHead(painter, run[run.size() - 2], run.back(), stroke);
      [[fallthrough]];
    case Mark::line:
    case Mark::thinLine:
    case Mark::hairline:
      return painter.polyline(run, stroke);
    case Mark::area:
      return painter.area(run, area.bottom(), stroke.colour);
    case Mark::areaAbove:
      return painter.area(run, area.y - area.height * kFarOutside, stroke.colour);
    case Mark::bars:
      return drawBars(painter, run, area.bottom(), stroke.colour);
    case Mark::polygon:
      return painter.convexPolygon(run, stroke.colour);
    default:
      break;
  }
  for (const Vec2 at : run) {
    if (series.mark == Mark::dots) painter.disc(at, 0.6F + 0.8F * style.lineWeight(), stroke.colour);
    if (series.mark == Mark::ring) drawRing(painter, at, stroke.colour, style);
    if (series.mark == Mark::vertical) painter.line({at.x, area.bottom()}, {at.x, area.y}, stroke);
    if (series.mark == Mark::horizontal) painter.line({area.x, at.y}, {area.right(), at.y}, stroke);
  }
}

}  // namespace

void drawSeries(Painter& painter, const Series& series, const Plot& plot, const Style& style) {
  std::vector<Vec2> run;
  run.reserve(series.points.size());
  for (const Point point : series.points) {
    if (!std::isnan(point.x) && !std::isnan(point.y)) {
      run.push_back(plot.place(point));
      continue;
    }
    drawRun(painter, series, run, plot.inner(), style);
    run.clear();
  }
  drawRun(painter, series, run, plot.inner(), style);
}

void drawSwatch(Painter& painter, const Series& series, const Rect& rect, const Style& style) {
  const Stroke stroke = strokeOf(series, style);
  const Vec2 centre = rect.centre();
  switch (series.mark) {
    case Mark::area:
    case Mark::areaAbove:
    case Mark::bars:
    case Mark::polygon:
      return painter.box({rect.x + 3, centre.y - 6, rect.width - 6, 12}, stroke.colour, 2);
    case Mark::dots:
      return painter.disc(centre, 3.5F, style.colour(series.ink));
    case Mark::ring:
      return drawRing(painter, centre, stroke.colour, style);
    default:
      painter.line({rect.x, centre.y}, {rect.right(), centre.y}, {style.colour(series.ink), stroke.width, stroke.dash});
  }
}

}  // namespace phasing

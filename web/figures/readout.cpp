#include "web/figures/readout.h"

#include <algorithm>
#include <cmath>

#include "core/base/format.h"
#include "web/figures/wording.h"

namespace phasing {
namespace {

Text valueOn(const Axis& axis, double value, const Figure& figure) {
  if (axis.isLogarithmic) return joinUnit(value >= 1000 ? grouped(value) : significant(value, 3), axis.unit);
  if (figure.frame != Frame::chart) return joinUnit(significant(value, 3), axis.unit);
  return joinUnit(fixed(value, decimalsFor((axis.to - axis.from) / 500)), axis.unit);
}

struct Nearest {
  size_t index = 0;
  float distance = 1e9F;
};

// A chart is read along x alone, so that a finger need not cover the curve.
Nearest nearestIn(const Series& series, const Figure& figure, const Plot& plot, Vec2 pointer) {
  Nearest nearest;
  for (size_t i = 0; i < series.points.size() && series.isData; ++i) {
    if (std::isnan(series.points[i].x) || std::isnan(series.points[i].y)) continue;
    const Vec2 at = plot.place(series.points[i]);
    const float distance = std::hypot(figure.frame == Frame::rows ? 0 : at.x - pointer.x,
                                      figure.frame == Frame::chart ? 0 : at.y - pointer.y);
    if (distance < nearest.distance) nearest = {i, distance};
  }
  return nearest;
}

class Reader {
 public:
  Reader(const Figure& figure, const Plot& plot, const Style& style) : figure_(figure), plot_(plot), style_(style) {}

  Readout cellAt(Vec2 pointer) {
    const Raster& raster = figure_.raster;
    const Point point = plot_.pointAt(pointer);
    const auto indexOf = [](const Axis& axis, double value, size_t count) {
      const double share = (value - axis.from) / (axis.to - axis.from);
      return std::min(count - 1, static_cast<size_t>(share * static_cast<double>(count)));
    };
    const double value = raster.values[indexOf(figure_.y, point.y, raster.rows()) * raster.columns +
                                       indexOf(figure_.x, point.x, raster.columns)];
    readout_.marks.push_back(plot_.place(point));
    add(figure_.x.name, figure_.x, point.x);
    add(figure_.y.name, figure_.y, point.y);
    if (!std::isnan(value)) add(raster.scale.name, raster.scale, value);
    return readout_;
  }

  Readout seriesAt(Vec2 pointer) {
    const Series* closest = nullptr;
    Nearest best;
    for (const Series& series : figure_.series) {
      const Nearest nearest = nearestIn(series, figure_, plot_, pointer);
      if (nearest.distance >= best.distance) continue;
      best = nearest;
      closest = &series;
    }
    if (closest == nullptr) return readout_;

    const Point point = closest->points[best.index];
    const Point value = closest->values.empty() ? point : closest->values[best.index];
    readout_.marks.push_back(plot_.place(point));
    if (figure_.frame == Frame::rows) readout_.lines.push_back(style_.say(closest->name));
    add(figure_.x.name, figure_.x, value.x);
    figure_.frame == Frame::chart ? addCurvesAt(readout_.marks.front()) : add(figure_.y.name, figure_.y, value.y);
    if (figure_.gloss) readout_.lines.push_back(style_.say(figure_.gloss(point)));
    return readout_;
  }

 private:
  void add(const Text& name, const Axis& axis, double value) {
    readout_.lines.push_back(style_.say("{0}: {1}"_symbols(name, valueOn(axis, value, figure_))));
  }

  void addCurvesAt(Vec2 place) {
    for (const Series& series : figure_.series) {
      const Nearest nearest = nearestIn(series, figure_, plot_, place);
      if (nearest.distance > 5) continue;
      add(series.name, figure_.y, series.points[nearest.index].y);
      readout_.marks.push_back(plot_.place(series.points[nearest.index]));
    }
  }

  const Figure& figure_;
  const Plot& plot_;
  const Style& style_;
  Readout readout_;
};

}  // namespace

Readout readAt(const Figure& figure, const Plot& plot, Vec2 pointer, const Style& style) {
  Reader reader(figure, plot, style);
  return figure.raster.columns > 0 ? reader.cellAt(pointer) : reader.seriesAt(pointer);
}

void drawReadout(Painter& painter, const Readout& readout, const Plot& plot, const Style& style) {
  if (readout.marks.empty()) return;
  const Rect& outer = plot.outer();
  for (const Vec2 mark : readout.marks) {
    if (!plot.inner().overlaps({mark.x - 1, mark.y - 1, 2, 2})) continue;
    painter.disc(mark, 5.5F, style.colour(Ink::card));
    painter.disc(mark, 4, style.colour(Ink::text));
  }

  const float leading = leadingOf(Face::small);
  float width = 0;
  for (const std::string& line : readout.lines) width = std::max(width, painter.widthOf(line, Face::small));
  // In the corner away from the point, where no finger hides it.
  Rect box = {outer.x, outer.y, std::min(width + 17, outer.width),
              leading * static_cast<float>(readout.lines.size()) + 10};
  if (readout.marks.front().x < outer.centre().x) box.x = outer.right() - box.width;
  painter.box(box, style.colour(Ink::text, 0.94F), 6);
  Rect row = {box.x + 8, box.y + 5, box.width - 16, leading};
  for (const std::string& line : readout.lines) {
    painter.fittedText(row, line, {Face::small, style.colour(Ink::card)});
    row.y += leading;
  }
}

}  // namespace phasing

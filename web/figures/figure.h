// A figure as data, in the units of its axes. It can be drawn, read with a pointer, or written as numbers.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "core/base/text.h"
#include "core/sections/section.h"
#include "web/figures/painter.h"

namespace phasing {

// Breaks a line or separates polygons.
inline constexpr Point kGap = {kUndefined, kUndefined};

enum class Mark {
  line,
  thinLine,
  hairline,
  arrow,  // A line with a head at its end.
  smallArrow,
  area,       // Filled down to the bottom of the plot.
  areaAbove,  // Filled up to the top.
  bars,       // Evenly spaced.
  polygon,    // Convex.
  dots,
  ring,        // A marked point.
  vertical,    // At each point's x.
  horizontal,  // At each point's y.
  unseen,      // Only to be read and exported.
};

struct Series {
  Text name;  // For the legend. A series with none is decoration.
  Mark mark;
  Ink ink;
  std::vector<Point> points;
  float opacity = 1;
  bool isData = false;  // Whether a pointer reads it and its numbers are exported.

  // In a picture: the numbers that the points stand for, where they are not the points themselves.
  std::vector<Point> values;
};

struct Label {
  Point at;
  Text text;
  Ink ink = Ink::muted;
  Align align = Align::centre;
  Face face = Face::small;
};

struct Axis {
  Text name;
  Text unit;
  double from = 0;
  double to = 1;
  bool isLogarithmic = false;

  [[nodiscard]] Text title() const;
};

// Cells over the whole plot, row by row from the bottom, shaded on a logarithmic scale. NaN leaves a cell empty.
struct Raster {
  Axis scale;
  size_t columns = 0;
  std::vector<double> values;

  [[nodiscard]] size_t rows() const { return columns > 0 ? values.size() / columns : 0; }
};

enum class Frame {
  chart,
  picture,  // No axes, and the same scale both ways.
  rows,     // No axes. Each unit of y is a row of a list.
};

struct Figure {
  const char* id = "";
  Text title;
  Text sentence;  // What it shows, for every reader.
  Frame frame = Frame::chart;
  Axis x;
  Axis y;
  std::vector<Series> series;
  std::vector<Label> labels;
  Raster raster;

  // One more line for what a pointer reads at a point.
  std::function<Text(Point)> gloss;

  Figure(const char* id, Text title, Frame frame = Frame::chart);
  Figure(const Figure& other);
  Figure(Figure&& other) noexcept;
  Figure& operator=(const Figure& other);
  Figure& operator=(Figure&& other) noexcept;
  ~Figure();

  Series& addData(Text name, Mark mark, Ink ink, std::vector<Point> points);
  Series& addGuide(Text name, Mark mark, Ink ink, std::vector<Point> points);
  Series& addShape(Mark mark, Ink ink, std::vector<Point> points);
  void addLabel(Point at, Text text, Ink ink = Ink::muted, Align align = Align::centre);

  // Sets y's range to hold the data, the level guides and `include`, with a margin that stays within the bounds.
  void fitY(std::optional<double> include = {}, double least = -kInfinity, double most = kInfinity);

  // For a picture: the square from −reach to reach.
  void setReach(double reach);
};

// `count` points of a curve with t from 0 to 1.
std::vector<Point> traced(size_t count, const std::function<Point(double)>& pointAt);
std::vector<Point> circleOf(double radius);
Point polar(double radius, double degrees);

// One point for each item.
template <class Items, class PointOf>
std::vector<Point> pointsOf(const Items& items, const PointOf& pointOf) {
  std::vector<Point> points(items.size());
  for (size_t i = 0; i < points.size(); ++i) points[i] = pointOf(items[i]);
  return points;
}

}  // namespace phasing

#include "web/figures/figure.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace phasing {

Text Axis::title() const { return unit.empty() ? name : "{0}, {1}"_symbols(name, unit); }

Figure::Figure(const char* id, Text title, Frame frame) : id(id), title(std::move(title)), frame(frame) {}
Figure::Figure(const Figure& other) = default;
Figure::Figure(Figure&& other) noexcept = default;
Figure& Figure::operator=(const Figure& other) = default;
Figure& Figure::operator=(Figure&& other) noexcept = default;
Figure::~Figure() = default;

Series& Figure::addGuide(Text name, Mark mark, Ink ink, std::vector<Point> points) {
  series.push_back({std::move(name), mark, ink, std::move(points)});
  return series.back();
}

Series& Figure::addData(Text name, Mark mark, Ink ink, std::vector<Point> points) {
  Series& added = addGuide(std::move(name), mark, ink, std::move(points));
  added.isData = true;
  return added;
}

Series& Figure::addShape(Mark mark, Ink ink, std::vector<Point> points) {
  return addGuide({}, mark, ink, std::move(points));
}

void Figure::addLabel(Point at, Text text, Ink ink, Align align) {
  labels.push_back({at, std::move(text), ink, align});
}

void Figure::fitY(std::optional<double> include, double least, double most) {
  double low = include.value_or(kInfinity);
  double high = include.value_or(-kInfinity);
  for (const Series& one : series) {
    if (!one.isData && one.mark != Mark::horizontal) continue;
    for (const Point point : one.points) {
      if (!std::isfinite(point.y)) continue;
      low = std::min(low, point.y);
      high = std::max(high, point.y);
    }
  }
  if (low > high) low = high = 0;
  low = std::clamp(low, least, most);
  high = std::clamp(high, least, most);
  const bool isFlat = high - low <= 1e-9 * std::abs(high);
  const double margin = isFlat ? std::max(0.05 * std::abs(high), high == 0 ? 1.0 : 0.0) : 0.07 * (high - low);
  y.from = std::max(least, low - margin);
  y.to = std::min(most, high + margin);
}

void Figure::setReach(double reach) {
  x.from = y.from = -reach;
  x.to = y.to = reach;
}

std::vector<Point> traced(size_t count, const std::function<Point(double)>& pointAt) {
  std::vector<Point> points(count);
  for (size_t i = 0; i < count; ++i) points[i] = pointAt(evenlySpaced(0, 1, i, count));
  return points;
}

std::vector<Point> circleOf(double radius) {
  return traced(73, [radius](double t) { return polar(radius, 360 * t); });
}

Point polar(double radius, double degrees) {
  return {radius * std::cos(degrees * kDegree), radius * std::sin(degrees * kDegree)};
}

}  // namespace phasing

#include "core/sections/shapes.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace phasing {

std::vector<Point> rectangle(double width, double height) {
  const double x = width / 2;
  const double y = height / 2;
  return {{x, -y}, {x, y}, {-x, y}, {-x, -y}};
}

std::vector<Point> oval(double width, double height, double clippedHeight) {
  constexpr size_t kPointsOnArc = 49;
  const double reach = std::asin(std::min(1.0, clippedHeight / height));
  // With no flat, each arc ends where the other begins.
  const size_t drawn = clippedHeight < height ? kPointsOnArc : kPointsOnArc - 1;
  std::vector<Point> points;
  for (const double half : {0.5, -0.5}) {
    for (size_t i = 0; i < drawn; ++i) {
      const double angle = evenlySpaced(-reach, reach, i, kPointsOnArc);
      points.push_back({half * width * std::cos(angle), half * height * std::sin(angle)});
    }
  }
  return points;
}

double dimensionGap(double width, double height) { return 0.1 * std::max(width, height); }

Outline measuredBothWays(std::vector<Point> wall, double width, double height) {
  const double x = width / 2;
  const double y = height / 2;
  const double gap = dimensionGap(width, height);
  return {std::move(wall), {}, {{0, {-x, -y - gap}, {x, -y - gap}}, {1, {x + gap, -y}, {x + gap, y}}}};
}

}  // namespace phasing

#include "core/fields/shaped_mesh.h"

#include <algorithm>
#include <cmath>
#include <span>

namespace phasing::fields {
namespace {

using Wall = CrossSection::Wall;

// As a share of the guide. It moves a lag by about 0.001°, and costs five digits of the sixteen.
constexpr double kSliver = 2e-5;

// The size of a cell over that of the next one away from an edge. Near the best for a corner's r^(2/3).
constexpr double kGrading = 0.13;

// Below 1, so that the edge of a pointed or notched card stays clear of a round wall.
constexpr double kBendMargin = 0.9;

using Layout = ShapedLayout;
using Side = ShapedLayout::Side;

// Each rung has at most about half the error of the last. The largest take about 1000 unknowns on a face.
constexpr Layout kCard[] = {{5, 52, 3, 0}, {52, 532, 5, 0}, {63, 643, 6, 0}, {743, 7543, 8, 0}, {854, 8654, 9, 0}};
constexpr Layout kCutCard[] = {{2, 42, 3, 3}, {2, 52, 4, 4}, {3, 63, 5, 5}, {42, 642, 52, 52}, {53, 753, 63, 63}};
constexpr Layout kRidge[] = {{22, 32, 32, 22}, {22, 422, 422, 32}, {33, 533, 533, 33}, {333, 5333, 5333, 333}};
constexpr Layout kTaperedRidge[] = {{2, 32, 32, 2}, {22, 322, 322, 22}, {32, 432, 432, 32}, {43, 543, 543, 43}};
constexpr Layout kFlat[] = {{4, 0, 42, 32}, {42, 0, 532, 322}, {53, 0, 6432, 432}, {64, 0, 7543, 5433}};
constexpr Layout kTaperedFlat[] = {{4, 0, 42, 0}, {42, 0, 53, 0}, {53, 0, 643, 0}, {64, 0, 754, 0}, {75, 0, 865, 0}};
constexpr Layout kCrossed[] = {{42, 2, 42, 2}, {422, 22, 422, 22}, {533, 33, 533, 33}, {6433, 333, 6433, 333}};

std::span<const Layout> ladderOf(const ShapedGuide& guide) {
  using Kind = ShapedMesh::Kind;
  using Ladder = std::span<const Layout>;
  const Kind kind = ShapedMesh::kindOf(guide);
  if (kind == Kind::ridge) return guide.taper > 0 ? Ladder(kTaperedRidge) : Ladder(kRidge);
  if (kind == Kind::flat) return guide.taper > 0 ? Ladder(kTaperedFlat) : Ladder(kFlat);
  if (kind == Kind::crossed) return kCrossed;
  return kind == Kind::card ? Ladder(kCard) : Ladder(kCutCard);
}

ShapedAxis axisOf(Side inner, Side outer) {
  ShapedAxis axis;
  const auto add = [&axis](Side side, bool isInner) {
    std::vector<size_t> degrees;  // From the edge outward.
    for (; side > 0; side /= 10) degrees.push_back(side % 10);
    const size_t count = degrees.size();
    for (size_t i = 1; i <= count; ++i) {
      axis.lines.push_back(isInner ? 1 - (i < count ? std::pow(kGrading, i) : 0) : 1 + std::pow(kGrading, count - i));
      axis.starts.push_back(axis.starts.back() + degrees[isInner ? count - i : i - 1]);
    }
  };
  add(inner, true);
  axis.edge = axis.cells();
  add(outer, false);
  return axis;
}

double spread(double line, double edge) { return line <= 1 ? line * edge : edge + (line - 1) * (1 - edge); }

double inside(double size, double wall) { return std::clamp(size, kSliver * wall, (1 - kSliver) * wall); }

// The grid of an ellipse and a circle whose walls cross. A Coons patch fills what they share, with its far corner at
// the crossing. The outer columns and the outer rows are the two lunes.
ShapedMap::Point crossedAt(const ShapedMap& map, double u, double v) {
  const auto wallAt = [&map](double angle, double outward) -> ShapedMap::Point {
    const double c = std::cos(angle);
    const double s = std::sin(angle);
    const double ellipse = 1 / std::sqrt(square(c / map.halfWidth) + square(s / map.halfHeight));
    const double radius = std::min(ellipse, map.feed) + outward * (std::abs(ellipse - map.feed) + kSliver * map.feed);
    return {radius * c, radius * s};
  };
  const ShapedMap::Point right = wallAt(v * map.crossing, std::max(u - 1, 0.0));
  const ShapedMap::Point top = wallAt(kPi / 2 - u * (kPi / 2 - map.crossing), std::max(v - 1, 0.0));
  if (u > 1) return right;
  if (v > 1) return top;
  const ShapedMap::Point corner = wallAt(map.crossing, 0);
  return {u * right.x + v * top.x - u * v * corner.x, u * right.y + v * top.y - u * v * corner.y};
}

}  // namespace

ShapedMap::Point ShapedMap::at(double u, double v) const {
  if (feed > 0) return crossedAt(*this, u, v);
  const bool isRound = wall == Wall::ellipse;
  const double share = narrowsUpward ? spread(v, edgeY) : spread(u, edgeX);
  const double along = isRound ? std::sin(share * kPi / 2) : share;
  const double across = isRound ? std::cos(share * kPi / 2) : wall == Wall::rhombus ? 1 - share : 1;
  if (narrowsUpward) return {halfWidth * u * across, halfHeight * along};
  // The edge between rows is level over the insert, and beyond it keeps its share of the height.
  const double top = isRound && u > 1 ? std::sqrt(1 - square(side / halfWidth)) : across;
  return {halfWidth * along, halfHeight * across * spread(v, (edgeY - (1 - top) * bend) / top)};
}

ShapedMesh::Kind ShapedMesh::kindOf(const ShapedGuide& guide) {
  const CrossSection& mouth = guide.mouth;
  if (guide.middle.wall == Wall::rhombus || std::isfinite(guide.middle.flat)) return Kind::flat;
  if (guide.middle.insert.isMetal) return Kind::ridge;
  if (guide.taper == 0 && mouth.wall == Wall::ellipse &&
      (guide.middle.halfWidth - mouth.halfWidth) * (guide.middle.halfHeight - mouth.halfHeight) < 0) {
    return Kind::crossed;
  }
  if (guide.taper == 0 || guide.middle.insert.to == 0) return Kind::card;
  if (mouth.insert.from > 0) return Kind::notchedCard;
  return mouth.insert.to < mouth.halfHeight ? Kind::pointedCard : Kind::card;
}

size_t ShapedMesh::rungsOf(const ShapedGuide& guide) { return ladderOf(guide).size(); }

ShapedMesh::ShapedMesh(const ShapedGuide& guide, size_t rung) : ShapedMesh(guide, ladderOf(guide)[rung]) {}

ShapedMesh::ShapedMesh(const ShapedGuide& guide, ShapedLayout layout) : guide_(guide), kind_(kindOf(guide)) {
  if (guide.taper == 0 && kind_ != Kind::crossed) guide_.mouth = guide.middle;
  columns_ = axisOf(layout.innerColumns, layout.outerColumns);
  rows_ = axisOf(layout.innerRows, layout.outerRows);
}

double ShapedMesh::edgeHeight(const CrossSection& section) const {
  if (kind_ == Kind::flat) return inside(section.flat, section.halfHeight);
  return inside(kind_ == Kind::pointedCard ? section.insert.to : section.insert.from, section.halfHeight);
}

ShapedMap ShapedMesh::map(double share) const {
  const CrossSection& mouth = guide_.mouth;
  const CrossSection& middle = guide_.middle;
  if (kind_ == Kind::crossed) {
    ShapedMap map = {middle.wall, false, middle.halfWidth, middle.halfHeight};
    map.feed = mouth.halfWidth;
    map.crossing =
        std::atan(std::sqrt((1 - square(map.feed / map.halfWidth)) / (square(map.feed / map.halfHeight) - 1)));
    return map;
  }
  const auto between = [share](double from, double to) { return from + share * (to - from); };
  const auto straightened = [&middle](double part) {
    return middle.wall == Wall::ellipse ? std::asin(part) * 2 / kPi : part;
  };
  ShapedMap map = {middle.wall, kind_ == Kind::flat, between(mouth.halfWidth, middle.halfWidth),
                   between(mouth.halfHeight, middle.halfHeight)};
  map.side = inside(between(mouth.insert.halfWidth, middle.insert.halfWidth), map.halfWidth);
  map.edgeX = straightened(map.side / map.halfWidth);
  map.edgeY = kind_ == Kind::card ? 1 : between(edgeHeight(mouth), edgeHeight(middle)) / map.halfHeight;
  map.bend = 1;
  if (kind_ == Kind::flat) {
    map.edgeY = straightened(map.edgeY);
  } else if (middle.wall == Wall::ellipse) {
    // A level edge would meet the wall at the card's side first, and leave a kink in a cell. This one bends only
    // within about the wall's sag of the top, so the volume that it misplaces goes as the square of that sag.
    const double sag = 1 - std::sqrt(1 - square(map.side / map.halfWidth));
    map.bend = std::pow(map.edgeY, kBendMargin / sag);
  }
  return map;
}

bool ShapedMesh::isFilled(size_t column, size_t row) const {
  const bool isBelowEdge = row < rows_.edge;
  return column < columns_.edge && isBelowEdge == (kind_ == Kind::card || kind_ == Kind::pointedCard);
}

bool ShapedMesh::isShorted(size_t u, size_t v, bool isFeed) const {
  const size_t edgeU = 2 * columns_.starts[columns_.edge];
  const size_t edgeV = 2 * rows_.starts[rows_.edge];
  if (u == 2 * columns_.starts.back() || v == 2 * rows_.starts.back()) return true;
  if (kind_ != Kind::crossed) return isMetal() && !isFeed && u <= edgeU && v >= edgeV;
  const bool isWider = guide_.middle.halfWidth > guide_.mouth.halfWidth;
  return isWider == isFeed ? u >= edgeU : v >= edgeV;
}

bool ShapedMesh::opensAsRoot() const { return kind_ == Kind::flat && guide_.middle.wall == Wall::ellipse; }

Complex ShapedMesh::permittivity() const {
  const Insert& insert = guide_.middle.insert;
  if (isMetal() || insert.halfWidth == 0 || insert.to == 0) return 1;
  return {insert.permittivity, -insert.permittivity * insert.lossTangent};
}

}  // namespace phasing::fields

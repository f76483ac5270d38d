#include "web/figures/results/side_figure.h"

#include <algorithm>

namespace phasing {
namespace {

// A line along the part, with a length of feed at each end, in the units that are shown.
std::vector<Point> withFeeds(std::vector<Point> line, double before, double after, const Units& units) {
  line.insert(line.begin(), {line.front().x - before, line.front().y});
  line.push_back({line.back().x + after, line.back().y});
  // A segment of no length has no direction, and would pinch the stroke.
  line.erase(std::unique(line.begin(), line.end(), [](Point a, Point b) { return a.x == b.x && a.y == b.y; }),
             line.end());
  return pointsOf(line, [&units](Point point) { return Point{units.number(point.x), units.number(point.y)}; });
}

std::vector<Point> withMirrorImage(std::vector<Point> line) {
  const std::vector<Point> image = pointsOf(line, [](Point point) { return Point{point.x, -point.y}; });
  line.push_back(kGap);
  line.insert(line.end(), image.begin(), image.end());
  return line;
}

// What lies between a line and its mirror image, in convex pieces.
std::vector<Point> insideOf(const std::vector<Point>& line) {
  std::vector<Point> pieces;
  for (size_t i = 1; i < line.size(); ++i) {
    const Point from = line[i - 1];
    const Point to = line[i];
    if (to.x > from.x && from.y + to.y > 0)
      pieces.insert(pieces.end(), {{from.x, -from.y}, {to.x, -to.y}, to, from, kGap});
  }
  if (!pieces.empty()) pieces.pop_back();
  return pieces;
}

double halfSizeOf(const std::vector<Point>& line) {
  return std::max_element(line.begin(), line.end(), [](Point a, Point b) { return a.y < b.y; })->y;
}

}  // namespace

std::optional<Figure> sideFigure(const Design& design, size_t stageIndex, const Units& units) {
  const Stage& stage = design.stages[stageIndex];
  const SideView view = stage.type->sideView(stage.values, stage.lists);
  if (view.alongY.empty()) return std::nullopt;

  // A wedge shows its taper only from above, and there it hides nothing else.
  const bool isFromAbove = !view.dielectricAlongX.empty();
  const bool showsWidth = !isFromAbove && view.card.empty() && !hasElements(*stage.type);
  const double length = view.alongY.back().x;
  const double half = std::max(halfSizeOf(view.alongY), halfSizeOf(view.alongX));
  const double feed = std::max(half, 0.12 * length);
  const double after = std::max(feed, stage.gap);
  Figure figure("side-view",
                design.isCascade ? "Side view of stage {0}"_t(std::to_string(stageIndex + 1)) : "Side view"_t,
                Frame::picture);
  figure.sentence = isFromAbove ? "To scale, seen along y, between its feeds. The wave goes to the right."_t
                                : "To scale, seen along x, between its feeds. The wave goes to the right."_t;

  const std::vector<Point> wall = withFeeds(isFromAbove ? view.alongX : view.alongY, feed, after, units);
  figure.addShape(Mark::polygon, Ink::tint1, insideOf(wall));
  if (isFromAbove) figure.addShape(Mark::polygon, Ink::tint3, insideOf(withFeeds(view.dielectricAlongX, 0, 0, units)));
  if (!isFromAbove && !view.card.empty()) {
    const auto shown = [&units](Point point) { return Point{units.number(point.x), units.number(point.y)}; };
    figure.addShape(Mark::polygon, Ink::tint3, withMirrorImage(pointsOf(view.card, shown)));
  }
  if (showsWidth) {
    figure.addShape(Mark::hairline, Ink::muted, withMirrorImage(withFeeds(view.alongX, feed, after, units)));
    figure.sentence = spaced(figure.sentence, "The thin line is the wall seen along y."_t);
  }
  figure.addShape(Mark::line, Ink::text, withMirrorImage(wall));
  figure.addData("Wall"_t, Mark::unseen, Ink::text, withMirrorImage(wall));

  const double size = units.number(half);
  const double end = units.number(length);
  const double reach = std::max(size, 0.16 * (wall.back().x - wall.front().x));
  const double below = -size - 0.2 * reach;
  const double tick = 0.08 * reach;
  figure.addShape(Mark::arrow, Ink::exact, {{units.number(-0.9 * feed), 0}, {units.number(-0.15 * feed), 0}});
  figure.addShape(Mark::hairline, Ink::muted,
                  {{0, below},
                   {end, below},
                   kGap,
                   {0, below - tick},
                   {0, below + tick},
                   kGap,
                   {end, below - tick},
                   {end, below + tick}});
  figure.addLabel({end / 2, below - 0.3 * reach}, units.show(length), Ink::text);
  figure.x = {"z", units.unit(), wall.front().x, wall.back().x};
  figure.y = {isFromAbove ? "x" : "y", units.unit(), below - 0.55 * reach, size + 0.1 * reach};
  return figure;
}

}  // namespace phasing

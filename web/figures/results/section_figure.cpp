#include "web/figures/results/section_figure.h"

#include <algorithm>
#include <cmath>
#include <string_view>

#include "core/base/format.h"
#include "core/base/recent.h"
#include "core/sections/field_picture.h"

namespace phasing {
namespace {

class Draughtsman {
 public:
  Draughtsman(Figure& figure, double angle, const Units& units)
      : figure_(figure), turn_(polar(units.number(1), angle)) {}

  [[nodiscard]] Point place(Point point) const {
    return {point.x * turn_.x - point.y * turn_.y, point.x * turn_.y + point.y * turn_.x};
  }

  void shape(const Text& name, const std::vector<Point>& polygon, Ink fill, Mark edge) {
    if (polygon.empty()) return;
    std::vector<Point> points = pointsOf(polygon, [this](Point point) { return place(point); });
    figure_.addShape(Mark::polygon, fill, points);
    points.push_back(points.front());
    figure_.addData(name, Mark::unseen, Ink::text, points);
    figure_.addShape(edge, Ink::text, points);
  }

  void dimension(const Outline::Dimension& line, const Text& text, double reach) {
    const Point from = place(line.from);
    const Point to = place(line.to);
    const Point middle = {(from.x + to.x) / 2, (from.y + to.y) / 2};
    figure_.addShape(Mark::hairline, Ink::muted, {from, to});
    const double length = std::hypot(to.x - from.x, to.y - from.y);
    if (length == 0) return;
    const Point across = {(from.y - to.y) / length * reach * 0.05, (to.x - from.x) / length * reach * 0.05};
    for (const Point end : {from, to}) {
      figure_.addShape(Mark::hairline, Ink::muted,
                       {{end.x - across.x, end.y - across.y}, {end.x + across.x, end.y + across.y}});
    }

    // The size stands beyond the line, as seen from the axis.
    const Point outward = polar(1, std::atan2(middle.y, middle.x) / kDegree);
    const double distance = std::max(from.x * outward.x + from.y * outward.y, to.x * outward.x + to.y * outward.y);
    const Align align = outward.x > 0.4 ? Align::left : outward.x < -0.4 ? Align::right : Align::centre;
    figure_.addLabel(
        {outward.x * (distance + 0.1 * reach), outward.y * (distance + (0.2 + 0.3 * std::abs(outward.x)) * reach)},
        text, Ink::text, align);
  }

 private:
  Figure& figure_;
  Point turn_;
};

void addTallestIris(Draughtsman& draughtsman, const Stage& stage) {
  const SideView view = stage.type->sideView(stage.values, stage.lists);
  const double width = view.alongX.front().y;
  const double wall = view.alongY.front().y;
  double opening = wall;
  for (const Point corner : view.alongY) opening = std::min(opening, corner.y);
  for (const double side : {-1.0, 1.0}) {
    draughtsman.shape("Irises"_t,
                      {{side * width, side * opening},
                       {side * width, side * wall},
                       {-side * width, side * wall},
                       {-side * width, side * opening}},
                      Ink::grid, Mark::hairline);
  }
}

void addInputField(Figure& figure, double inputAngle, double length) {
  const double angle = std::remainder(inputAngle, 360);
  figure.addShape(Mark::hairline, Ink::exact, {{0, 0}, {length, 0}});
  figure.addShape(Mark::hairline, Ink::exact, traced(16, [&](double t) { return polar(0.5 * length, t * angle); }));
  figure.addShape(Mark::arrow, Ink::exact, {polar(-0.85 * length, angle), polar(0.85 * length, angle)});
  figure.addLabel(polar(0.8 * length, angle + (angle < 0 ? -27 : 27)), "E", Ink::exact);
  if (std::abs(angle) >= 30) figure.addLabel(polar(0.78 * length, angle / 2), "φ", Ink::exact);
}

// Solving takes too long to do in every frame.
FieldPicture keptPicture(const Stage& stage, double wavelength, bool alongY) {
  struct Key {
    const SectionType* type;
    Numbers values;
    double wavelength;
    bool alongY;

    bool operator==(const Key&) const = default;
  };
  static Recent<Key, FieldPicture> known;
  const Key key{stage.type, stage.values, wavelength, alongY};
  if (!known.find(key)) known.keep(key, fieldPictureOf(*stage.type, stage.values, wavelength, alongY));
  return *known.find(key);
}

void addField(Figure& figure, const Draughtsman& draughtsman, const FieldPicture& picture) {
  constexpr double kWeakest = 0.2;
  std::vector<Point> arrows;
  for (const auto& [at, e] : picture.arrows) {
    if (std::hypot(e.x, e.y) < kWeakest) continue;
    const double half = 0.4 * picture.pitch;
    arrows.insert(arrows.end(), {draughtsman.place({at.x - half * e.x, at.y - half * e.y}),
                                 draughtsman.place({at.x + half * e.x, at.y + half * e.y}), kGap});
  }
  figure.addShape(Mark::smallArrow, Ink::exact, arrows);
  figure.sentence =
      "The arrows are E. This wave's crests move at {0} times the speed of light."_t(fixed(picture.speed, 3));
}

}  // namespace

Figure sectionFigure(const Design& design, size_t stageIndex, const Units& units, SectionView view) {
  const Stage& stage = design.stages[stageIndex];
  Outline outline = stage.type->outline(stage.values);
  const bool hasShape = !outline.wall.empty();
  if (!hasShape) outline.wall = traced(48, [](double t) { return polar(1, 352.5 * t); });

  Figure figure("section",
                design.isCascade ? "Cross-section of stage {0}"_t(std::to_string(stageIndex + 1)) : "Cross-section"_t,
                Frame::picture);
  figure.sentence = hasShape ? "To scale, with the wave coming toward you."_t
                             : "The section's two axes, with the wave coming toward you."_t;
  Draughtsman draughtsman(figure, view == SectionView::workshop ? 0 : stage.angle, units);
  draughtsman.shape("Wall"_t, outline.wall, Ink::tint1, Mark::line);
  draughtsman.shape("Dielectric"_t, outline.dielectric, Ink::tint3, Mark::hairline);

  for (const std::vector<Point>& ridge : outline.ridges) draughtsman.shape("Wall"_t, ridge, Ink::grid, Mark::thinLine);
  if (hasElements(*stage.type)) addTallestIris(draughtsman, stage);

  Point half = {0, 0};
  const auto hold = [&](Point point) {
    const Point placed = draughtsman.place(point);
    half = {std::max(half.x, std::abs(placed.x)), std::max(half.y, std::abs(placed.y))};
  };
  for (const Point corner : outline.wall) hold(corner);
  const double inside = std::min(half.x, half.y);
  for (const Outline::Dimension& line : outline.dimensions) {
    hold(line.from);
    hold(line.to);
  }
  const double reach = std::max(half.y, 0.6 * half.x);
  for (const Outline::Dimension& line : outline.dimensions) {
    const Parameter& parameter = stage.type->parameters()[line.parameter];
    Text size = units.show(stage.values[line.parameter]);
    const Tolerance tolerance{Tolerance::On::parameter, stageIndex, line.parameter, stage.tolerances[line.parameter]};
    if (view == SectionView::workshop && tolerance.limit > 0) {
      size = spaced(significant(units.number(stage.values[line.parameter]), 5),
                    limitsText(design, tolerance, Kind::length, units));
    }
    const bool isSymbol = std::string_view(parameter.name).size() == 1;
    draughtsman.dimension(line, isSymbol ? "{0} = {1}"_symbols(parameter.name, size) : size, reach);
  }
  if (!hasShape) {
    figure.addShape(Mark::hairline, Ink::muted,
                    {draughtsman.place({-1, 0}), draughtsman.place({1, 0}), kGap, draughtsman.place({0, -1}),
                     draughtsman.place({0, 1})});
    figure.addLabel(draughtsman.place({1.17, 0}), "x");
    figure.addLabel(draughtsman.place({0, 1.17}), "y");
  }
  if (view == SectionView::fieldX || view == SectionView::fieldY) {
    addField(figure, draughtsman, keptPicture(stage, design.wavelength, view == SectionView::fieldY));
  } else if (view == SectionView::input && stageIndex == 0) {
    addInputField(figure, design.inputAngle, std::max(0.95 * inside, 0.4 * reach));
  }

  const Text unit = hasShape ? units.unit() : Text();
  const auto marginFor = [&](Align align) {
    const bool hasLabel = std::any_of(figure.labels.begin(), figure.labels.end(),
                                      [align](const Label& label) { return label.align == align; });
    return half.x + (!hasLabel ? 0.4 : view == SectionView::workshop ? 2 : 1.6) * reach;
  };
  figure.x = {"x", unit, -marginFor(Align::right), marginFor(Align::left)};
  double height = 1.3 * reach;
  for (const Label& label : figure.labels) height = std::max(height, std::abs(label.at.y) + 0.14 * reach);
  figure.y = {"y", unit, -height, height};
  return figure;
}

}  // namespace phasing

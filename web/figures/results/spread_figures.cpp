#include "web/figures/results/spread_figures.h"

#include <algorithm>
#include <cmath>

namespace phasing {
namespace {

Axis axisOf(const Design& design, size_t parameter, double from, double to, const Units& units) {
  const Parameter& declared = design.stages.front().type->parameters()[parameter];
  return units.axis(declared.label, declared.kind, from, to);
}

// The index of the least number, or the size where there is none.
size_t leastOf(const std::vector<double>& values) {
  size_t least = values.size();
  for (size_t i = 0; i < values.size(); ++i) {
    if (std::isfinite(values[i]) && (least == values.size() || values[i] < values[least])) least = i;
  }
  return least;
}

}  // namespace

Figure termsFigure(const Design& design, const Variation& variation, const SpreadTerms& terms, const Units& units) {
  Figure figure("phase-spread", "The phase spread, term by term"_t);
  figure.x = axisOf(design, variation.varied, variation.from, variation.to, units);
  figure.y = {"Phase spread σψ"_t, "°"};
  const size_t least = leastOf(terms.total);
  if (least == terms.total.size() || terms.total[least] == 0) {
    figure.sentence = "No tolerance moves the phase, so every size is as good as any other."_t;
    return figure;
  }
  const auto curve = [&](const std::vector<double>& spreads) {
    std::vector<Point> points(spreads.size());
    for (size_t i = 0; i < points.size(); ++i) points[i] = {units.number(terms.varied[i]), spreads[i]};
    return points;
  };
  std::vector<double> shaded(terms.varied.size());
  for (size_t i = 0; i < shaded.size(); ++i) shaded[i] = terms.hasHigherMode[i] ? kInfinity : kUndefined;
  if (std::count(shaded.begin(), shaded.end(), kInfinity) > 0) {
    figure.addGuide("Higher modes propagate"_t, Mark::area, Ink::caution, curve(shaded)).opacity = 0.14F;
  }
  figure.addData("Total"_t, Mark::line, Ink::exact, curve(terms.total));
  for (size_t i = 0; i < terms.terms.size(); ++i) {
    const Ink ink = i < 4 ? static_cast<Ink>(static_cast<size_t>(Ink::term1) + i) : i == 4 ? Ink::pinned : Ink::border;
    figure.addData(terms.terms[i].name, Mark::thinLine, ink, curve(terms.terms[i].spreads));
  }
  const double own = design.stages.front().values[variation.varied];
  figure.addGuide("Your design"_t, Mark::vertical, Ink::muted, {{units.number(own), 0}});
  // The spread has a pole at each end of the range.
  figure.y.to = 3 * terms.total[least];
  figure.sentence = "With the length kept at 90°, the spread is least near {0}, at about {1}."_t(
      units.show(terms.varied[least], Kind::length, 3), degrees(terms.total[least], 2));
  return figure;
}

Figure mapFigure(const Design& design, const Variation& variation, const SpreadMap& map, const Units& units) {
  Figure figure("phase-spread-map", "The phase spread over both dimensions"_t);
  figure.x = axisOf(design, variation.partner, map.least.x, map.most.x, units);
  figure.y = axisOf(design, variation.varied, map.least.y, map.most.y, units);
  const size_t least = leastOf(map.spreads);
  const double floor = least < map.spreads.size() && map.spreads[least] > 0 ? map.spreads[least] : 1;
  figure.raster = {{"Phase spread σψ"_t, "°", floor, 6 * floor, true}, map.columns, map.spreads};

  const auto shown = [&units](const std::vector<Point>& line) {
    return pointsOf(line, [&units](Point point) { return Point{units.number(point.x), units.number(point.y)}; });
  };
  figure.addGuide("Cutoff"_t, Mark::line, Ink::text, shown(map.cutoffBorder));
  figure.addGuide("Higher modes begin"_t, Mark::line, Ink::term4, shown(map.higherModeBorder));
  figure.addGuide("The paper's optimum"_t, Mark::line, Ink::paper, shown(map.paperCurve));
  const Numbers& own = design.stages.front().values;
  figure.addGuide("Your design"_t, Mark::ring, Ink::exact, shown({{own[variation.partner], own[variation.varied]}}));
  figure.sentence = "The stronger the colour, the wider the spread. Pick any point to try that design."_t;
  return figure;
}

}  // namespace phasing

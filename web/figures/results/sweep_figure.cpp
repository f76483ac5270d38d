#include "web/figures/results/sweep_figure.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/base/format.h"
#include "core/design/quantity.h"

namespace phasing {
namespace {

struct Curve {
  Swept quantity;
  Phrase name;
  Mark mark;
  Ink ink;
  double (*valueOf)(const Analysis&);
};

// A quantity's first curve is the one that its sentence is about.
constexpr std::array<Curve, 9> kCurves = {{
    {Swept::mean, "Exact"_t, Mark::line, Ink::exact, [](const Analysis& a) { return a.ellipticity.mean; }},
    {Swept::mean, "Paper's estimate"_t, Mark::line, Ink::paper,
     [](const Analysis& a) { return a.classical.meanEllipticity; }},
    {Swept::mean, "Nominal"_t, Mark::thinLine, Ink::term1, [](const Analysis& a) { return a.nominal.ellipticity; }},
    {Swept::yield, "Exact"_t, Mark::line, Ink::exact, [](const Analysis& a) { return 100 * a.yield; }},
    {Swept::axialRatio, "95% of parts"_t, Mark::line, Ink::exact, [](const Analysis& a) { return a.axialRatio.p95; }},
    {Swept::axialRatio, "50% of parts"_t, Mark::thinLine, Ink::term2,
     [](const Analysis& a) { return a.axialRatio.p50; }},
    {Swept::axialRatio, "Nominal"_t, Mark::thinLine, Ink::term1,
     [](const Analysis& a) { return a.nominal.axialRatio; }},
    {Swept::phase, "Nominal"_t, Mark::line, Ink::exact, [](const Analysis& a) { return a.nominal.phase; }},
    {Swept::tilt, "Nominal"_t, Mark::line, Ink::exact, [](const Analysis& a) { return a.nominal.tilt; }},
}};

Text sentenceOf(const Figure& figure, const std::vector<SweepRow>& rows) {
  std::vector<Point> points = figure.series.front().points;
  std::erase_if(points, [](Point point) { return std::isnan(point.y); });
  Text sentence = "There is nothing to plot in this range."_t;
  if (!points.empty()) {
    const auto [least, most] =
        std::minmax_element(points.begin(), points.end(), [](Point a, Point b) { return a.y < b.y; });
    const auto on = [](const Axis& axis, double value) {
      return joinUnit(significant(std::abs(value) < 1e-9 * (axis.to - axis.from) ? 0 : value), axis.unit);
    };
    sentence = "The least is {0}, at {1}, and the greatest is {2}, at {3}."_t(
        on(figure.y, least->y), on(figure.x, least->x), on(figure.y, most->y), on(figure.x, most->x));
  }
  const auto refused = std::find_if(rows.begin(), rows.end(), [](const SweepRow& row) { return !row.analysis; });
  return refused == rows.end() ? sentence
                               : spaced(sentence, "Some values make no design. {0}"_t(refused->problem.message));
}

}  // namespace

Text nameOf(Swept quantity) {
  constexpr std::array kNames = {"Mean ellipticity"_t, "Yield"_t, "Axial ratio"_t, "Phase lag"_t, "Tilt"_t};
  return kNames[static_cast<size_t>(quantity)];
}

Figure sweepFigure(Swept quantity, const Text& name, Kind kind, const std::vector<SweepRow>& rows, const Units& units) {
  Figure figure("sweep", nameOf(quantity));
  const auto [from, to] = std::minmax(rows.front().value, rows.back().value);
  figure.x = units.axis(name, kind, from, to > from ? to : from + 1);
  const Text unit = quantity == Swept::yield ? "%" : quantity == Swept::axialRatio ? unitOf(Kind::decibel) : "°";
  figure.y = {nameOf(quantity), quantity == Swept::mean ? Text() : unit};
  for (const Curve& curve : kCurves) {
    if (curve.quantity != quantity) continue;
    figure.addData(
        curve.name, curve.mark, curve.ink, pointsOf(rows, [&](const SweepRow& row) {
          return Point{units.number(row.value, kind), row.analysis ? curve.valueOf(*row.analysis) : kUndefined};
        }));
  }
  if (quantity == Swept::phase || quantity == Swept::tilt) {
    figure.fitY();
  } else {
    figure.fitY({}, 0, quantity == Swept::mean ? 1 : quantity == Swept::yield ? 100 : kInfinity);
  }
  figure.sentence = sentenceOf(figure, rows);
  return figure;
}

}  // namespace phasing

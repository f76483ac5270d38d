#include "core/synthesis/spread_charts.h"

#include <algorithm>
#include <cmath>

#include "core/math/contour.h"
#include "core/statistics/paper.h"
#include "core/synthesis/tolerance_fields.h"
#include "core/synthesis/variants.h"

namespace phasing {
namespace {

// The map's span, over the design's own partner.
constexpr double kLeastScale = 0.6;
constexpr double kMostScale = 1.3;

// The points of a curve: enough to look smooth, and fewer where each takes a solver.
constexpr size_t kCurvePoints = 81;
constexpr size_t kSolvedCurvePoints = 31;

// The paper's (14) knows no ends, walls or gap, and a map of checked field solutions would take minutes.
Design idealOf(Design design) {
  design.model = WaveModel::matched;
  design.conductivity = kInfinity;
  design.stages.front().gap = 0;
  return design;
}

double plainPhaseOf(const Design& part) {
  const Stage& stage = part.stages.front();
  return stage.type->retardance(stage.values, part.wavelength).phase;
}

// In degrees, one for each tolerance that is not 0.
std::vector<double> termsOf(const Design& design) {
  PartMaker maker(design);
  std::vector<double> terms(maker.size());
  for (size_t i = 0; i < terms.size(); ++i) terms[i] = std::abs(maker.phaseSlope(i, plainPhaseOf)) / kDegree;
  return terms;
}

double totalOf(const std::vector<double>& terms) {
  double total = 0;
  for (const double term : terms) total = std::hypot(total, term);
  return total;
}

// From a little inside the design's own partner to a little beyond, with every size that the variation takes there.
SpreadMap frameOf(const Design& design, const Variation& variation, Effort effort) {
  const Stage& stage = design.stages.front();
  const Point own{stage.values[variation.partner], stage.values[variation.varied]};
  // The cells are a budget of time: each is a design with a length to find.
  const size_t fineness = !stage.type->needsSolver() ? (effort == Effort::full ? 14 : 5)
                          : effort == Effort::full   ? 5
                                                     : 2;
  SpreadMap map{.least = {kLeastScale * own.x, own.y},
                .most = {kMostScale * own.x, own.y},
                .columns = 4 * fineness,
                .rows = 3 * fineness};
  for (const double scale : {kLeastScale, 1.0, kMostScale}) {
    const Numbers values = valuesWith(design, variation, {scale * own.x, scale * own.y});
    const Variation range = stage.type->variation(values, design.wavelength).value_or(variation);
    map.least.y = std::min(map.least.y, range.from);
    map.most.y = std::max(map.most.y, range.to);
  }
  // Room to show what lies past cutoff, without crossing zero.
  const double margin = (map.most.y - map.least.y) / 16;
  map.least.y -= std::min(margin, std::abs(map.least.y) / 2);
  map.most.y += std::min(margin, std::abs(map.most.y) / 2);
  return map;
}

// Places are counted in cells, from the map's least corner.
Point pointAt(const SpreadMap& map, double column, double row) {
  return {map.least.x + (map.most.x - map.least.x) * column / static_cast<double>(map.columns),
          map.least.y + (map.most.y - map.least.y) * row / static_cast<double>(map.rows)};
}

// `excesses` are at the corners of the cells.
std::vector<Point> borderOf(const SpreadMap& map, const std::vector<double>& excesses) {
  std::vector<Point> border;
  for (const GridPlace& place : zeroContour(excesses, map.columns + 1)) {
    border.push_back(pointAt(map, place.column, place.row));
  }
  return border;
}

}  // namespace

Task<SpreadTerms> spreadTermsOf(Design design) {
  const size_t points = design.stages.front().type->needsSolver() ? kSolvedCurvePoints : kCurvePoints;
  SpreadTerms chart;
  const std::optional<Variation> variation = variationOf(design);
  if (!variation) co_return chart;
  design = idealOf(design);

  const std::vector<Tolerance> tolerances = tolerancesOf(design);
  const std::vector<Field> fields = toleranceFieldsOf(design);
  // The input angle comes last, and moves no phase.
  for (size_t i = 0; i + 1 < tolerances.size(); ++i) {
    if (tolerances[i].limit > 0) chart.terms.push_back({fields[i].name});
  }
  Numbers values = design.stages.front().values;
  for (size_t point = 0; point < points; ++point) {
    co_yield Pause{};
    values[variation->varied] = evenlySpaced(variation->from, variation->to, point, points);
    const std::optional<Design> variant = quarterWaveWith(design, values);
    if (!variant) continue;
    const std::vector<double> terms = termsOf(*variant);
    for (size_t i = 0; i < chart.terms.size(); ++i) chart.terms[i].spreads.push_back(terms[i]);
    chart.varied.push_back(values[variation->varied]);
    chart.total.push_back(totalOf(terms));
    chart.hasHigherMode.push_back(higherModeExcess(design, values) > 0);
  }
  co_return chart;
}

Task<SpreadMap> spreadMapOf(Design design, Effort effort) {
  const std::optional<Variation> variation = variationOf(design);
  if (!variation) co_return SpreadMap();
  design = idealOf(design);
  const SectionType& type = *design.stages.front().type;
  SpreadMap map = frameOf(design, *variation, effort);
  const auto valuesAt = [&](double column, double row) {
    return valuesWith(design, *variation, pointAt(map, column, row));
  };

  std::vector<double> aboveCutoff;
  std::vector<double> higherMode;
  for (size_t row = 0; row <= map.rows; ++row) {
    for (size_t column = 0; column <= map.columns; ++column) {
      co_yield Pause{};
      const Numbers corner = valuesAt(static_cast<double>(column), static_cast<double>(row));
      const Cutoffs cutoffs = type.cutoffs(corner).value_or(Cutoffs{kUndefined, kUndefined});
      aboveCutoff.push_back(std::min(cutoffs.a, cutoffs.b) - design.wavelength);
      higherMode.push_back(higherModeExcess(design, corner));
      if (row == map.rows || column == map.columns) continue;
      const std::optional<Design> variant =
          quarterWaveWith(design, valuesAt(static_cast<double>(column) + 0.5, static_cast<double>(row) + 0.5));
      map.spreads.push_back(variant ? totalOf(termsOf(*variant)) : kUndefined);
    }
  }
  map.cutoffBorder = borderOf(map, aboveCutoff);
  co_yield Pause{};
  map.higherModeBorder = borderOf(map, higherMode);

  const Numbers own = design.stages.front().values;
  for (size_t column = 0; column <= map.columns; ++column) {
    co_yield Pause{};
    const double partner = pointAt(map, static_cast<double>(column), 0).x;
    const Point similar{partner, own[variation->varied] * partner / own[variation->partner]};
    const std::optional<Numbers> best =
        type.withCutoffRule(valuesWith(design, *variation, similar), design.wavelength, optimalBeta);
    const double varied = best ? (*best)[variation->varied] : kUndefined;
    if (varied >= map.least.y && varied <= map.most.y) map.paperCurve.push_back({partner, varied});
  }
  co_return map;
}

}  // namespace phasing

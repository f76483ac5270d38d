#include "core/synthesis/budget.h"

#include <algorithm>

#include "core/math/quadrature.h"
#include "core/statistics/analysis.h"
#include "core/statistics/paper.h"
#include "core/statistics/population.h"
#include "core/synthesis/tolerance_fields.h"

namespace phasing {
namespace {

// Of the output on the Poincaré sphere, from one error alone.
double varianceFrom(const Design& design, const Tolerance& tolerance) {
  static const QuadratureRule kRule = gaussHermite(9);
  Design alone = withScaledTolerances(design, 0);
  setLimit(alone, tolerance, tolerance.limit);
  PartMaker maker(alone);
  const Stokes centre = outputOf(design).wave;
  std::array<Moments, 3> moments = {Moments(centre.s1), Moments(centre.s2), Moments(centre.s3)};
  for (const QuadratureNode& node : kRule) {
    maker.setScore(0, node.at);
    const Stokes wave = outputOf(maker.part()).wave;
    if (!wave.exists()) continue;
    moments[0].add(wave.s1, node.weight);
    moments[1].add(wave.s2, node.weight);
    moments[2].add(wave.s3, node.weight);
  }
  return square(moments[0].spread().sd) + square(moments[1].spread().sd) + square(moments[2].spread().sd);
}

}  // namespace

Task<std::vector<BudgetLine>> budgetOf(Design design, Effort effort) {
  const std::vector<Tolerance> tolerances = tolerancesOf(design);
  const std::vector<Field> fields = toleranceFieldsOf(design);
  std::vector<BudgetLine> lines;
  double total = 0;
  for (size_t i = 0; i < tolerances.size(); ++i) {
    if (tolerances[i].limit == 0) continue;
    co_yield Pause{};
    // The small addition shares the whole equally where nothing moves the output.
    const double variance = varianceFrom(design, tolerances[i]) + 1e-200;
    Design others = design;
    setLimit(others, tolerances[i], 0);
    const Analysis without = co_await analyze(others, effort, Scope::moments);
    const auto place =
        std::find_if(lines.begin(), lines.end(), [&](const auto& line) { return line.share < variance; });
    lines.insert(place, {fields[i].tolerancePath, fields[i].name, variance, without.ellipticity.mean,
                         1 - without.rejects, without.samplingError});
    total += variance;
  }
  for (BudgetLine& line : lines) line.share /= total;
  co_return lines;
}

Task<std::vector<ScaledMean>> meanAgainstScale(Design design, Effort effort) {
  const size_t count = effort == Effort::full ? 21 : 9;
  std::vector<ScaledMean> means;
  for (size_t i = 0; i < count; ++i) {
    const double factor = evenlySpaced(0, 2, i, count);
    const Design scaled = withScaledTolerances(design, factor);
    const Analysis analysis = co_await analyze(scaled, effort, Scope::moments);
    means.push_back({factor, analysis.ellipticity.mean, classicalOf(scaled).meanEllipticity});
    co_yield Pause{};
  }
  co_return means;
}

}  // namespace phasing

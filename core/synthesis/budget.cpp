#include "core/synthesis/budget.h"

#include <algorithm>

#include "core/math/quadrature.h"
#include "core/response/preparation.h"
#include "core/statistics/analysis.h"
#include "core/statistics/paper.h"
#include "core/statistics/population.h"
#include "core/statistics/samples.h"
#include "core/synthesis/tolerance_fields.h"

namespace phasing {
namespace {

// The variance of waves on the Poincaré sphere.
class Scatter {
 public:
  explicit Scatter(const Stokes& centre) : moments_{Moments(centre.s1), Moments(centre.s2), Moments(centre.s3)} {}

  void add(const Stokes& wave, double weight) {
    if (!wave.exists()) return;
    moments_[0].add(wave.s1, weight);
    moments_[1].add(wave.s2, weight);
    moments_[2].add(wave.s3, weight);
  }

  [[nodiscard]] double variance() const {
    return square(moments_[0].spread().sd) + square(moments_[1].spread().sd) + square(moments_[2].spread().sd);
  }

 private:
  std::array<Moments, 3> moments_;
};

// The indices of the tolerances that move with the first, directly or through others. It clears their limits.
std::vector<size_t> takeGroup(const Design& design, std::vector<Tolerance>& tolerances, size_t first) {
  const auto areLinked = [&design](ErrorPlace one, ErrorPlace other) {
    return std::any_of(design.correlations.begin(), design.correlations.end(), [&](const Correlation& correlation) {
      const std::vector<ErrorPlace>& of = correlation.of;
      return correlation.value != 0 &&
             std::count(of.begin(), of.end(), one) * std::count(of.begin(), of.end(), other) > 0;
    });
  };
  std::vector<size_t> group = {first};
  tolerances[first].limit = 0;
  for (size_t done = 0; done < group.size(); ++done) {
    for (size_t i = first; i < tolerances.size(); ++i) {
      if (tolerances[i].limit == 0 || !areLinked(tolerances[group[done]].place(), tolerances[i].place())) continue;
      tolerances[i].limit = 0;
      group.push_back(i);
    }
  }
  return group;
}

// What independent scores do adds up.
Task<double> varianceOf(const Design& design) {
  static const QuadratureRule kRule = gaussHermite(9);
  PartMaker maker(design);
  double variance = 0;
  for (size_t error = 0; error < maker.size(); ++error) {
    Scatter scatter(outputOf(design).wave);
    for (const QuadratureNode& node : kRule) scatter.add(outputOf(maker.partAlong(error, node.at)).wave, node.weight);
    variance += scatter.variance();
    co_yield Pause{};
  }
  co_return variance;
}

double varianceFromMismatch(const Design& design) {
  constexpr size_t kParts = 256;  // A share is only ranked and shown as a percentage, so few will do.
  Scatter scatter(outputOf(design).wave);
  for (const Stokes& wave : sampleWaves(withScaledTolerances(design, 0), kParts)) scatter.add(wave, 1);
  return scatter.variance();
}

// `line` has its variance in place of its share.
Task<bool> addLine(std::vector<BudgetLine>& lines, BudgetLine line, Design without, Effort effort) {
  const Analysis analysis = co_await analyze(std::move(without), effort, Scope::moments);
  line.meanWithout = analysis.ellipticity.mean;
  line.yieldWithout = 1 - analysis.rejects;
  line.samplingError = analysis.samplingError;
  // Lost beside any real variance, it shares the whole equally where nothing moves the output.
  constexpr double kLeastVariance = 1e-200;
  line.share += kLeastVariance;
  lines.insert(std::find_if(lines.begin(), lines.end(), [&](const auto& other) { return other.share < line.share; }),
               line);
  co_return true;
}

}  // namespace

Task<std::vector<BudgetLine>> budgetOf(Design design, Effort effort) {
  std::vector<BudgetLine> lines;
  const Result<Design> ready = co_await prepared(design, effort);
  if (!ready) co_return lines;
  design = *ready;
  const std::vector<Tolerance> tolerances = tolerancesOf(design);
  const std::vector<Field> fields = toleranceFieldsOf(design);
  std::vector<Tolerance> waiting = tolerances;
  for (size_t first = 0; first < tolerances.size(); ++first) {
    if (waiting[first].limit == 0) continue;
    BudgetLine line{fields[first].tolerancePath};
    Design alone = withScaledTolerances(design, 0);
    Design others = design;
    for (const size_t i : takeGroup(design, waiting, first)) {
      line.name = i == first ? fields[i].name : "{0} + {1}"_symbols(line.name, fields[i].name);
      line.tolerances.push_back(fields[i].tolerancePath);
      setLimit(alone, tolerances[i], tolerances[i].limit);
      setLimit(others, tolerances[i], 0);
    }
    line.share = co_await varianceOf(alone);
    co_await addLine(lines, line, others, effort);
  }
  if (PartMaker(design).echoCount() > 0) {
    const BudgetLine line{"mismatch", "Mismatch"_t, varianceFromMismatch(design)};
    design.mismatch = {};
    co_await addLine(lines, line, design, effort);
  }
  double total = 0;
  for (const BudgetLine& line : lines) total += line.share;
  for (BudgetLine& line : lines) line.share /= total;
  co_return lines;
}

Task<std::vector<ScaledMean>> meanAgainstScale(Design design, Effort effort) {
  // Odd, so that a factor of 1 is among them.
  constexpr size_t kFullPoints = 21;
  constexpr size_t kDraftPoints = 9;
  const size_t count = effort == Effort::full ? kFullPoints : kDraftPoints;
  std::vector<ScaledMean> means;
  const Result<Design> withLengths = co_await built(design, effort);
  if (withLengths) design = *withLengths;
  for (size_t i = 0; i < count; ++i) {
    const double factor = evenlySpaced(0, 2, i, count);
    const Result<Design> scaled = co_await prepared(withScaledTolerances(design, factor), effort);
    if (!scaled) break;
    const Analysis analysis = co_await analyze(*scaled, effort, Scope::moments);
    means.push_back({factor, analysis.ellipticity.mean, classicalOf(*scaled).meanEllipticity});
    co_yield Pause{};
  }
  co_return means;
}

}  // namespace phasing

#include "core/statistics/analysis.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/math/normal.h"
#include "core/math/roots.h"
#include "core/response/preparation.h"
#include "core/response/stage_response.h"
#include "core/statistics/paper.h"
#include "core/statistics/parts.h"
#include "core/statistics/population.h"
#include "core/statistics/warnings.h"

namespace phasing {
namespace {

// A smaller resultant marks no preferred direction.
constexpr double kLeastResultant = 0.1;

Orientation orientationOf(const Population& population) {
  Orientation orientation{std::min(1.0, std::abs(population.axis2)), std::min(1.0, std::abs(population.axis4))};
  const bool hasMean = orientation.resultant2 >= kLeastResultant;
  orientation.meanTilt = hasMean ? asTilt(std::arg(population.axis2) / 2) / kDegree : kUndefined;
  orientation.crossedAxis = asTilt(std::arg(population.axis4) / 2) / 2 / kDegree;
  if (hasMean || orientation.resultant4 >= kLeastResultant) {
    // With no spread both resultants are 1, but for rounding, which may be in single precision.
    orientation.pattern = orientation.resultant2 >= orientation.resultant4 - 1e-6 ? Pattern::single : Pattern::crossed;
  }
  return orientation;
}

bool varies(const Spread& ellipticity) { return ellipticity.sd > kRoundingLevel / 100; }

// The ellipticity that `share` of the parts above cutoff fall short of.
Task<double> quantileOf(const Population& population, double share, double tolerance) {
  const auto [mean, sd] = population.ellipticity;
  if (!(share > 0)) co_return 0;
  if (!varies(population.ellipticity)) co_return mean;

  // Cantelli's inequality gives the bracket. On a log scale the search keeps its digits at both ends.
  const double odds = std::sqrt((1 - share) / share);
  const double low = std::log(std::max(mean - 1.01 * sd * odds, 1e-7 * mean));
  const double high = std::log(std::min(mean + 1.01 * sd / odds, 1.0));
  const double target = normalScore(share);
  RootSearch search(low, -1, high, 1, tolerance * std::min(sd / mean, -std::log(mean)));
  while (!search.done()) {
    search.report(normalScore(population.shareBelow(std::exp(search.trial()), tolerance)) - target);
    co_yield Pause{};
  }
  co_return std::exp(search.root());
}

Task<Histogram> ellipticityDensityOf(const Population& population, Effort effort) {
  constexpr double kLeftOut = 0.002;
  Histogram histogram;
  histogram.from = co_await quantileOf(population, kLeftOut, 0.1);
  histogram.to = co_await quantileOf(population, 1 - kLeftOut, 0.1);
  const double margin = (histogram.to - histogram.from) / 10;
  if (!(margin > 0)) co_return histogram;
  histogram.from = histogram.from < margin ? 0 : histogram.from;
  histogram.to = std::min(1.0, histogram.to + margin);

  double below = 0;
  for (size_t edge = 0; edge <= kEllipticityBins; ++edge) {
    const double ellipticity = evenlySpaced(histogram.from, histogram.to, edge, kEllipticityBins + 1);
    const double next = std::max(below, population.shareBelow(ellipticity, effort == Effort::full ? 0.015 : 1));
    if (edge > 0) histogram.shares.push_back((next - below) * (1 - population.lost));
    below = next;
    if (edge % 2 == 0) co_yield Pause{};
  }
  co_return histogram;
}

Histogram tiltDensityOf(const Population& population) {
  Histogram histogram{-90, 90, {}};
  for (const double share : population.tilts) histogram.shares.push_back(share * (1 - population.lost));
  if (*std::max_element(population.tilts.begin(), population.tilts.end()) == 0) histogram.shares.clear();
  return histogram;
}

void addMoments(Analysis& analysis, const Population& population) {
  const auto [mean, sd] = population.ellipticity;
  const double kept = 1 - population.lost;
  analysis.ellipticity = {std::min(1.0, kept * mean), std::sqrt(kept * (square(sd) + population.lost * square(mean)))};
  analysis.phase = {population.phase.mean / kDegree, population.phase.sd / kDegree};
  analysis.orientation = orientationOf(population);
}

Analysis failedBy(Problem problem) {
  Analysis analysis{
      .nominal = {{kUndefined, kUndefined, kUndefined}, kUndefined, kUndefined, kUndefined, kUndefined, kUndefined},
      .ellipticity = {kUndefined, kUndefined},
      .axialRatio = {kUndefined, kUndefined, kUndefined},
      .yield = kUndefined,
      .rejects = kUndefined,
      .phase = {kUndefined, kUndefined},
      .classical = {kUndefined, kUndefined}};
  analysis.problem = std::move(problem);
  return analysis;
}

Nominal nominalOfBuilt(const Design& design) {
  const Output output = outputOf(design);
  const double r = ellipticity(output.wave);
  return {.wave = output.wave,
          .phase = phaseOf(design, output) / kDegree,
          .ellipticity = r,
          .axialRatio = axialRatioOf(r),
          .crossPolar = crossPolarOf(r),
          .tilt = tiltOf(output.wave) / kDegree,
          .hand = handOf(output.wave),
          .match = matchOf(fourPortOf(design, design.wavelength), design.inputAngle * kDegree)};
}

}  // namespace

Nominal nominalOf(const Design& design) {
  const Result<Design> withLengths = built(design, Effort::full).finish();
  return withLengths ? nominalOfBuilt(*withLengths) : failedBy(withLengths.problem()).nominal;
}

Task<Analysis> analyze(Design design, Effort effort, Scope scope) {
  if (!isIdeal(design)) {
    const Result<Design> ready = co_await prepared(design, effort);
    if (!ready) co_return failedBy(ready.problem());
    design = *ready;
  }
  Analysis analysis{nominalOfBuilt(design)};
  if (isFullWave(design)) analysis.model = WaveModel::fullWave;
  const bool hasErrors = PartMaker(design).varies();
  auto* const integrate = isSeparable(design) ? separablePopulation : sampledPopulation;
  const Population population = co_await integrate(design, analysis.nominal, effort, scope);

  const double kept = 1 - population.lost;
  const double rejects = std::min(1.0, population.lost + kept * population.failing);
  analysis.yield = 1 - rejects;
  analysis.rejectsIsBound = hasErrors && rejects < population.leastShare;
  analysis.rejects = analysis.rejectsIsBound ? population.leastShare : rejects;
  analysis.samplingError = population.samplingError;
  if (scope >= Scope::moments) addMoments(analysis, population);
  if (scope < Scope::percentiles) co_return analysis;

  const std::array<double, 3> tails = {0.5, 0.05, 0.01};
  std::array<double, 3> percentiles{};
  for (size_t i = 0; i < tails.size(); ++i) {
    const double share = (tails[i] - population.lost) / kept;
    percentiles[i] = co_await quantileOf(population, share, effort == Effort::full ? 3e-4 : 0.02);
  }
  analysis.axialRatio = {axialRatioOf(percentiles[0]), axialRatioOf(percentiles[1]), axialRatioOf(percentiles[2])};
  analysis.classical = classicalOf(design);
  analysis.warnings = warningsOf(design, population.lost, kept * population.wrongHand);
  if (scope < Scope::everything) co_return analysis;

  analysis.ellipticityDensity = co_await ellipticityDensityOf(population, effort);
  analysis.tiltDensity = tiltDensityOf(population);
  analysis.design = design;
  co_return analysis;
}

}  // namespace phasing

// The statistics of any design, by quasi-Monte Carlo. The parts are doubled until the results settle, and a small
// share of rejects gets a second sample that is aimed at the tails.
#include <algorithm>
#include <cmath>

#include "core/response/stage_response.h"
#include "core/statistics/batch_maker.h"
#include "core/statistics/part_sampler.h"
#include "core/statistics/population.h"
#include "core/statistics/samples.h"
#include "core/statistics/survey.h"

namespace phasing {
namespace {

// In blocks of 256 parts.
constexpr size_t kDraftBlocks = 2;
constexpr size_t kSolvedBlocks = 8;  // Where every part takes a field solution.
constexpr size_t kFirstBlocks = 32;
constexpr size_t kMostBlocks = 1024;

// A doubling has changed little if it moved the failing share by less than this or 2% of itself, and the mean by less
// than this share of its distance from 1.
constexpr double kSettledShare = 2e-4;
constexpr double kSettledMean = 1e-4;

// A field solution's own error is larger than this many times what an ideal part's sampling leaves.
constexpr double kSlackOfFullWave = 10;

Task<Population> addParts(Survey& survey, PartSampler& sampler, BatchMaker& maker, size_t blocks) {
  for (size_t i = 0; i < blocks; ++i) {
    sampler.nextBlock();
    co_await maker.make(sampler.errors(), 0, lanes::kBlockSize);
    survey.add(maker.batch(), sampler.weights());
    if (i % 8 == 7) co_yield Pause{};
  }
  co_return survey.population();
}

bool agree(const Population& a, const Population& b, double slack) {
  return std::abs(a.failing - b.failing) <= slack * std::min(kSettledShare, 0.02 * (b.failing + b.leastShare)) &&
         std::abs(a.ellipticity.mean - b.ellipticity.mean) <=
             slack * kSettledMean * (1 - b.ellipticity.mean) + kRoundingLevel;
}

// At full effort it doubles the parts until that has twice in a row changed little.
Task<Population> settle(Survey& survey, PartSampler& sampler, BatchMaker& maker, Effort effort) {
  const double slack = isFullWave(sampler.part()) ? kSlackOfFullWave : 1;
  size_t blocks = effort == Effort::draft           ? kDraftBlocks
                  : solvesEveryPart(sampler.part()) ? kSolvedBlocks
                                                    : kFirstBlocks;
  const bool refines = blocks == kFirstBlocks;
  Population population = co_await addParts(survey, sampler, maker, blocks);
  for (int agreements = 0; refines && agreements < 2 && blocks < kMostBlocks; blocks *= 2) {
    const Population before = population;
    population = co_await addParts(survey, sampler, maker, blocks);
    agreements = agree(before, population, slack) ? agreements + 1 : 0;
  }
  co_return population;
}

// Where every part is the nominal one.
Population populationOfOne(const Design& design, const Gauge& gauge) {
  const Output output = outputOf(design);
  EllipseSums sums{Moments(gauge.ellipticity)};
  sums.add(output.wave, 1);
  const bool exists = output.wave.exists();
  return {.lost = exists ? 0.0 : 1.0,
          .failing = !exists || passes(output, gauge.hand, gauge.leastEllipticity) ? 0.0 : 1.0,
          .ellipticity = {gauge.ellipticity, 0},
          .phase = {gauge.phase, std::isnan(gauge.phase) ? kUndefined : 0},
          .axis2 = sums.axis2,
          .axis4 = sums.axis4,
          .shareBelow = [own = gauge.ellipticity](double value, double /*tolerance*/) { return own < value ? 1 : 0; }};
}

}  // namespace

Task<Population> sampledPopulation(const Design& design, const Nominal& nominal, Effort effort, Scope scope) {
  Gauge gauge{nominal.hand, ellipticityAt(design.axialRatioLimit), nominal.ellipticity,
              scope == Scope::yield ? kUndefined : nominal.phase * kDegree};
  PartSampler sampler(design);
  if (!sampler.varies()) co_return populationOfOne(design, gauge);
  // The nominal part has no echo, so it may lie far from all the others.
  if (design.mismatch.load < kInfinity) {
    const std::vector<Stokes> typical = co_await wavesOfParts(design, 1);
    if (!typical.empty()) gauge.ellipticity = ellipticity(typical.front());
  }
  BatchMaker maker(design, gauge);
  // A draft has too few parts to pay for a fit.
  if (effort == Effort::full) co_await maker.tryLanes();
  const bool reachesTails = co_await sampler.aim(PartSampler::Focus::bulk);
  Survey survey(gauge, scope);
  Population population = co_await settle(survey, sampler, maker, effort);
  co_yield Pause{};
  survey.addPercentiles(population);
  if (reachesTails || population.failing > kSettledShare || maker.parts().size() == 0) co_return population;

  PartSampler tailSampler(design);
  co_await tailSampler.aim(PartSampler::Focus::tails);
  Survey tailSurvey(gauge, Scope::yield);
  const Population tails = co_await settle(tailSurvey, tailSampler, maker, effort);
  population.failing = tails.failing;
  population.samplingError.yield = tails.samplingError.yield;
  co_return population;
}

}  // namespace phasing

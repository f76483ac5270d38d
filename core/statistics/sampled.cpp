// The statistics of any design, by quasi-Monte Carlo.
#include <algorithm>
#include <cmath>

#include "core/response/stage_response.h"
#include "core/statistics/batch_means.h"
#include "core/statistics/part_sampler.h"
#include "core/statistics/population.h"
#include "core/statistics/tilt_bins.h"

namespace phasing {
namespace {

struct Sample {
  double ellipticity;
  double weight;
};

// The share below each of evenly spaced ellipticities.
struct Staircase {
  double from = 1;
  double to = 0;
  std::vector<double> shares;

  [[nodiscard]] double placeOf(double ellipticity) const {
    const double place = (ellipticity - from) / (to - from + 1e-300);
    return std::clamp(place, 0.0, 1 - 1e-12) * static_cast<double>(shares.size() - 1);
  }

  double operator()(double ellipticity, double /*tolerance*/) const {
    const double place = placeOf(ellipticity);
    const auto step = static_cast<size_t>(place);
    return shares[step] + (place - static_cast<double>(step)) * (shares[step + 1] - shares[step]);
  }

  // The first step that has this share below it.
  [[nodiscard]] double ellipticityAt(double share) const {
    const auto step = static_cast<size_t>(std::lower_bound(shares.begin(), shares.end() - 1, share) - shares.begin());
    return evenlySpaced(from, to, step, shares.size());
  }
};

// The sums over the parts so far.
class Survey {
 public:
  Survey(const Design& design, const Nominal& nominal, Scope scope)
      : design_(design),
        hand_(nominal.hand),
        nominalPhase_(nominal.phase * kDegree),
        leastEllipticity_(ellipticityAt(design.axialRatioLimit)),
        scope_(scope),
        ellipses_{Moments(nominal.ellipticity)},
        phase_(nominalPhase_) {}

  void add(const Output& output, double weight) {
    const Stokes& wave = output.wave;
    (wave.exists() ? kept_ : sums_.lost) += weight;
    const double r = wave.exists() ? ellipticity(wave) : 0;
    const bool fails = !passes(output, hand_, leastEllipticity_);
    meanBatches_.add(r, weight);
    failingBatches_.add(fails ? 1 : 0, weight);
    if (!wave.exists()) return;
    if (fails) sums_.failing += weight;
    ellipses_.add(wave, weight);
    if (scope_ == Scope::yield) return;

    if (static_cast<int>(hand_) * wave.s3 < 0) sums_.wrongHand += weight;
    const double shift = phaseOf(design_, output) - nominalPhase_;
    const double turns = design_.stages.size() == 1 ? 0 : std::round(shift / (2 * kPi));
    phase_.add(nominalPhase_ + shift - 2 * kPi * turns, weight);
    if (scope_ < Scope::percentiles) return;

    samples_.push_back({r, weight});
    least_ = std::min(least_, r);
    most_ = std::max(most_, r);
    if (scope_ < Scope::everything) return;

    const uint32_t bin = tiltBins(lanes::all(wave.s1), lanes::all(wave.s2))[0];
    if (bin < kTiltBins) sums_.tilts[bin] += weight;
  }

  // All but its shareBelow.
  [[nodiscard]] Population population() const {
    Population population = sums_;
    const double kept = std::max(kept_, 1e-300);
    population.lost /= sums_.lost + kept_;
    population.failing /= kept;
    population.wrongHand /= kept;
    population.ellipticity = ellipses_.ellipticity.spread();
    population.phase = phase_.spread();
    population.axis2 = ellipses_.axis2 / kept;
    population.axis4 = ellipses_.axis4 / kept;
    for (double& share : population.tilts) share /= kept;
    population.samplingError = {meanBatches_.standardError(), failingBatches_.standardError()};
    return population;
  }

  [[nodiscard]] Task<Staircase> staircase() const {
    Staircase stairs{least_, most_, std::vector<double>(std::min<size_t>(samples_.size() / 8, 4096) + 2)};
    for (size_t i = 0; i < samples_.size(); ++i) {
      if (i % 4096 == 0) co_yield Pause{};
      stairs.shares[static_cast<size_t>(stairs.placeOf(samples_[i].ellipticity)) + 1] += samples_[i].weight / kept_;
    }
    for (size_t i = 1; i < stairs.shares.size(); ++i) stairs.shares[i] += stairs.shares[i - 1];
    co_return stairs;
  }

  // The error of the share below the 95th percentile, times the slope of the axial ratio against that share.
  [[nodiscard]] double errorOfP95(const Staircase& stairs) const {
    constexpr double kTail = 0.05;
    constexpr double kSpan = 0.02;
    const double edge = stairs.ellipticityAt(kTail);
    BatchMeans below;
    for (const Sample& sample : samples_) below.add(sample.ellipticity < edge ? 1 : 0, sample.weight);
    const double rise =
        axialRatioOf(stairs.ellipticityAt(kTail - kSpan / 2)) - axialRatioOf(stairs.ellipticityAt(kTail + kSpan / 2));
    return std::isfinite(rise) ? below.standardError() * rise / kSpan : 0;
  }

  void reserve(size_t count) { samples_.reserve(scope_ >= Scope::percentiles ? count : 0); }

 private:
  const Design& design_;
  Hand hand_;
  double nominalPhase_;
  double leastEllipticity_;
  Scope scope_;
  Population sums_{.leastShare = 1e-7};
  EllipseSums ellipses_;
  Moments phase_;
  BatchMeans meanBatches_;
  BatchMeans failingBatches_;
  double kept_ = 0;
  double least_ = 1;
  double most_ = 0;
  std::vector<Sample> samples_;
};

// A taper costs about as much as eight stages.
size_t partsPerSlice(const Design& design) {
  if (solvesEveryPart(design)) return 1;
  size_t cost = 0;
  for (const Stage& stage : design.stages) {
    const std::optional<size_t> taper = stage.type->indexOf("taper");
    cost += taper && stage.values[*taper] > 0 && !isSolved(design, stage) ? 8 : 1;
  }
  return 1 + 64 / cost;
}

Task<Population> addParts(Survey& survey, PartSampler& sampler, size_t count) {
  const size_t slice = partsPerSlice(sampler.part());
  for (size_t i = 0; i < count; ++i) {
    if (i % slice == 0) co_yield Pause{};
    const double weight = sampler.next();
    survey.add(outputOf(sampler.part()), weight);
  }
  co_return survey.population();
}

bool agree(const Population& a, const Population& b, double slack) {
  return std::abs(a.failing - b.failing) <= slack * std::min(2e-4, 0.02 * (b.failing + b.leastShare)) &&
         std::abs(a.ellipticity.mean - b.ellipticity.mean) <= slack * 1e-4 * (1 - b.ellipticity.mean) + kRoundingLevel;
}

// At full effort it doubles the parts until that has twice in a row changed little.
Task<Population> settle(Survey& survey, PartSampler& sampler, Effort effort) {
  constexpr size_t kMostParts = 1U << 18U;
  // A field solution's own error is larger than this many times what an ideal part's sampling leaves.
  const double slack = isFullWave(sampler.part()) ? 10 : 1;
  const bool isSlow = solvesEveryPart(sampler.part());
  size_t count = !sampler.varies() ? 1 : effort == Effort::draft ? 512 : isSlow ? 2048 : 8192;
  const bool refines = sampler.varies() && effort == Effort::full && !isSlow;
  survey.reserve(refines ? kMostParts : count);
  Population population = co_await addParts(survey, sampler, count);
  for (int agreements = 0; refines && agreements < 2 && count < kMostParts; count *= 2) {
    const Population before = population;
    population = co_await addParts(survey, sampler, count);
    agreements = agree(before, population, slack) ? agreements + 1 : 0;
  }
  co_return population;
}

}  // namespace

Task<Population> sampledPopulation(const Design& design, const Nominal& nominal, Effort effort, Scope scope) {
  PartSampler sampler(design);
  const bool reachesTails = co_await sampler.aim(PartSampler::Focus::bulk);
  Survey survey(design, nominal, scope);
  Population population = co_await settle(survey, sampler, effort);
  if (!sampler.varies()) population.tilts = {};
  const Staircase stairs = co_await survey.staircase();
  population.shareBelow = stairs;
  population.samplingError.p95 = survey.errorOfP95(stairs);
  if (reachesTails || population.failing > 2e-4 || PartMaker(design).size() == 0) co_return population;

  PartSampler tailSampler(design);
  co_await tailSampler.aim(PartSampler::Focus::tails);
  Survey tailSurvey(design, nominal, Scope::yield);
  const Population tails = co_await settle(tailSurvey, tailSampler, effort);
  population.failing = tails.failing;
  population.samplingError.yield = tails.samplingError.yield;
  co_return population;
}

}  // namespace phasing

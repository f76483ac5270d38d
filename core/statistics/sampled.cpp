// The statistics of any design, by quasi-Monte Carlo.
#include <algorithm>
#include <cmath>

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
};

}  // namespace

Task<Population> sampledPopulation(const Design& design, const Nominal& nominal, Effort effort, Scope scope) {
  PartSampler sampler(design);
  co_await sampler.aim();
  const size_t count = !sampler.varies() ? 1 : effort == Effort::full ? 32768 : 512;
  const size_t partsPerSlice = 32 / design.stages.size();
  const double leastEllipticity = ellipticityAt(design.axialRatioLimit);
  const double nominalPhase = nominal.phase * kDegree;

  Population population{.leastShare = 1e-7};
  EllipseSums sums{Moments(nominal.ellipticity)};
  Moments phase(nominalPhase);
  Staircase staircase{.shares = std::vector<double>(count / 8 + 2)};
  std::vector<Sample> samples;
  samples.reserve(count);
  double kept = 0;
  for (size_t i = 0; i < count; ++i) {
    if (i % partsPerSlice == 0) co_yield Pause{};
    const double weight = sampler.next();
    const Output output = outputOf(sampler.part());
    const Stokes& wave = output.wave;
    (wave.exists() ? kept : population.lost) += weight;
    if (!wave.exists()) continue;
    if (!passes(wave, nominal.hand, leastEllipticity)) population.failing += weight;
    if (scope == Scope::yield) continue;

    if (static_cast<int>(nominal.hand) * wave.s3 < 0) population.wrongHand += weight;
    sums.add(wave, weight);
    const double shift = phaseOf(design, output) - nominalPhase;
    const double turns = design.stages.size() == 1 ? 0 : std::round(shift / (2 * kPi));
    phase.add(nominalPhase + shift - 2 * kPi * turns, weight);
    samples.push_back({ellipticity(wave), weight});
    staircase.from = std::min(staircase.from, samples.back().ellipticity);
    staircase.to = std::max(staircase.to, samples.back().ellipticity);
    const uint32_t bin = tiltBins(lanes::all(wave.s1), lanes::all(wave.s2))[0];
    if (bin < kTiltBins && sampler.varies()) population.tilts[bin] += weight;
  }

  population.lost /= population.lost + kept;
  kept = std::max(kept, 1e-300);
  population.failing /= kept;
  population.wrongHand /= kept;
  population.ellipticity = sums.ellipticity.spread();
  population.phase = phase.spread();
  population.axis2 = sums.axis2 / kept;
  population.axis4 = sums.axis4 / kept;
  for (double& share : population.tilts) share /= kept;
  for (size_t i = 0; i < samples.size(); ++i) {
    if (i % 8192 == 0) co_yield Pause{};
    staircase.shares[static_cast<size_t>(staircase.placeOf(samples[i].ellipticity)) + 1] += samples[i].weight / kept;
  }
  for (size_t i = 1; i < staircase.shares.size(); ++i) staircase.shares[i] += staircase.shares[i - 1];
  population.shareBelow = std::move(staircase);
  co_return population;
}

}  // namespace phasing

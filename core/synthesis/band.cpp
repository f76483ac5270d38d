#include "core/synthesis/band.h"

#include <algorithm>
#include <cmath>

#include "core/base/format.h"
#include "core/statistics/batch_means.h"
#include "core/statistics/part_sampler.h"
#include "core/statistics/population.h"
#include "core/statistics/warnings.h"
#include "core/synthesis/band_grid.h"

namespace phasing {
namespace {

// Whether the nominal part passes at a frequency.
bool passesAt(const Design& design, Hand hand, double frequency) {
  return passes(outputOf(design, kLightSpeed / frequency).wave, hand, ellipticityAt(design.axialRatioLimit));
}

// Walks from the design's frequency, up or down, in steps that grow to 0.5% or to 15° of phase, and then halves the
// last step. It stops at a factor of 10.
Task<double> edgeOfPassing(const Design& design, Hand hand, double direction) {
  const double centre = kLightSpeed / design.wavelength;
  const auto frequencyAt = [&](double distance) { return centre * std::exp(direction * distance); };
  const double travelPerStep = phaseTravel(design, {centre, 1.005 * centre});
  const double longestStep = std::max(1e-5, 0.005 * std::min(1.0, 15 * kDegree / travelPerStep));
  double reached = 0;
  bool hasFailed = false;
  for (double step = 1e-7; step > 1e-9 * reached + 1e-15 && reached < std::numbers::ln10;) {
    if (passesAt(design, hand, frequencyAt(reached + step))) {
      reached += step;
    } else {
      hasFailed = true;
    }
    step = hasFailed ? step / 2 : std::min(1.5 * step, longestStep);
    co_yield Pause{};
  }
  co_return frequencyAt(std::min(reached, std::numbers::ln10));
}

Task<BatchMeans> wholeBandYield(const Design& design, Band band, Hand hand, Effort effort) {
  // A thin single section is worst at or near an end. A cascade ripples.
  const size_t least = design.stages.size() == 1 ? 5 : effort == Effort::full ? 13 : 7;
  const std::vector<double> frequencies = frequenciesAcross(design, band, least);
  const double leastEllipticity = ellipticityAt(design.axialRatioLimit);
  PartSampler sampler(design);
  co_await sampler.aim(PartSampler::Focus::bulk);
  size_t parts = !sampler.varies() ? 1 : effort == Effort::full ? 16384 : 256;
  // Many frequencies leave time for fewer parts.
  for (size_t room = 32; room < frequencies.size() && parts > 64; room *= 2) parts /= 2;
  BatchMeans passing;
  size_t trials = 0;
  for (; parts > 0; --parts) {
    const double weight = sampler.next();
    const double drift = sampler.part().wavelength / design.wavelength;
    bool holds = true;
    for (size_t i = 0; holds && i < frequencies.size(); ++i) {
      holds = passes(outputOf(sampler.part(), drift * kLightSpeed / frequencies[i]).wave, hand, leastEllipticity);
      if (++trials % 16 == 0) co_yield Pause{};
    }
    passing.add(holds ? 1 : 0, weight);
  }
  co_return passing;
}

// The steps between rows, in eights: enough for the curves to follow the phase, up to what can be waited for.
int stepsAcross(BandStudy& study, double travel, Effort effort) {
  constexpr double kPhasePerStep = 30 * kDegree;
  constexpr double kMostEights = 40;
  const double eights = std::ceil(travel / kPhasePerStep / 8);
  if (eights > kMostEights) {
    study.warnings.push_back(
        {"undersampled",
         "The phase turns {0} times across the band, too often for the curves to follow. Narrow the band."_t(
             fixed(travel / (2 * kPi), 0))});
  }
  return effort == Effort::full ? 8 * static_cast<int>(std::clamp(eights, 3.0, kMostEights)) : 8;
}

}  // namespace

Result<Band> bandOf(const Design& design) {
  const auto needsWavelength = [](const Stage& stage) { return stage.type->needsWavelength(); };
  if (std::none_of(design.stages.begin(), design.stages.end(), needsWavelength)) {
    return Problem{"section.type", "This section is given by its phase, so nothing in it depends on frequency."_t};
  }
  const double centre = kLightSpeed / design.wavelength;
  return design.band.value_or(Band{0.95 * centre, 1.05 * centre});
}

Task<Result<BandStudy>> studyBand(Design design, Effort effort) {
  const Result<Band> band = bandOf(design);
  if (!band) co_return band.problem();
  BandStudy study{*band};
  const Hand hand = nominalOf(design).hand;
  const BatchMeans passing = co_await wholeBandYield(design, *band, hand, effort);
  study.yield = passing.mean();
  study.yieldError = passing.standardError();

  // Both ends of the band are rows.
  const int steps = stepsAcross(study, phaseTravel(design, *band), effort);
  const int beyond = steps / 8;
  for (int step = -beyond; step <= steps + beyond; ++step) {
    const double frequency = step == steps ? band->to : band->from + (band->to - band->from) * step / steps;
    if (frequency <= 0) continue;
    const Design tuned = atFrequency(design, frequency);
    BandRow row{frequency, kUndefined, {kUndefined, kUndefined, kUndefined}, 0};
    if (outputOf(tuned).wave.exists()) {
      Analysis analysis = co_await analyze(tuned, effort, Scope::percentiles);
      const Nominal& nominal = analysis.nominal;
      row = {frequency, nominal.axialRatio, analysis.axialRatio, nominal.hand == hand ? 1 - analysis.rejects : 0};
      // Cutoff is nearest at the bottom of the band, and the higher modes at the top.
      for (Warning& warning : analysis.warnings) {
        const std::string_view code = warning.code;
        if (code == (step == 0 ? "below-cutoff" : step == steps ? "higher-mode" : "")) {
          study.warnings.push_back(std::move(warning));
        }
      }
    } else if (step == 0) {
      study.warnings.push_back({"below-cutoff", belowCutoffAt(frequency)});
    }
    if (step >= 0 && step <= steps) study.yield = std::min(study.yield, row.yield);
    study.rows.push_back(row);
    co_yield Pause{};
  }

  if (passesAt(design, hand, kLightSpeed / design.wavelength)) {
    const double from = co_await edgeOfPassing(design, hand, -1);
    const double to = co_await edgeOfPassing(design, hand, 1);
    study.withinLimit = Band{from, to};
  }
  co_return study;
}

}  // namespace phasing

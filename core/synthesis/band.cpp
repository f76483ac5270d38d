#include "core/synthesis/band.h"

#include <algorithm>
#include <cmath>

#include "core/statistics/part_sampler.h"
#include "core/statistics/population.h"
#include "core/statistics/warnings.h"

namespace phasing {
namespace {

// Whether the nominal part passes at a frequency.
bool passesAt(const Design& design, Hand hand, double frequency) {
  return passes(outputOf(design, kLightSpeed / frequency).wave, hand, ellipticityAt(design.axialRatioLimit));
}

// Walks from the design's frequency, up or down, in steps that grow to 0.5%, and then halves the last step.
// It stops at a factor of 10.
Task<double> edgeOfPassing(const Design& design, Hand hand, double direction) {
  const double centre = kLightSpeed / design.wavelength;
  const auto frequencyAt = [&](double distance) { return centre * std::exp(direction * distance); };
  double reached = 0;
  bool hasFailed = false;
  for (double step = 1e-7; step > 1e-9 * reached + 1e-15 && reached < std::numbers::ln10;) {
    if (passesAt(design, hand, frequencyAt(reached + step))) {
      reached += step;
    } else {
      hasFailed = true;
    }
    step = hasFailed ? step / 2 : std::min(1.5 * step, 0.005);
    co_yield Pause{};
  }
  co_return frequencyAt(std::min(reached, std::numbers::ln10));
}

Task<double> wholeBandYield(const Design& design, Band band, Hand hand, Effort effort) {
  // A single section is worst at or near an end. A cascade ripples.
  const size_t frequencies = design.stages.size() == 1 ? 5 : effort == Effort::full ? 13 : 7;
  const double leastEllipticity = ellipticityAt(design.axialRatioLimit);
  PartSampler sampler(design);
  co_await sampler.aim(PartSampler::Focus::bulk);
  double passing = 0;
  double total = 0;
  for (size_t count = !sampler.varies() ? 1 : effort == Effort::full ? 16384 : 256; count > 0; --count) {
    const double weight = sampler.next();
    const double drift = sampler.part().wavelength / design.wavelength;
    bool holds = true;
    for (size_t i = 0; holds && i < frequencies; ++i) {
      const double frequency = evenlySpaced(band.from, band.to, (i + frequencies - 1) % frequencies, frequencies);
      holds = passes(outputOf(sampler.part(), drift * kLightSpeed / frequency).wave, hand, leastEllipticity);
    }
    passing += holds ? weight : 0;
    total += weight;
    if (design.stages.size() > 1 || count % 4 == 0) co_yield Pause{};
  }
  co_return passing / total;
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
  study.yield = co_await wholeBandYield(design, *band, hand, effort);

  // Both ends of the band are rows.
  const int steps = effort == Effort::full ? 24 : 8;
  const int beyond = steps / 8;
  for (int step = -beyond; step <= steps + beyond; ++step) {
    const double frequency = step == steps ? band->to : band->from + (band->to - band->from) * step / steps;
    if (frequency <= 0) continue;
    const Design tuned = atFrequency(design, frequency);
    BandRow row{frequency, kUndefined, {kUndefined, kUndefined, kUndefined}, 0};
    if (outputOf(tuned).wave.exists()) {
      Analysis analysis = co_await analyze(tuned, effort, Scope::percentiles);
      const Nominal& nominal = analysis.nominal;
      row = {frequency, nominal.axialRatio, analysis.axialRatio, nominal.hand == hand ? analysis.yield : 0};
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

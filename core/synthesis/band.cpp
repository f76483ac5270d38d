#include "core/synthesis/band.h"

#include <algorithm>
#include <cmath>

#include "core/base/format.h"
#include "core/design/measured_part.h"
#include "core/response/preparation.h"
#include "core/response/stage_response.h"
#include "core/statistics/batch_means.h"
#include "core/statistics/part_sampler.h"
#include "core/statistics/population.h"
#include "core/statistics/warnings.h"
#include "core/synthesis/band_grid.h"

namespace phasing {
namespace {

// The walk to an edge, in the logarithm of the frequency. A step is short enough in both frequency and phase to land
// in a ripple, but has a floor, which bounds the time for a very thick plate.
constexpr double kUsualStep = 0.005;
constexpr double kPhasePerStride = 15 * kDegree;
constexpr double kLeastLongestStep = 1e-5;
constexpr double kStrideWithNoEchoes = 4;  // In usual steps.

// A closed form is cheap, so its walk starts small, in case the range is narrow, and ends near rounding.
constexpr double kFirstStep = 1e-7;
constexpr double kStepGrowth = 1.5;
constexpr double kEdgeTolerance = 1e-9;  // Of the distance walked.
constexpr double kFinestStep = 1e-15;

// A field solution is slow, and gets eight halvings of a step.
constexpr double kSolvedDivisions = 256;

// The parts for the whole band's yield are a budget of time. Past kAmpleFrequencies, twice the frequencies get half
// the parts. The result carries its standard error.
constexpr size_t kFullParts = 16384;
constexpr size_t kDraftParts = 256;
constexpr size_t kFewestParts = 64;
constexpr size_t kAmpleFrequencies = 32;
constexpr size_t kTrialsPerPause = 16;

// Whether the nominal part passes at a frequency. Where no field solution is to be had, it does not.
Task<bool> passesAt(const Design& design, Hand hand, double frequency, Effort effort) {
  const double leastEllipticity = ellipticityAt(design.axialRatioLimit);
  if (outsideData(design, frequency)) co_return false;
  if (!isSolved(design)) co_return passes(outputOf(design, kLightSpeed / frequency), hand, leastEllipticity);
  const Result<Design> part = co_await prepared(atFrequency(withScaledTolerances(design, 0), frequency), effort);
  co_return part&& passes(outputOf(*part), hand, leastEllipticity);
}

// Walks from the design's frequency, up or down, in steps that grow, and then halves the last step.
// It stops at a factor of 10.
Task<double> edgeOfPassing(const Design& design, Hand hand, double direction, Effort effort) {
  const double centre = kLightSpeed / design.wavelength;
  const auto frequencyAt = [&](double distance) { return centre * std::exp(direction * distance); };
  const double travelPerStep = co_await phaseTravel(design, {centre, (1 + kUsualStep) * centre});
  // A matched part has no resonances to step over, and one that is solved is slow.
  const double longest = isSolved(design) && !hasEchoes(design) ? kStrideWithNoEchoes : 1;
  const double longestStep =
      std::max(kLeastLongestStep, kUsualStep * std::min(longest, kPhasePerStride / travelPerStep));
  const double finest = isSolved(design) ? longestStep / longest / kSolvedDivisions : kFinestStep;
  double reached = 0;
  bool hasFailed = false;
  for (double step = isSolved(design) ? longestStep : kFirstStep;
       step > kEdgeTolerance * reached + finest && reached < std::numbers::ln10;) {
    const bool holds = co_await passesAt(design, hand, frequencyAt(reached + step), effort);
    reached += holds ? step : 0;
    hasFailed = hasFailed || !holds;
    step = hasFailed ? step / 2 : std::min(kStepGrowth * step, longestStep);
    co_yield Pause{};
  }
  co_return frequencyAt(std::min(reached, std::numbers::ln10));
}

Task<Result<BatchMeans>> wholeBandYield(Design design, Band band, Hand hand, Effort effort) {
  // A thin, ideal section is worst at or near an end. A cascade ripples, and so do echoes.
  const size_t least = design.stages.size() == 1 && isIdeal(design) ? 5
                       : effort == Effort::full                     ? 13
                       : isSolved(design)                           ? 9
                                                                    : 7;
  std::vector<double> frequencies = co_await frequenciesAcross(design, band, least);
  if (!propagatesAt(design, band.from)) co_return BatchMeans::ofOne(0);
  frequencies.push_back(kLightSpeed / design.wavelength);  // The sampler takes its aim there.
  const Result<Design> ready = co_await prepared(design, effort, frequencies);
  if (!ready) co_return ready.problem();
  frequencies.pop_back();
  design = *ready;
  const double leastEllipticity = ellipticityAt(design.axialRatioLimit);
  PartSampler sampler(design);
  co_await sampler.aim(PartSampler::Focus::bulk);
  size_t parts = !sampler.varies() ? 1 : effort == Effort::full && !solvesEveryPart(design) ? kFullParts : kDraftParts;
  for (size_t room = kAmpleFrequencies; room < frequencies.size() && parts > kFewestParts; room *= 2) parts /= 2;
  BatchMeans passing;
  size_t trials = 0;
  const bool isSlow = solvesEveryPart(design);
  for (; parts > 0; --parts) {
    const double weight = sampler.next();
    const double drift = sampler.part().wavelength / design.wavelength;
    bool holds = true;
    for (size_t i = 0; holds && i < frequencies.size(); ++i) {
      const double wavelength = drift * kLightSpeed / frequencies[i];
      if (isSlow) co_await solveAhead(sampler.part(), wavelength);
      holds = passes(outputOf(sampler.part(), wavelength), hand, leastEllipticity);
      if (++trials % kTrialsPerPause == 0) co_yield Pause{};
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
  Band usual{0.95 * centre, 1.05 * centre};
  for (const Stage& stage : design.stages) {
    if (stage.measured)
      usual = {std::max(usual.from, stage.measured->range.from), std::min(usual.to, stage.measured->range.to)};
  }
  if (!(usual.from < usual.to))
    return Problem{"section.type", "The data have only one frequency, so there is no band."_t};
  return design.band.value_or(usual);
}

Task<Result<BandStudy>> studyBand(Design design, Effort effort) {
  const Result<Band> band = bandOf(design);
  if (!band) co_return band.problem();
  const Result<Design> ready = co_await prepared(design, effort);
  if (!ready) co_return ready.problem();
  design = *ready;
  BandStudy study{*band};
  const Hand hand = nominalOf(design).hand;
  const Result<BatchMeans> passing = co_await wholeBandYield(design, *band, hand, effort);
  if (!passing) co_return passing.problem();
  study.yield = passing->mean();
  study.yieldError = passing->standardError();

  // Both ends of the band are rows.
  const double travel = co_await phaseTravel(design, *band);
  const int steps = stepsAcross(study, travel, effort);
  const int beyond = steps / 8;
  for (int step = -beyond; step <= steps + beyond; ++step) {
    const double frequency = frequencyOfRow(*band, step, steps);
    if (frequency <= 0) continue;
    const Design tuned = atFrequency(design, frequency);
    BandRow row{frequency, kUndefined, {kUndefined, kUndefined, kUndefined}, 0};
    if (propagatesAt(design, frequency)) {
      Analysis analysis = co_await analyze(tuned, effort, Scope::percentiles);
      if (analysis.problem && step >= 0 && step <= steps) co_return *analysis.problem;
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

  if (passes(outputOf(design), hand, ellipticityAt(design.axialRatioLimit))) {
    const double from = co_await edgeOfPassing(design, hand, -1, effort);
    const double to = co_await edgeOfPassing(design, hand, 1, effort);
    study.withinLimit = Band{from, to};
  }
  co_return study;
}

}  // namespace phasing

#include "core/synthesis/band_grid.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "core/design/measured_part.h"

namespace phasing {

namespace {

// Of a wave that runs through the stage and back, as in its feed.
double roundTripOf(const Stage& stage, double wavelength) {
  double length = stage.gap;
  for (const auto& [name, count] : {std::pair{"length", 1}, std::pair{"taper", 2}}) {
    if (const std::optional<size_t> index = stage.type->indexOf(name)) length += count * stage.values[*index];
  }
  for (size_t i = 0; i < stage.lists.size(); ++i) {
    if (stage.type->listParameters()[i].form != ListParameter::Form::between) continue;
    for (const double gap : stage.lists[i].values) length += gap;
  }
  return 2 * length * stage.type->alongFeed(stage.values, {wavelength}).x.imag();
}

}  // namespace

bool propagatesAt(const Design& design, double frequency) {
  if (outsideData(design, frequency)) return false;
  const fields::Conditions conditions{kLightSpeed / frequency};
  return std::all_of(design.stages.begin(), design.stages.end(), [&](const Stage& stage) {
    const bool hasFeed = stage.gap > 0 || isFullWave(design, stage);
    const double feed = hasFeed ? stage.type->alongFeed(stage.values, conditions).y.imag() : 0;
    return !std::isnan(feed + stage.type->retardance(stage.values, conditions.wavelength).phase);
  });
}

double frequencyOfRow(Band band, int step, int steps) {
  return step == steps ? band.to : band.from + (band.to - band.from) * (static_cast<double>(step) / steps);
}

Task<double> phaseTravel(Design design, Band band) {
  // Phases are not wrapped and turn back at most once or twice, so a few steps measure the way.
  constexpr size_t kPoints = 9;
  constexpr double kWeightOfEchoes = 0.5;  // Their ripple is the smaller, so it may be sampled half as closely.
  double travel = 0;
  for (const Stage& stage : design.stages) {
    Point last{kUndefined, kUndefined};
    for (size_t i = 0; i < kPoints; ++i) {
      const double frequency = evenlySpaced(band.from, band.to, i, kPoints);
      const double wavelength = kLightSpeed / frequency;
      const Point phases{stage.type->retardance(stage.values, wavelength).phase,
                         isFullWave(design) ? roundTripOf(stage, wavelength) : 0};
      const double moved = std::abs(phases.x - last.x) + kWeightOfEchoes * std::abs(phases.y - last.y);
      if (!std::isnan(moved)) travel += moved;
      last = phases;
      if (isSolved(design, stage)) co_yield Pause{};
    }
  }
  co_return travel;
}

Task<std::vector<double>> frequenciesAcross(Design design, Band band, size_t least) {
  constexpr double kStep = 15 * kDegree;  // Misses the top of a ripple by less than 1% of its height.
  constexpr double kMost = 1024;          // It bounds the time.
  const double travel = co_await phaseTravel(design, band);
  double needed = std::ceil(travel / kStep) + 1;
  // Data may have a narrow resonance at any of their points.
  for (const Stage& stage : design.stages) {
    if (stage.measured) needed = std::max(needed, std::min(2 * static_cast<double>(stage.measured->points), kMost / 4));
  }
  const double most = isSolved(design) ? static_cast<double>(kMostSolvedFrequencies) : kMost;
  size_t count = std::max(least, static_cast<size_t>(std::min(needed, most)));
  // The rows of a study then have these frequencies among theirs.
  if (isSolved(design) && count > least) count = (count + (kUsualSteps - 2)) / kUsualSteps * kUsualSteps + 1;
  std::vector<double> frequencies = {band.to, band.from};
  for (size_t i = 1; i + 1 < count; ++i) {
    const double scattered = std::fmod(static_cast<double>(i) * std::numbers::phi, 1);
    frequencies.push_back(needed > most ? band.from + scattered * (band.to - band.from)
                                        : frequencyOfRow(band, static_cast<int>(i), static_cast<int>(count) - 1));
  }
  co_return frequencies;
}

}  // namespace phasing

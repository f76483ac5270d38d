#include "core/synthesis/band_grid.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace phasing {

double phaseTravel(const Design& design, Band band) {
  // Phases are not wrapped and turn back at most once or twice, so a few steps measure the way.
  constexpr size_t kPoints = 9;
  double travel = 0;
  for (const Stage& stage : design.stages) {
    double last = kUndefined;
    for (size_t i = 0; i < kPoints; ++i) {
      const double frequency = evenlySpaced(band.from, band.to, i, kPoints);
      const double phase = stage.type->retardance(stage.values, kLightSpeed / frequency).phase;
      if (!std::isnan(phase - last)) travel += std::abs(phase - last);
      last = phase;
    }
  }
  return travel;
}

std::vector<double> frequenciesAcross(const Design& design, Band band, size_t least) {
  constexpr double kStep = 15 * kDegree;  // Misses the top of a ripple by less than 1% of its height.
  constexpr double kMost = 1024;
  const double needed = std::ceil(phaseTravel(design, band) / kStep) + 1;
  const size_t count = std::max(least, static_cast<size_t>(std::min(needed, kMost)));
  std::vector<double> frequencies = {band.to, band.from};
  for (size_t i = 1; i + 1 < count; ++i) {
    const double scattered = std::fmod(static_cast<double>(i) * std::numbers::phi, 1);
    frequencies.push_back(needed > kMost ? band.from + scattered * (band.to - band.from)
                                         : evenlySpaced(band.from, band.to, i, count));
  }
  return frequencies;
}

}  // namespace phasing

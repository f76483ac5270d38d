#include "core/synthesis/measured_curves.h"

#include <algorithm>

#include "core/design/measured_part.h"
#include "core/statistics/parts.h"

namespace phasing {

std::vector<MeasuredPoint> measuredAcross(const Stage& measured, double inputAngle, Band band) {
  constexpr size_t kPoints = 101;
  const double from = std::max(band.from, measured.measured->range.from);
  const double to = std::min(band.to, measured.measured->range.to);
  const Design alone{.stages = {measured}, .inputAngle = inputAngle};
  std::vector<MeasuredPoint> points(from <= to ? kPoints : 0);
  for (size_t i = 0; i < points.size(); ++i) {
    const double frequency = evenlySpaced(from, to, i, kPoints);
    points[i] = {frequency, nominalOf(atFrequency(alone, frequency))};
  }
  return points;
}

}  // namespace phasing

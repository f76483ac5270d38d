#include "core/sections/hollow_guide.h"

#include <algorithm>
#include <cmath>

#include "core/sections/rectangle_modes.h"
#include "core/sections/units.h"

namespace phasing {

std::optional<Cutoffs> HollowGuide::cutoffs(const Numbers& numbers) const { return cutoffsAt(numbers, 1); }

double HollowGuide::phaseRate(const Numbers& numbers, double wavelength, double share) const {
  const auto [a, b] = cutoffsAt(numbers, share);
  if (!(wavelength > 0 && a > wavelength && b > wavelength)) return kUndefined;
  // The difference of the two roots, written so that it keeps its digits in a nearly even guide and near cutoff.
  const double roots =
      b * std::sqrt((a - wavelength) * (a + wavelength)) + a * std::sqrt((b - wavelength) * (b + wavelength));
  return 2 * kPi * wavelength * (a - b) * (a + b) / (a * b * roots);
}

double HollowGuide::phaseConstantX(const Numbers& numbers, double wavelength, double share) const {
  return phaseConstant(cutoffsAt(numbers, share).b, wavelength);
}

double HollowGuide::shorterCutoff(const Numbers& numbers) const {
  const auto [a, b] = cutoffsAt(numbers, 1);
  return std::min(a, b);
}

double HollowGuide::valueAtCutoff(const Numbers& numbers, double wavelength, size_t index, double limit) const {
  return valueWhereZero(numbers, index, limit, [&](const Numbers& trial) { return shorterCutoff(trial) - wavelength; });
}

Variation HollowGuide::narrowing(const Numbers& numbers, double leastRatio) {
  const size_t wide = numbers[0] < numbers[1] ? 1 : 0;
  return {1 - wide, wide, numbers[wide], leastRatio * numbers[wide]};
}

std::optional<Variation> HollowGuide::propagatingDeformation(Numbers numbers, double wavelength) const {
  Variation range = deformation(numbers);
  numbers[range.varied] = range.from;
  if (!(shorterCutoff(numbers) > wavelength)) return std::nullopt;
  numbers[range.varied] = range.to;
  if (shorterCutoff(numbers) <= wavelength) range.to = valueAtCutoff(numbers, wavelength, range.varied, range.from);
  return range;
}

std::optional<Variation> HollowGuide::variation(const Numbers& numbers, double wavelength) const {
  const std::optional<Variation> range = propagatingDeformation(numbers, wavelength);
  if (!range) return std::nullopt;
  // Neither end is a design: one has no phase, and the other may be at cutoff.
  const double margin = 0.002 * std::abs(range->to - range->from);
  return Variation{range->varied, range->partner, std::min(range->from, range->to) + margin,
                   std::max(range->from, range->to) - margin};
}

std::optional<Numbers> HollowGuide::withCutoffRule(const Numbers& numbers, double wavelength,
                                                   double (*shorterFor)(double)) const {
  const std::optional<Variation> range = propagatingDeformation(numbers, wavelength);
  if (!range) return std::nullopt;
  const auto excess = [&](const Numbers& trial) {
    const auto [a, b] = cutoffsAt(trial, 1);
    return std::min(a, b) / wavelength - shorterFor(std::max(a, b) / wavelength);
  };
  Numbers found = numbers;
  found[range->varied] = range->from;
  found[range->varied] = valueWhereZero(found, range->varied, range->to, excess);
  return std::abs(excess(found)) < 1e-9 ? std::optional(found) : std::nullopt;
}

std::optional<Problem> HollowGuide::checkSidesPropagate(const Numbers& numbers, double wavelength) const {
  if (shorterCutoff(numbers) > wavelength) return std::nullopt;
  const size_t narrow = narrowing(numbers, 0).varied;
  const double least = valueWhereZero(numbers, narrow, 2 * wavelength, [&](const Numbers& trial) {
    const auto [a, b] = cutoffsAt(trial, 1);
    return (narrow == 0 ? a : b) - wavelength;
  });
  return belowCutoff(numbers, wavelength, narrow, least);
}

std::optional<Problem> HollowGuide::checkDeformedRoundPropagates(const Numbers& numbers, double wavelength) const {
  if (shorterCutoff(numbers) > wavelength) return std::nullopt;
  const double leastDiameter = valueAtCutoff(numbers, wavelength, 0, numbers[0] + 2 * wavelength);
  const std::optional<Variation> range = propagatingDeformation(numbers, wavelength);
  if (!range) return belowCutoff(numbers, wavelength, 0, leastDiameter);
  return Problem{
      parameters()[1].name,
      "{0} takes the guide below cutoff. Stay short of {1}, or use a diameter of more than {2}."_t(
          asReceived(numbers[1]), range->to > 0 ? asMost(range->to) : asLeast(range->to), asLeast(leastDiameter))};
}

}  // namespace phasing

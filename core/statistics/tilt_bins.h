#pragma once

#include "core/math/lanes.h"
#include "core/statistics/population.h"

namespace phasing {

// The bin of each wave's tilt, from −90°. It is kTiltBins for a wave that has no tilt or does not exist.
inline lanes::Bits tiltBins(lanes::Floats s1, lanes::Floats s2) {
  constexpr float kBins = kTiltBins;
  // The scale is a little short, so that ±90° and the error of atan2 stay inside the end bins.
  const lanes::Floats place = lanes::atan2(s2, s1) * (0.99999F * kBins / (2 * lanes::kPi)) + (kBins - 1) / 2;
  return lanes::nearestWhole(lanes::min(lanes::all(kBins), place));
}

}  // namespace phasing

// One polarization through a shaped guide, on one grid.
//
// The slices of the taper are eliminated in turn from the feed onward (a frontal solution). The part is its own mirror
// image, so its S-parameters are the half sum and the half difference of the reflections with a magnetic and with an
// electric wall in the middle.
#pragma once

#include <vector>

#include "core/fields/shaped_slice.h"

namespace phasing::fields {

// `slices` make up one taper, and are none if the ends are square.
Task<TwoPort> solvePassage(ShapedWave wave, ShapedGuide guide, std::vector<ShapedSlice> slices);

}  // namespace phasing::fields

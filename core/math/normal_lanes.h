// The standard normal cdf and quantile for a block at a time, in single precision.
//
// A share is counted from the median, so it runs from −½ to ½ and both tails have the same digits. The cdf is
// Abramowitz and Stegun's 7.1.26, right to 2×10⁻⁷. The quantile is Giles's inverse error function (2010), right to 10⁻⁶
// of itself. It stops at ±5.4, where single precision runs out of shares.
#pragma once

#include "core/math/lanes.h"

namespace phasing {

// Both work in place.
void scoresToShares(lanes::Block& block);
void sharesToScores(lanes::Block& block);

}  // namespace phasing

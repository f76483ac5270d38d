#pragma once

#include <vector>

#include "core/statistics/analysis.h"

namespace phasing {

// `lost` and `wrongHand` are shares of all parts. Higher modes are those of the nominal part.
std::vector<Warning> warningsOf(const Design& design, double lost, double wrongHand);

// For a band that reaches down to this frequency.
Text belowCutoffAt(double frequency);

}  // namespace phasing

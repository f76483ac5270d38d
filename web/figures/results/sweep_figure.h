#pragma once

#include <vector>

#include "core/synthesis/sweep.h"
#include "web/figures/wording.h"

namespace phasing {

enum class Swept { mean, yield, axialRatio, phase, tilt, count };

Text nameOf(Swept quantity);

// `name` and `kind` are those of the number that was varied.
Figure sweepFigure(Swept quantity, const Text& name, Kind kind, const std::vector<SweepRow>& rows, const Units& units);

}  // namespace phasing

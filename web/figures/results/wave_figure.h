#pragma once

#include <vector>

#include "core/statistics/samples.h"
#include "web/figures/wording.h"

namespace phasing {

struct WaveView {
  double turn = 62;  // Degrees about the upright. At 0 the wave comes straight at the viewer.
  double time = 0;   // ωt, in radians.
};

// `waves` is the field from the input of the section to its output.
Figure waveFigure(const Design& design, const std::vector<Jones>& waves, const WaveView& view);

}  // namespace phasing

#pragma once

#include "web/figures/wording.h"

namespace phasing {

// One stage's cross-section to scale, with its sizes and the input field.
Figure sectionFigure(const Design& design, size_t stageIndex, const Units& units);

}  // namespace phasing

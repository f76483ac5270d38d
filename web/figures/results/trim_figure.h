#pragma once

#include "core/synthesis/trim.h"
#include "web/figures/wording.h"

namespace phasing {

Figure trimFigure(const Design& design, const Trim& trim, const Units& units);

}  // namespace phasing

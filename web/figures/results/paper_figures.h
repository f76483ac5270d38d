// The paper's two figures of optimal dimensions, for a design that has α, β and ζ.
#pragma once

#include "core/statistics/paper.h"
#include "web/figures/wording.h"

namespace phasing {

Figure optimalBetaFigure(const Design& design, const Normalized& own, const Units& units);
Figure optimalZetaFigure(const Design& design, const Normalized& own, const Units& units);

}  // namespace phasing

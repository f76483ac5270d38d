#pragma once

#include <vector>

#include "core/synthesis/budget.h"
#include "web/figures/wording.h"

namespace phasing {

// A histogram's bins, in % of the parts.
std::vector<Point> binsOf(const Histogram& histogram);

// `pinned` may be null.
Figure distributionFigure(const Design& design, const Analysis& analysis, const Analysis* pinned);

Figure scaleFigure(const std::vector<ScaledMean>& means);

}  // namespace phasing

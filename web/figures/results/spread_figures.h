// The phase spread as the dimensions vary, for a design that has a variation.
#pragma once

#include "core/synthesis/optimum.h"
#include "core/synthesis/spread_charts.h"
#include "web/figures/wording.h"

namespace phasing {

Figure termsFigure(const Design& design, const Variation& variation, const SpreadTerms& terms, const Units& units);
Figure mapFigure(const Design& design, const Variation& variation, const SpreadMap& map, const Units& units);

}  // namespace phasing

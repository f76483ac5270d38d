#pragma once

#include "core/synthesis/band.h"
#include "web/figures/wording.h"

namespace phasing {

// `pinned` may be null.
Figure bandFigure(const Design& design, const BandStudy& study, const BandStudy* pinned);
Figure bandYieldFigure(const BandStudy& study, const BandStudy* pinned);

}  // namespace phasing

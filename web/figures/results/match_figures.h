#pragma once

#include "core/synthesis/match.h"
#include "web/figures/wording.h"

namespace phasing {

Figure returnLossFigure(const Design& design, const MatchStudy& study);
Figure isolationFigure(const MatchStudy& study);
Figure insertionLossFigure(const MatchStudy& study);
Figure phaseFigure(const Design& design, const MatchStudy& study);

}  // namespace phasing

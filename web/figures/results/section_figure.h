#pragma once

#include "web/figures/wording.h"

namespace phasing {

// The input wave's direction, the field of one of the section's own two waves, or a plain drawing with tolerances.
enum class SectionView { input, fieldX, fieldY, workshop };

// One stage's cross-section to scale, with its sizes.
Figure sectionFigure(const Design& design, size_t stageIndex, const Units& units,
                     SectionView view = SectionView::input);

}  // namespace phasing

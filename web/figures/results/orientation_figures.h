#pragma once

#include <vector>

#include "web/figures/wording.h"

namespace phasing {

Figure roseFigure(const Design& design, const Analysis& analysis);
Figure ellipsesFigure(const Nominal& nominal, const std::vector<Stokes>& samples);

}  // namespace phasing

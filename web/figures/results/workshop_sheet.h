#pragma once

#include <string>

#include "web/figures/wording.h"

namespace phasing {

// SVG at its true size, as wide as the text of an A4 or Letter page: each stage's drawings, the sizes with their
// tolerances, and any card's outline at 1:1. The design has its automatic numbers worked out.
std::string workshopSheetOf(const Design& design, const Units& units, const Painter& ruler, const Catalog& catalog);

}  // namespace phasing

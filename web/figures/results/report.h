#pragma once

#include <span>
#include <string>

#include "web/figures/wording.h"

namespace phasing {

// One upright page of SVG: the results, the design and up to four figures.
std::string reportOf(const Design& design, const Analysis& analysis, std::span<const Figure> figures,
                     const Units& units, const Painter& ruler, const Catalog& catalog);

}  // namespace phasing

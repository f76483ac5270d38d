// A figure's numbers, for a spreadsheet.
#pragma once

#include <string>

#include "web/figures/figure.h"

namespace phasing {

// Curves that share their x values stand side by side. Otherwise each row names its series.
std::string csvOf(const Figure& figure, const Catalog& catalog);

}  // namespace phasing

// A figure's numbers, for a spreadsheet.
#pragma once

#include <string>

#include "web/figures/figure.h"

namespace phasing {

// A spreadsheet whose numbers have a decimal comma expects semicolons between the cells.
enum class DecimalMark { point, comma };

// Curves that share their x values stand side by side. Otherwise each row names its series.
std::string csvOf(const Figure& figure, const Catalog& catalog, DecimalMark mark = DecimalMark::point);

}  // namespace phasing

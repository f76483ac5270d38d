// The formulas behind a result, with the design's own numbers in them.
#pragma once

#include <vector>

#include "core/base/text.h"
#include "core/design/design.h"
#include "core/statistics/analysis.h"

namespace phasing {

enum class Topic { ellipticity, orientation, optimum, budget, band, trim, production, wave };

struct Working {
  Text name;     // "Phase lag, equation (12)".
  Text formula;  // One line of plain text: the symbols, then the numbers, then the value.
};

// Two to five of them, for any design.
std::vector<Working> workingsOf(Topic topic, const Design& design, const Analysis& analysis);

}  // namespace phasing

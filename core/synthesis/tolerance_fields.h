// A design's tolerances as the user knows them, and numbers fit for the user's fields.
#pragma once

#include <vector>

#include "core/design/fields.h"
#include "core/statistics/parts.h"

namespace phasing {

// One for each of tolerancesOf(design), in the same order.
std::vector<Field> toleranceFieldsOf(const Design& design);

// For a value that is not negative.
double roundedDown(double value, int digits);

}  // namespace phasing

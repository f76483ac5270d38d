#pragma once

#include "core/design/number_reader.h"

namespace phasing {

// One stage of a known type, with the checks that take its physics. `design` has its source, model and walls.
Stage readStage(NumberReader& numbers, const StageFields& fields, const Design& design);

}  // namespace phasing

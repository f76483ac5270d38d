// What the ends would do to a design that leaves them out.
#pragma once

#include "core/base/result.h"
#include "core/base/task.h"
#include "core/statistics/analysis.h"

namespace phasing {

// Whether some stage is matched now, and has a field solution.
bool leavesOutEnds(const Design& design);

// The nominal part, cut to the lengths that it has now, in the full-wave model.
Task<Result<Nominal>> nominalWithEnds(Design design, Effort effort);

}  // namespace phasing

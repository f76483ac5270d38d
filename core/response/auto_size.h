// The natural size (design/natural_size.h) that gives a stage its lag, where it has ends, loss or a gap.
//
// The secant method runs from the matched size, on coarse solutions. Checked ones then correct it, to 0.001°. It finds
// the size nearest to the matched one, and a search that leaves the type's range or does not settle is a problem.
#pragma once

#include "core/base/task.h"
#include "core/design/design.h"
#include "core/math/line_integration.h"

namespace phasing {

// The stage's own size is the first guess. A draft is not corrected. A problem's field is a bare name.
Task<Result<double>> solveSize(Design design, size_t stageIndex, Effort effort);

}  // namespace phasing

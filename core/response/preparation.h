// The step between a design and its statistics: all that takes a field solver is done here, once.
//
// Results are kept, so preparing a design again, or one that differs only in its tolerances, costs next to nothing. A
// problem's field is a path in the design.
#pragma once

#include <vector>

#include "core/base/task.h"
#include "core/design/design.h"
#include "core/math/line_integration.h"

namespace phasing {

// With its pending lengths found.
Task<Result<Design>> built(Design design, Effort effort);

// Built, and with a surface for each solved stage at each of these frequencies, or else at its own.
Task<Result<Design>> prepared(Design design, Effort effort, std::vector<double> frequencies = {});

// For a call that cannot pause: the design itself if it has been prepared, or if that fails.
Design preparedNow(const Design& design);

// The same part with no reflections at its ends, where its types have that model.
Design withoutEnds(Design design);

}  // namespace phasing

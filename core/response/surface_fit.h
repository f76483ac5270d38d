// Makes the surface of a solved stage, and checks it against true solutions.
//
// The first try is for generous errors in every variable, whatever the design's own. It then serves any usual
// tolerances, so changing one solves nothing. Wider errors are rounded up to that reach times a power of 2. Terms are
// added until the polynomial misses true solutions at random parts by less than 1% of what the errors do to the lag and
// the gain, and 2% of what they do to the rest. Where it cannot, the second try is for the design's own errors alone.
// Where that fails too, the surface solves every part.
#pragma once

#include <memory>

#include "core/base/task.h"
#include "core/math/line_integration.h"
#include "core/response/surface.h"

namespace phasing {

// `sigmas` are the standard deviations of the specimen's variables. A draft is linear, coarse and not checked, unless a
// full surface is at hand. A problem is the solver's own.
Task<Result<std::shared_ptr<const Surface>>> surfaceFor(Specimen centre, Variables sigmas, Effort effort);

}  // namespace phasing

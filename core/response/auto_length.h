// The shortest length that gives a stage its lag, where the phase is not in proportion to the length.
//
// The ends add a phase of their own, and their echoes add a ripple whose period is half a guide wavelength. Secant
// steps on coarse solutions find one such length. A walk down from there, through a whole period with no other, shows
// that it is the shortest. Checked solutions then correct it, to 0.0002°.
#pragma once

#include "core/base/task.h"
#include "core/design/design.h"
#include "core/math/line_integration.h"

namespace phasing {

// The stage's own length is the first guess. A draft stops after the secant steps. A problem's field is a bare name.
Task<Result<double>> solveLength(Design design, size_t stageIndex, Effort effort);

// The change in the stage's phase with its length where it has no ends, in radians a millimetre.
double matchedSlopeOf(const Stage& stage, double wavelength);

}  // namespace phasing

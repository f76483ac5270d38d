// What one stage of a part does to a wave, in its own frame, in the design's model, with its walls and its gap.
//
// A solved stage answers from its surfaces. Outside them it is solved on the spot, which is right but slow, so
// prepare a design first (preparation.h). Where there is no wave the phase is NaN.
#pragma once

#include "core/base/task.h"
#include "core/design/design.h"
#include "core/network/four_port.h"

namespace phasing {

Retardance retardanceOf(const Design& part, const Stage& stage, double wavelength);
Scattering scatteringOf(const Design& part, const Stage& stage, double wavelength);

// From one solution, with no surface: for a search among sizes. A problem is the solver's own.
Task<Result<Retardance>> solveRetardance(const Design& part, const Stage& stage, fields::Fidelity fidelity);

// One stage in the feed's frame, given its scatteringOf().
FourPort fourPortOf(const Design& part, const Stage& stage, double wavelength, const Scattering& scattering);

// All the stages in a row, in the feed's frame.
FourPort fourPortOf(const Design& part, double wavelength);

// Whether some stage has a surface that must solve every part.
bool solvesEveryPart(const Design& design);

// Solves, a slice at a time, what such a surface would solve on the spot when asked for this part. True if there was
// any.
Task<bool> solveAhead(const Design& part, double wavelength);

}  // namespace phasing

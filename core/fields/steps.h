// The scattering of an a × b guide between two centred square feeds, with square ends.
//
// Galerkin's method on the opening where the guides overlap, with the edges' singularity in the basis (aperture.h,
// step_junction.h). The part is its own mirror image, so it is solved once with the same field in both openings and
// once with opposite fields. Every mode of the guide joins the two, so a short section is as right as a long one.
//
// Each side may be larger than the feed, smaller or equal, and the result is continuous as it crosses. Power that
// leaves in higher modes of a feed is lost. The walls of the section have loss, and the feeds and end faces have none.
// The lag is continuous in every size while the section carries no higher mode that the steps launch. Once it does,
// s21 has zeros, across which no lag is continuous.
//
// A checked lag is right to 0.05°. docs/full-wave-solvers.md has the measured errors.
#pragma once

#include <optional>

#include "core/fields/solution.h"

namespace phasing::fields {

struct SteppedGuide {
  double feed;
  double a;
  double b;
  double length;
};

// Each side is more than half a wavelength and at most two. The length is 0.0001 to 10000 wavelengths.
std::optional<Problem> checkRange(const SteppedGuide& guide, double wavelength);

Solve solveSteps(SteppedGuide guide, Conditions conditions, Fidelity fidelity);

}  // namespace phasing::fields

// A wave's passage through a shaped guide with no reflections: ∫ γ dz of each polarization's fundamental mode
// (section_modes.h), over the uniform part and, by Gauss's rule, both tapers.
//
// A card's effect is taken as the difference between the guide with it and the empty one on the same grid, added to the
// empty guide's exact β². So a guide with no card has no lag at all. The card's loss enters through the Taylor series
// of β² in ε, to second order, and the walls' through the field along them.
//
// Checked, the grid and the rule are refined until the lag of the uniform part settles to 0.005° in 90° for a card and
// to 0.03° for ridges, and that of the tapers to 0.03° in their own 30°. A coarse lag is usually within 1%.
#pragma once

#include <optional>
#include <vector>

#include "core/fields/cross_section.h"
#include "core/fields/section_modes.h"
#include "core/fields/solution.h"

namespace phasing::fields {

// The integrals of γ = α + jβ. They are undefined below cutoff.
struct Exponents {
  Complex x;
  Complex y;
};

// For a rectangle or a circle that is empty at the mouth, and has a card or ridges in the middle.
Task<Result<Exponents>> solveMatched(ShapedGuide guide, Conditions conditions, Fidelity fidelity);

// Along a millimetre of an empty rectangle or circle.
Exponents alongEmpty(const CrossSection& empty, Conditions conditions);

// A grid on which a cutoff is right to about 10⁻⁴ if checked, and to 1% if coarse, and a field is fit to draw.
SectionGrid gridOf(const CrossSection& section, SectionGrid::Field field, Fidelity fidelity);

}  // namespace phasing::fields

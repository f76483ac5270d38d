// The full-wave scattering of a guide with a card, a ridge, flats or an elliptical wall, between two empty feeds.
//
// The method is Galerkin's, with curved high-order edge elements (shaped_mesh.h, shaped_element.h) on a quarter of the
// section and half of the length (shaped_passage.h). The uniform parts need no mesh along z (shaped_uniform.h).
// Power that the feed's higher modes carry off is lost. The walls are perfect, whatever their conductivity.
//
// A checked lag is right to 0.1° with square ends and to 0.3° with tapers. It was within 0.01° of an independent model
// for square ends and for a squeezed tube, and within 0.16° of that model's stairs for pointed and notched cards. A
// coarse lag is usually within 0.3°, and 0.8° for ridges. Its grid changes smoothly with every size, so its differences
// are right to about 1%. But where a tapered part carries higher modes it can be 10° out, and in a thick ceramic card
// it can mean nothing: trust its differences only where it is near the checked answer.
//
// Each wave's phase is taken on the turn nearest to ∫ β dz of the slowest mode with its symmetry. So the lag is
// continuous unless the part carries a higher mode that it can launch. Such a mode can resonate and stop a wave: there
// the phase itself jumps, and a checked solve may not settle.
#pragma once

#include <optional>

#include "core/fields/cross_section.h"
#include "core/fields/solution.h"

namespace phasing::fields {

// The feed is a rectangle, a circle or a square on its corner, from just above cutoff to 1.5 wavelengths across. The
// length is up to 100 wavelengths and a taper is 0 or from 0.05 to 10. A card spans the middle's height, and a ridge
// stands in a rectangle. With square ends the feed has the middle's wall, or is a circle that crosses its ellipse.
std::optional<Problem> checkRange(const ShapedGuide& guide, double wavelength);

Solve solveShaped(ShapedGuide guide, Conditions conditions, Fidelity fidelity);

}  // namespace phasing::fields

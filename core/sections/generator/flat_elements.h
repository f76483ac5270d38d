// The modes of a hollow guide that is cut off by two flats, by Galerkin's method on spectral elements.
//
// The quarter of the section is x = ξ·w(t), y = y(t), for ξ from 0 to 1, so every integral is a product of two in one
// variable. Cells close in geometrically on the corner of the flat, where the field is singular and one polynomial, as
// in ritz.h, converges slowly. Order 8 gives a cutoff to about 10⁻⁸. A mode that does not settle stops the build.
#pragma once

#include <cstddef>

#include "core/fields/wall_loss.h"
#include "core/sections/generator/ritz.h"

namespace phasing {

// The unit disc, or the square |x| + |y| ≤ 1, cut to |y| ≤ height.
struct FlattenedGuide {
  bool isRound;
  double height;
};

struct FlatMode {
  double wavenumber;            // At cutoff.
  fields::WallIntegrals walls;  // For an H mode.
};

// A rank of 0 is the first mode of the family.
FlatMode flatModeOf(FlattenedGuide guide, const ModeFamily& family, size_t order, size_t rank = 0);

}  // namespace phasing

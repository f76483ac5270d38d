// The outline of a guide with two mirror planes, which is all that the general solvers know of a shape.
// Lengths are in mm, and describe the quarter with x ≥ 0 and y ≥ 0.
#pragma once

#include "core/math/constants.h"

namespace phasing::fields {

// A rectangle from the axis out to x = halfWidth, between two heights, as far as it lies inside the wall. One with no
// area is no insert.
struct Insert {
  double halfWidth = 0;
  double from = 0;
  double to = 0;
  double permittivity = 1;
  double lossTangent = 0;
  bool isMetal = false;  // Then it reaches the wall, as a ridge does.
};

struct CrossSection {
  // A rhombus has its corners on the axes.
  enum class Wall { rectangle, ellipse, rhombus };

  Wall wall;
  double halfWidth;
  double halfHeight;
  double flat = kInfinity;  // The wall is cut off at this height. No section has both a flat and an insert.
  Insert insert{};
};

// A uniform length between two feeds that have the cross-section `mouth`. Along a taper every length of the
// cross-section changes linearly from the mouth's to the middle's. With no taper the ends are square.
struct ShapedGuide {
  CrossSection mouth;  // Its insert, if any, has no area, and its flat, if any, just touches the wall.
  CrossSection middle;
  double length;
  double taper;
};

// Of a pointed or notched card, as a share of a round guide's diameter. The edge that shaped_mesh.h bends then
// misplaces 0.1% of the taper's card.
inline constexpr double kThickestCutCard = 0.35;

}  // namespace phasing::fields

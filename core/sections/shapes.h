// The pieces that outlines are drawn from.
#pragma once

#include <vector>

#include "core/sections/section.h"

namespace phasing {

// Each is centred on the axis, and runs anticlockwise.
std::vector<Point> rectangle(double width, double height);

// An ellipse, with flats where it would be taller than `clippedHeight`.
std::vector<Point> oval(double width, double height, double clippedHeight);

// How far a dimension line stands off a wall of this size.
double dimensionGap(double width, double height);

// The first parameter is measured below the wall, and the second to its right.
Outline measuredBothWays(std::vector<Point> wall, double width, double height);

}  // namespace phasing

// Closed forms for an empty rectangular guide, with a along x and b along y (Pozar, Microwave Engineering, 3.3).
#pragma once

#include "core/sections/section.h"

namespace phasing {

// β of any hollow guide's mode, in radians a millimetre. NaN below cutoff.
double phaseConstant(double cutoff, double wavelength);

// α of the fundamental mode whose E is across the side `width`, for Rs equal to the impedance of free space.
double rectangleWallLoss(double width, double height, double wavelength);

HigherMode rectangleHigherMode(double a, double b);

// The first mode with the symmetry of H10 or H01: an odd number of half-waves across E and an even number along it.
HigherMode rectangleExcitedMode(double a, double b);

}  // namespace phasing

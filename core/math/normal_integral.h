// Adaptive integration against the standard normal density.
//
// The range is cut in two near its peak, and each side is halved until the 7-point Gauss rule and Kronrod's 15-point
// one agree. The rules give only the mean of f on a panel, which the panel's own normal share scales, so a constant f
// is exact. Toward a finite end the variable is changed to a square, which makes a square root smooth.
//
// Beyond 6.5 sigmas, or 5 for a tolerance above 2e-4, f is taken to keep its mean, and a range that lies wholly there
// gives 0. A tolerance of 0.02 or more gets one pass of the Gauss rule, with no check.
#pragma once

#include <functional>

namespace phasing {

// The integral of a share f(z) times the standard normal density, to about `tolerance` of itself. The ends may be
// infinite, and f may behave like a square root at a finite one.
double normalIntegral(const std::function<double(double)>& f, double from, double to, double tolerance);

}  // namespace phasing

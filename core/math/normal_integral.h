// Adaptive integration against the standard normal density.
#pragma once

#include <functional>

namespace phasing {

// The integral of a share f(z) times the standard normal density, to about `tolerance` of itself. The ends may be
// infinite, and f may behave like a square root at a finite one.
double normalIntegral(const std::function<double(double)>& f, double from, double to, double tolerance);

}  // namespace phasing

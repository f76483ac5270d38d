// The standard normal distribution. Small tails are computed themselves, never as 1 − the rest.
#pragma once

namespace phasing {

double normalDensity(double z);

// P(Z > z), from a table: within 2e-9 everywhere, and 2e-5 of itself out to z = 8. It is 0 beyond 8.5.
double normalTail(double z);

// P(from < Z ≤ to).
double normalShare(double from, double to);

// The z with P(Z ≤ z) = p, for 0 < p < 1. Within 1e-7 down to p = 1e-4, and 3e-6 beyond.
double normalScore(double p);

}  // namespace phasing

// Bessel functions of the orders ν, ν + 1, ν + 2, … at one argument, each divided by x^ν, for 0 ≤ ν < 1.
//
// Above the highest order they come from Hankel's expansion and the upward recurrence. Below it that recurrence is
// unstable, so Miller's downward one is used, scaled by Neumann's series for (x/2)^ν. Right to 1e-10 of the
// largest, or better.
#pragma once

#include <span>

#include "core/network/two_port.h"

namespace phasing::fields {

// J(ν + n, x)/x^ν, for x = 0 or x ≥ 0.01, and 2 to 50 orders.
void besselLadder(double nu, double x, std::span<double> values);

// The slowly varying amplitudes A for which J(ν + n, x)/x^ν = Re(A·exp(jx)). Right to exp(−2x) or to 1e-14.
void hankelLadder(double nu, double x, std::span<Complex> amplitudes);

}  // namespace phasing::fields

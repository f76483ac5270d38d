// One mode of a length L of rectangular guide, as a transmission line between two planes.
//
// With γ² = kx² + ky² − k², the admittance of a TE mode is γ²·(1/γ)/(jkη), and that of a TM mode −k²·(1/γ)/(jkη). What
// they share is kept here: 1/γ for an endless guide, and for a finite one the two-port
//
//   self = coth(γL)/γ        mutual = −csch(γL)/γ
//
// These have poles, at cutoff and at whole half wavelengths, where the part's response has none. An argument that
// falls on one is moved just off it, which changes a phase by about 1e-7 radians and takes no power.
//
// Wall loss is the surface impedance Zs = (1 + j)Rs to first order, on the fundamental mode alone. It is put into the
// line's series impedance and shunt admittance, not into γ, so that it holds through cutoff and below.
#pragma once

#include "core/fields/solution.h"

namespace phasing::fields {

struct LineAdmittance {
  Complex self;
  Complex mutual;
};

// γ², kept off zero.
double gammaSquared(double transverseSquared, double kSquared);

// With perfect walls. The length may be infinite.
LineAdmittance modeLine(double gammaSquared, double length);

// For H10 of a guide that is `across` wide and `along` high, E being along the height.
LineAdmittance fundamentalLine(double across, double along, double length, const Conditions& conditions);

// How far the voltage at the end of such a guide lags that at its start, given their ratio. Along a line that carries
// power this is within half a turn of βL whatever the load, which settles the whole turns.
double lagAlong(double across, double length, double wavelength, Complex endOverStart);

}  // namespace phasing::fields

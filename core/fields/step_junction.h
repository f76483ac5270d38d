// Galerkin's equations for the opening between a square feed and a rectangular guide, for E along the height.
//
// The unknowns are the field in the opening, in products of the bases of aperture.h: first E along the height, then E
// across it. The equations say that H is continuous. A guide with the wavenumbers kx across and ky along E adds, for
// each mode and with g from mode_line.h,
//
//   along, along: g·(1 − k²/kx²)      along, across: g      across, across: g·(1 − k²/ky²)
//
// times the projections. The sums over kx and ky are done one after the other, which costs M²n² + Mn⁴ for M modes and
// n functions each way.
#pragma once

#include <vector>

#include "core/fields/aperture.h"
#include "core/fields/complex_matrix.h"
#include "core/fields/solution.h"

namespace phasing::fields {

// A guide on one side of the opening.
class JunctionSide {
 public:
  // The opening is where this guide and one of the other size overlap.
  JunctionSide(double across, double along, double otherAcross, double otherAlong, const Resolution& resolution);

  // Of the fundamental mode, on each unknown.
  [[nodiscard]] std::vector<double> fundamental() const;

  // Adds the guide's admittance. At the far end of a finite guide the field is `mirror`, 1 or −1, times this one.
  void addTo(ComplexMatrix& equations, double length, double mirror, const Conditions& conditions) const;

 private:
  double across_;
  double along_;
  Spectrum x_;
  Spectrum y_;
};

}  // namespace phasing::fields

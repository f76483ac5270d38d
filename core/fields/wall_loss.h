// The attenuation of an H mode of any hollow guide by its walls, to first order in their surface resistance Rs.
//
// With ψ = Hz, the cutoff wavenumber kc and s along the wall, the power-loss method gives
//
//   α = (Rs/η)·(kc²·A + β²·B)/(2kβ)        A = ∮ψ² ds / ∬ψ²        B = ∮(∂ψ/∂s)² ds / ∬|∇ψ|²
//
// A and B depend on the cross-section alone. α has no bound at cutoff, where the method fails, and is NaN below it.
#pragma once

#include <cmath>

#include "core/fields/solution.h"

namespace phasing::fields {

// (1 + j)Rs over the impedance of free space, which is 0 for perfect walls. It adds as much to β as to α.
inline Complex relativeSurfaceImpedance(Conditions conditions) {
  constexpr double kFreeSpaceImpedance = 376.730313412;
  const double resistance =
      std::sqrt(kPi / (1e-3 * conditions.wavelength * conditions.conductivity * kFreeSpaceImpedance));
  return {resistance, resistance};
}

// In 1/mm.
struct WallIntegrals {
  double ofAxialField;       // A
  double ofTransverseField;  // B
};

// In nepers a millimetre, for Rs = η. The cutoff is a wavelength.
inline double wallLoss(WallIntegrals integrals, double cutoff, double wavelength) {
  const double nearness = square(wavelength / cutoff);
  return (nearness * integrals.ofAxialField + (1 - nearness) * integrals.ofTransverseField) /
         (2 * std::sqrt(1 - nearness));
}

}  // namespace phasing::fields

// The cutoff wavenumbers of a hollow guide, by the Rayleigh–Ritz method on polynomials.
//
// The cross-section is the unit disc, cut to |y| ≤ height and then stretched to the given semi-axes. With the
// half-width w = √(1 − y²), the basis is Koornwinder's, P_k(x/w)·w^k·Q_kn(y). It is orthonormal on the section, and
// every integral is a product of two in one variable.
#pragma once

#include "core/fields/wall_loss.h"

namespace phasing {

struct CutDisc {
  double semiAxisX = 1;
  double semiAxisY = 1;
  double height = 1;
};

// H modes solve the Neumann problem and E modes the Dirichlet one. The parities are those of Hz or Ez.
struct ModeFamily {
  bool isOddInX = false;
  bool isOddInY = false;
  bool isElectric = false;
};

// The least non-zero one in the family, from polynomials up to this degree. It is an upper bound.
double lowestCutoffWavenumber(const CutDisc& shape, const ModeFamily& family, int degree);

// The next one, likewise.
double secondCutoffWavenumber(const CutDisc& shape, const ModeFamily& family, int degree);

// Of the lowest mode of a family of H modes.
fields::WallIntegrals wallIntegrals(const CutDisc& shape, const ModeFamily& family, int degree);

}  // namespace phasing

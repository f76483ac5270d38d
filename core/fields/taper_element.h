// One slice of a taper as a high-order edge (Nédélec) element, for the wave with E along y, on a quarter section.
//
// Its matrix is that of ∫ (|curl E|² − k²|E|²) dV. With the functions N and D of taper_axis.h across the guide, and
// polynomials Z along it, the unknowns multiply D·N·Z (along x), N·D·Z (along y) and N·N·Z′ (along the mesh lines).
// These hold the gradient of every N·N·Z, so there are no spurious modes. The integrals across the guide are exact, and
// that along it is Gauss's.
#pragma once

#include "core/fields/taper_axis.h"
#include "core/math/condensation.h"
#include "core/math/quadrature.h"

namespace phasing::fields {

// A face's unknowns are those along x, then those along y. In each, the index across y runs fastest.
struct TaperSection {
  TaperAxis x;
  TaperAxis y;

  [[nodiscard]] size_t alongX() const { return x.edges() * y.nodes(); }
  [[nodiscard]] size_t face() const { return alongX() + x.nodes() * y.edges(); }
  [[nodiscard]] size_t axial() const { return x.nodes() * y.nodes(); }
};

struct TaperElement {
  double from;  // As shares of the taper.
  double to;
  double length;
  size_t degree;

  // The near face, the inside and then the far face.
  [[nodiscard]] size_t unknowns(const TaperSection& section) const {
    return (degree + 1) * section.face() + degree * section.axial();
  }

  // Adds one node of a rule on [0, 1] to the first rows of `matrix`.
  void add(const TaperSection& section, double wavenumber, QuadratureNode node, SymmetricMatrix& matrix) const;
};

}  // namespace phasing::fields

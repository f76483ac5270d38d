// One cell of one slice of a shaped guide as a curved high-order edge (Nédélec) element.
//
// Its matrix is that of ∫ (|curl E|² − k²ε|E|²) dV. Along each of the grid's axes u, v and w are the functions N
// and D of shaped_basis.h. The covariant
// components of E are D·N·N, N·D·N and N·N·D, which hold every gradient, so there are no spurious modes.
//
// A uniform slice of degree q is integrated along z at only q Gauss points. Then it has the exact admittance for every
// mode of the grid, and its only error is that exp(−γh) becomes its [q/q] Padé approximant.
#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "core/fields/shaped_matrix.h"
#include "core/fields/shaped_mesh.h"
#include "core/math/quadrature.h"

namespace phasing::fields {

// Along each axis an even index is an N and an odd one a D. Those of a cell run from twice the sum of the degrees
// before it to twice that after it, so neighbours share the hat between them.
using ShapedIndex = std::array<size_t, 3>;

struct ShapedSlice {
  enum class Filling { none, lossless, actual };

  double from;  // As shares of the taper. They are equal if the slice is uniform.
  double to;
  double length;
  size_t degree;
  Filling filling = Filling::actual;
};

class ShapedElement {
 public:
  // The mesh must outlive the element.
  ShapedElement(const ShapedMesh& mesh, ShapedSlice slice, size_t column, size_t row,
                const std::vector<ShapedIndex>& unknowns);

  // Adds one point of the rule along z. True once all are in.
  bool advance(double wavenumber);

  ShapedMatrix take() { return std::move(matrix_); }

 private:
  // A function across the guide, with the derivative along z taken or not.
  struct Term {
    size_t u;  // Indices within the cell.
    size_t v;
    bool isSlope;
  };

  struct Unknown {
    size_t term;  // If it lies across the guide, the next term is its slope.
    size_t w;
  };

  void integrateAcross(double at, double wavenumber);

  const ShapedMesh& mesh_;
  ShapedSlice slice_;
  size_t column_;
  size_t row_;
  Complex permittivity_ = 1;
  std::vector<Term> terms_;
  std::vector<Unknown> unknowns_;
  QuadratureRule rule_;
  size_t pointsDone_ = 0;
  ShapedMatrix across_;  // Between terms, with both triangles filled.
  ShapedMatrix matrix_;
};

}  // namespace phasing::fields

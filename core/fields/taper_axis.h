// The basis functions across one axis of a taper, from its mirror plane to its wall.
//
// The half-width is cut into an inner and an outer cell, each mapped linearly to −1 ≤ ξ ≤ 1. The inner cell takes in
// its mirror image, so that it needs the polynomials of one parity alone. Nodal functions N are continuous and vanish
// on the wall: they carry the field along it. Edge functions D = ∂N/∂x may jump: they carry the field across it. Odd N
// leave out the uniform D, so one more is added, last. All are hierarchical, from Legendre polynomials.
//
// In a gentle taper the cut follows the wall, a little inside it, which grades the mesh toward the corners. In a steep
// one that would shear the cells until they lock, so the cut runs straight along z from the inner corner, and the outer
// cell is the wedge that vanishes as the taper becomes a step. The cut passes smoothly from the one to the other.
#pragma once

#include <array>
#include <cstddef>
#include <vector>

namespace phasing::fields {

// What a term of the field has along one axis. s = ∂x/∂z is the slope of the mesh lines.
enum class Factor { nodal, edge, shearedEdge };  // N, D and s·D.

// A dense table, row by row.
struct Table {
  size_t columns = 0;
  std::vector<double> entries;

  Table() = default;
  Table(size_t rows, size_t columns) : columns(columns), entries(rows * columns) {}

  double* operator[](size_t row) { return entries.data() + row * columns; }
  const double* operator[](size_t row) const { return entries.data() + row * columns; }
};

// The standing waves across a uniform guide, φ = cos κx or sin κx and ψ = φ′/κ, normalised over the half-width.
struct AxisModes {
  std::vector<double> wavenumbers;  // κ
  Table nodal;                      // ∫ N·φ dx, a row for each function.
  Table edge;                       // ∫ D·ψ dx
};

class TaperAxis {
 public:
  struct Shape {
    double from;  // The half-width at the feed,
    double to;    // and in the uniform part.
    double length;
  };

  // The parity of `innerDegree` is that of the nodal functions.
  TaperAxis(Shape shape, size_t innerDegree, size_t outerDegree);

  [[nodiscard]] size_t nodes() const { return nodes_; }
  [[nodiscard]] size_t edges() const { return nodes_ + (isOdd_ ? 1 : 0); }

  // ∫ left·right dx for each pair of functions. `share` runs from 0 at the feed to 1 in the uniform part.
  [[nodiscard]] Table products(Factor left, Factor right, double share) const;

  [[nodiscard]] AxisModes modes(double share, size_t count) const;

 private:
  struct Cell {
    double centre;
    double scale;  // ∂x/∂ξ
  };

  [[nodiscard]] Cell cellAt(size_t cell, double share) const;

  Shape shape_;
  bool isOdd_;
  size_t nodes_;
  double cutFrom_;
  double cutTo_;
  std::array<std::array<Table, 3>, 2> series_;  // Legendre coefficients, by cell and Factor, with D as ∂N/∂ξ.
};

}  // namespace phasing::fields

// Symmetric (not Hermitian) matrices that are real unless they have to be complex, and their static condensation.
//
// A complex one costs four times as much, and arises only from a lossy card or a feed that carries higher modes. As in
// condensation.h there is no pivoting.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "core/math/condensation.h"
#include "core/network/two_port.h"

namespace phasing::fields {

double dotProduct(const double* left, const double* right, size_t count);

// Only the lower triangle has a meaning.
struct ShapedMatrix {
  static constexpr size_t kNowhere = static_cast<size_t>(-1);

  SymmetricMatrix real;
  SymmetricMatrix imaginary;  // Empty while the matrix is real.

  explicit ShapedMatrix(size_t size = 0) : real(size) {}

  [[nodiscard]] size_t size() const { return real.size(); }
  [[nodiscard]] bool isComplex() const { return imaginary.size() > 0; }
  [[nodiscard]] Complex at(size_t row, size_t column) const;

  // Adds factor·other, with its first row and column on this place of the diagonal.
  void add(Complex factor, const ShapedMatrix& other, size_t offset = 0);

  // Adds each row and column of `other` at its own place, or leaves it out if that is kNowhere.
  void scatter(const ShapedMatrix& other, const std::vector<size_t>& places);

  // The lower triangle of a square block.
  [[nodiscard]] ShapedMatrix block(size_t row, size_t column, size_t size) const;

  // The real part times a vector.
  [[nodiscard]] std::vector<double> times(const std::vector<double>& vector) const;
};

// leftFactor·left + rightFactor·right
ShapedMatrix combination(Complex leftFactor, const ShapedMatrix& left, Complex rightFactor, const ShapedMatrix& right);

// [corner, border; border, 0], whose Schur complement is −border·corner⁻¹·border.
ShapedMatrix bordered(const ShapedMatrix& corner, const ShapedMatrix& border);

// The Schur complement that is left when the first unknowns are eliminated.
class ShapedCondensation {
 public:
  ShapedCondensation(ShapedMatrix matrix, size_t eliminated);

  // Does a millisecond or so of the work. True once all is done.
  bool advance();

  ShapedMatrix finish();

 private:
  void reduceRow();

  std::optional<Condensation> real_;
  ShapedMatrix complex_;
  size_t eliminated_;
  size_t rowsDone_ = 0;
};

}  // namespace phasing::fields

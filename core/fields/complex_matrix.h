// A small dense complex matrix, and Gaussian elimination with partial pivoting on it.
//
// Its error is about rounding times the condition number, which is not estimated. It goes a column at a time, so that a
// task can pause between them.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "core/network/two_port.h"

namespace phasing::fields {

class ComplexMatrix {
 public:
  ComplexMatrix(size_t rows, size_t columns) : rows_(rows), columns_(columns), values_(rows * columns) {}

  [[nodiscard]] size_t rows() const { return rows_; }
  [[nodiscard]] size_t columns() const { return columns_; }
  Complex& operator()(size_t row, size_t column) { return values_[row * columns_ + column]; }
  const Complex& operator()(size_t row, size_t column) const { return values_[row * columns_ + column]; }

  // Adds weight·left·rightᵀ, from the first row and this column on.
  void addProduct(Complex weight, std::span<const double> left, std::span<const double> right, size_t column = 0);

  // Adds `factor` times the values to a row, from this column on.
  void addToRow(size_t row, size_t column, Complex factor, std::span<const double> values);
  void addToRow(size_t row, size_t column, Complex factor, const Complex* values, size_t count);

  // The matrix is [A | B], with A square. Once every column of A is eliminated, in order, `substitute` turns B into
  // A⁻¹B. A singular A gives NaN.
  void eliminate(size_t column);
  void substitute();

 private:
  size_t rows_;
  size_t columns_;
  std::vector<Complex> values_;
};

}  // namespace phasing::fields

#include "core/fields/complex_matrix.h"

#include <algorithm>
#include <cmath>
#include <cstring>

namespace phasing::fields {
namespace {

// One complex number in a SIMD register. The product of std::complex checks for NaN, and is several times as slow.
using Pair = double __attribute__((vector_size(16)));

Pair load(const Complex& value) {
  Pair pair;
  std::memcpy(&pair, &value, sizeof pair);
  return pair;
}

void store(Complex& value, Pair pair) { std::memcpy(static_cast<void*>(&value), &pair, sizeof pair); }

Complex times(Complex a, Complex b) {
  return {a.real() * b.real() - a.imag() * b.imag(), a.real() * b.imag() + a.imag() * b.real()};
}

double squaredSize(Complex value) { return value.real() * value.real() + value.imag() * value.imag(); }

}  // namespace

void ComplexMatrix::addProduct(Complex weight, std::span<const double> left, std::span<const double> right,
                               size_t column) {
  for (size_t i = 0; i < left.size(); ++i) addToRow(i, column, weight * left[i], right);
}

void ComplexMatrix::addToRow(size_t row, size_t column, Complex factor, std::span<const double> values) {
  const Pair pair = {factor.real(), factor.imag()};
  Complex* target = &(*this)(row, column);
  for (size_t j = 0; j < values.size(); ++j) store(target[j], load(target[j]) + pair * values[j]);
}

void ComplexMatrix::addToRow(size_t row, size_t column, Complex factor, const Complex* values, size_t count) {
  const Pair straight = {factor.real(), factor.real()};
  const Pair crossed = {-factor.imag(), factor.imag()};
  Complex* target = &(*this)(row, column);
  for (size_t j = 0; j < count; ++j) {
    const Pair value = load(values[j]);
    store(target[j], load(target[j]) + straight * value + crossed * Pair{value[1], value[0]});
  }
}

void ComplexMatrix::eliminate(size_t column) {
  ComplexMatrix& self = *this;
  size_t pivot = column;
  for (size_t row = column + 1; row < rows_; ++row) {
    if (squaredSize(self(row, column)) > squaredSize(self(pivot, column))) pivot = row;
  }
  Complex* top = &self(column, column);
  const size_t count = columns_ - column;
  if (pivot != column) std::swap_ranges(top, top + count, &self(pivot, column));
  const Complex inverse = std::conj(top[0]) * (1 / squaredSize(top[0]));
  for (size_t j = 1; j < count; ++j) top[j] = times(top[j], inverse);
  for (size_t row = column + 1; row < rows_; ++row) addToRow(row, column + 1, -self(row, column), top + 1, count - 1);
}

void ComplexMatrix::substitute() {
  ComplexMatrix& self = *this;
  for (size_t known = rows_; known-- > 1;) {
    for (size_t row = 0; row < known; ++row) {
      addToRow(row, rows_, -self(row, known), &self(known, rows_), columns_ - rows_);
    }
  }
}

}  // namespace phasing::fields

#include "core/fields/shaped_matrix.h"

#include <algorithm>
#include <utility>

namespace phasing::fields {
namespace {

using Pair = double __attribute__((vector_size(16)));
// NOLINTNEXTLINE(modernize-use-using): Clang ignores the alignment of an alias.
typedef double LoosePair __attribute__((vector_size(16), aligned(8), may_alias));

// About a millisecond.
constexpr size_t kProductsPerAdvance = 600'000;

// Nearly all the time is spent in the two products, so the sanitizers check only their callers.
__attribute__((no_sanitize("address", "undefined"))) Complex complexProduct(const double* leftReal,
                                                                            const double* leftImaginary,
                                                                            const double* rightReal,
                                                                            const double* rightImaginary,
                                                                            size_t count) {
  Pair real = {};
  Pair imaginary = {};
  size_t k = 0;
  for (; k + 2 <= count; k += 2) {
    const Pair a = *reinterpret_cast<const LoosePair*>(leftReal + k);
    const Pair b = *reinterpret_cast<const LoosePair*>(leftImaginary + k);
    const Pair c = *reinterpret_cast<const LoosePair*>(rightReal + k);
    const Pair d = *reinterpret_cast<const LoosePair*>(rightImaginary + k);
    real += a * c - b * d;
    imaginary += a * d + b * c;
  }
  if (k == count) return {real[0] + real[1], imaginary[0] + imaginary[1]};
  return {real[0] + real[1] + leftReal[k] * rightReal[k] - leftImaginary[k] * rightImaginary[k],
          imaginary[0] + imaginary[1] + leftReal[k] * rightImaginary[k] + leftImaginary[k] * rightReal[k]};
}

void addScaled(SymmetricMatrix& target, double factor, const SymmetricMatrix& source, size_t offset) {
  if (factor == 0) return;
  for (size_t i = 0; i < source.size(); ++i) {
    double* to = target[offset + i] + offset;
    const double* from = source[i];
    for (size_t j = 0; j <= i; ++j) to[j] += factor * from[j];
  }
}

void scatterPart(SymmetricMatrix& target, const SymmetricMatrix& source, const std::vector<size_t>& places) {
  for (size_t i = 0; i < source.size(); ++i) {
    const size_t row = places[i];
    if (row == ShapedMatrix::kNowhere) continue;
    for (size_t j = 0; j <= i; ++j) {
      const size_t column = places[j];
      if (column != ShapedMatrix::kNowhere) target[std::max(row, column)][std::min(row, column)] += source[i][j];
    }
  }
}

SymmetricMatrix blockOf(const SymmetricMatrix& source, size_t row, size_t column, size_t size) {
  SymmetricMatrix block(source.size() > 0 ? size : 0);
  for (size_t i = 0; i < block.size(); ++i) std::copy_n(source[row + i] + column, i + 1, block[i]);
  return block;
}

void setBorder(SymmetricMatrix& target, const SymmetricMatrix& border) {
  const size_t size = border.size();
  for (size_t i = 0; i < size; ++i) {
    for (size_t j = 0; j <= i; ++j) target[size + i][j] = target[size + j][i] = border[i][j];
  }
}

void makeComplex(ShapedMatrix& matrix) {
  if (!matrix.isComplex()) matrix.imaginary = SymmetricMatrix(matrix.size());
}

}  // namespace

__attribute__((no_sanitize("address", "undefined"))) double dotProduct(const double* left, const double* right,
                                                                       size_t count) {
  Pair first = {};
  Pair second = {};
  size_t k = 0;
  for (; k + 4 <= count; k += 4) {
    first += *reinterpret_cast<const LoosePair*>(left + k) * *reinterpret_cast<const LoosePair*>(right + k);
    second += *reinterpret_cast<const LoosePair*>(left + k + 2) * *reinterpret_cast<const LoosePair*>(right + k + 2);
  }
  first += second;
  double sum = first[0] + first[1];
  for (; k < count; ++k) sum += left[k] * right[k];
  return sum;
}

Complex ShapedMatrix::at(size_t row, size_t column) const {
  return {real[row][column], isComplex() ? imaginary[row][column] : 0};
}

void ShapedMatrix::add(Complex factor, const ShapedMatrix& other, size_t offset) {
  addScaled(real, factor.real(), other.real, offset);
  if (factor.imag() == 0 && !other.isComplex()) return;
  makeComplex(*this);
  addScaled(real, -factor.imag(), other.imaginary, offset);
  addScaled(imaginary, factor.real(), other.imaginary, offset);
  addScaled(imaginary, factor.imag(), other.real, offset);
}

void ShapedMatrix::scatter(const ShapedMatrix& other, const std::vector<size_t>& places) {
  if (other.isComplex()) makeComplex(*this);
  scatterPart(real, other.real, places);
  scatterPart(imaginary, other.imaginary, places);
}

ShapedMatrix ShapedMatrix::block(size_t row, size_t column, size_t size) const {
  ShapedMatrix part;
  part.real = blockOf(real, row, column, size);
  part.imaginary = blockOf(imaginary, row, column, size);
  return part;
}

std::vector<double> ShapedMatrix::times(const std::vector<double>& vector) const {
  std::vector<double> product(size());
  for (size_t i = 0; i < size(); ++i) {
    const double* row = real[i];
    const double factor = vector[i];
    product[i] = dotProduct(row, vector.data(), i + 1);
    for (size_t j = 0; j < i; ++j) product[j] += factor * row[j];
  }
  return product;
}

ShapedMatrix combination(Complex leftFactor, const ShapedMatrix& left, Complex rightFactor, const ShapedMatrix& right) {
  ShapedMatrix sum(left.size());
  sum.add(leftFactor, left);
  sum.add(rightFactor, right);
  return sum;
}

ShapedMatrix bordered(const ShapedMatrix& corner, const ShapedMatrix& border) {
  ShapedMatrix whole(2 * corner.size());
  whole.add(1, corner);
  if (border.isComplex()) makeComplex(whole);
  setBorder(whole.real, border.real);
  setBorder(whole.imaginary, border.imaginary);
  return whole;
}

ShapedCondensation::ShapedCondensation(ShapedMatrix matrix, size_t eliminated) : eliminated_(eliminated) {
  if (matrix.isComplex()) {
    complex_ = std::move(matrix);
  } else {
    real_.emplace(std::move(matrix.real), eliminated);
  }
}

// A finished row holds L in the eliminated columns, with 1/D on the diagonal. The row in hand holds L·D.
void ShapedCondensation::reduceRow() {
  const size_t row = rowsDone_++;
  const size_t known = std::min(row, eliminated_);
  double* real = complex_.real[row];
  double* imaginary = complex_.imaginary[row];
  for (size_t j = 0; j < row; ++j) {
    const Complex sum = complexProduct(real, imaginary, complex_.real[j], complex_.imaginary[j], std::min(j, known));
    real[j] -= sum.real();
    imaginary[j] -= sum.imag();
  }
  Complex diagonal = complex_.at(row, row);
  for (size_t j = 0; j < known; ++j) {
    const Complex scaled = {real[j], imaginary[j]};
    const Complex factor = scaled * complex_.at(j, j);
    diagonal -= scaled * factor;
    real[j] = factor.real();
    imaginary[j] = factor.imag();
  }
  if (row < eliminated_) diagonal = std::conj(diagonal) / std::norm(diagonal);
  real[row] = diagonal.real();
  imaginary[row] = diagonal.imag();
}

bool ShapedCondensation::advance() {
  if (real_) return real_->advance();
  for (size_t products = 0; products < kProductsPerAdvance && rowsDone_ < complex_.size();) {
    reduceRow();
    products += rowsDone_ * rowsDone_ / 2;
  }
  return rowsDone_ == complex_.size();
}

ShapedMatrix ShapedCondensation::finish() {
  if (real_) {
    ShapedMatrix rest;
    rest.real = real_->finish();
    return rest;
  }
  while (rowsDone_ < complex_.size()) reduceRow();
  return complex_.block(eliminated_, eliminated_, complex_.size() - eliminated_);
}

}  // namespace phasing::fields

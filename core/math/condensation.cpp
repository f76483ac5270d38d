#include "core/math/condensation.h"

#include <algorithm>
#include <utility>

namespace phasing {
namespace {

using Pair = double __attribute__((vector_size(16)));

// Rows are reduced eight at a time: four independent sums of pairs keep the adder busy, and fit the registers.
constexpr size_t kPanelRows = 8;

// About a millisecond.
constexpr size_t kProductsPerAdvance = 3'000'000;

// One column of a panel.
struct Column {
  Pair pairs[kPanelRows / 2];

  [[nodiscard]] double at(size_t row) const { return pairs[row / 2][row % 2]; }
};

// column − Σ factors[k]·earlier[k]. Nearly all the time is spent here, so the sanitizers check only its callers.
__attribute__((no_sanitize("address", "undefined"))) void subtract(Column& column, const Column* earlier,
                                                                   const double* factors, size_t count) {
  Pair first = column.pairs[0];
  Pair second = column.pairs[1];
  Pair third = column.pairs[2];
  Pair fourth = column.pairs[3];
  for (size_t k = 0; k < count; ++k) {
    const Pair factor = {factors[k], factors[k]};
    first -= factor * earlier[k].pairs[0];
    second -= factor * earlier[k].pairs[1];
    third -= factor * earlier[k].pairs[2];
    fourth -= factor * earlier[k].pairs[3];
  }
  column = {{first, second, third, fourth}};
}

}  // namespace

Condensation::Condensation(SymmetricMatrix matrix, size_t eliminated)
    : matrix_(std::move(matrix)), eliminated_(eliminated) {}

// A finished row holds L in the eliminated columns, with 1/D on the diagonal. The panel holds L·D.
void Condensation::reducePanel() {
  const size_t top = rowsDone_;
  const size_t end = std::min(top + kPanelRows, matrix_.size());
  std::vector<Column> panel(end);
  for (size_t row = top; row < end; ++row) {
    const double* entries = matrix_[row];
    for (size_t j = 0; j <= row; ++j) panel[j].pairs[(row - top) / 2][(row - top) % 2] = entries[j];
  }
  for (size_t j = 0; j < top; ++j) subtract(panel[j], panel.data(), matrix_[j], std::min(j, eliminated_));
  for (size_t row = top; row < end; ++row) {
    double* entries = matrix_[row];
    const size_t known = std::min(row, eliminated_);
    for (size_t j = 0; j < known; ++j) entries[j] = panel[j].at(row - top) * matrix_[j][j];
    subtract(panel[row], panel.data(), entries, known);
    for (size_t j = known; j <= row; ++j) entries[j] = panel[j].at(row - top);
    if (row < eliminated_) entries[row] = 1 / entries[row];
  }
  rowsDone_ = end;
}

bool Condensation::advance() {
  for (size_t products = 0; products < kProductsPerAdvance && rowsDone_ < matrix_.size();) {
    reducePanel();
    products += kPanelRows * rowsDone_ * rowsDone_ / 2;
  }
  return rowsDone_ == matrix_.size();
}

SymmetricMatrix Condensation::finish() {
  while (rowsDone_ < matrix_.size()) reducePanel();
  SymmetricMatrix rest(matrix_.size() - eliminated_);
  for (size_t row = 0; row < rest.size(); ++row) {
    std::copy_n(matrix_[eliminated_ + row] + eliminated_, row + 1, rest[row]);
  }
  return rest;
}

}  // namespace phasing

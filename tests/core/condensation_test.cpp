#include "core/math/condensation.h"

#include <gtest/gtest.h>

#include <utility>

namespace phasing {
namespace {

// L·D·Lᵀ, with L all ones and D = 2, −1, 2, −1, …, has these partial sums for entries. Eliminating an unknown takes its
// term out of them.
double entry(size_t first, size_t column) {
  double sum = 0;
  for (size_t k = first; k <= column; ++k) sum += k % 2 == 0 ? 2 : -1;
  return sum;
}

TEST(Condensation, LeavesTheSchurComplementOfAnIndefiniteMatrix) {
  for (const auto& [size, eliminated] : {std::pair<size_t, size_t>{1, 0}, {5, 2}, {16, 8}, {29, 11}, {300, 297}}) {
    SymmetricMatrix matrix(size);
    for (size_t j = 0; j < size; ++j) {
      const double value = entry(0, j);
      for (size_t i = j; i < size; ++i) matrix[i][j] = value;
    }
    Condensation condensation(std::move(matrix), eliminated);
    EXPECT_EQ(condensation.advance(), size < 100);
    const SymmetricMatrix rest = condensation.finish();
    ASSERT_EQ(rest.size(), size - eliminated);
    for (size_t i = 0; i < rest.size(); ++i) {
      for (size_t j = 0; j <= i; ++j) EXPECT_EQ(rest[i][j], entry(eliminated, eliminated + j));
    }
  }
}

}  // namespace
}  // namespace phasing

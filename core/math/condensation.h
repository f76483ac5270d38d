// Static condensation of a real symmetric matrix: Gaussian elimination of its first unknowns, as L·D·Lᵀ, which leaves
// the Schur complement on the rest.
//
// There is no pivoting, so the order of the unknowns is the caller's care. A pivot that is the share ε of its row costs
// the digits of ε, and one that is zero leaves numbers that are not finite.
#pragma once

#include <cstddef>
#include <vector>

namespace phasing {

// Only the lower triangle has a meaning.
class SymmetricMatrix {
 public:
  explicit SymmetricMatrix(size_t size = 0) : size_(size), entries_(size * size) {}

  [[nodiscard]] size_t size() const { return size_; }
  double* operator[](size_t row) { return entries_.data() + row * size_; }
  const double* operator[](size_t row) const { return entries_.data() + row * size_; }

 private:
  size_t size_;
  std::vector<double> entries_;
};

class Condensation {
 public:
  Condensation(SymmetricMatrix matrix, size_t eliminated);

  // Does a millisecond or so of the work. True once all is done.
  bool advance();

  // Does what is left, and gives the Schur complement.
  SymmetricMatrix finish();

 private:
  void reducePanel();

  SymmetricMatrix matrix_;
  size_t eliminated_;
  size_t rowsDone_ = 0;
};

}  // namespace phasing

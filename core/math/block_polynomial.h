// One output of a sparse interpolant, evaluated for a block of points at a time in single precision.
//
// The terms form a tree, in which each is its parent times one linear factor. So this is Horner's scheme on that tree:
// a node is a constant plus, for each child, the child's factor times the child. A term with no children costs one
// multiplication and one addition. Rounding leaves about 10⁻⁷ of the largest term.
#pragma once

#include <span>
#include <vector>

#include "core/math/lanes.h"
#include "core/math/sparse_interpolant.h"

namespace phasing {

class BlockPolynomial {
 public:
  // A variable of the interpolant is (value − centre)/reach, for the values in this block.
  struct Variable {
    size_t block;
    double centre;
    double reach;
  };

  BlockPolynomial() = default;

  // Terms with no children and a coefficient below `negligible` are left out.
  BlockPolynomial(const SparseInterpolant& interpolant, size_t output, std::span<const Variable> variables,
                  double negligible);

  [[nodiscard]] bool isZero() const { return nodes_.front().isConstant(); }
  void evaluate(const lanes::Block* blocks, lanes::Block& values) const;

 private:
  // scale·value.
  struct Leaf {
    size_t block;
    float scale;
  };

  // (scale·value + offset) times the child.
  struct Branch {
    size_t block;
    size_t child;
    float scale;
    float offset;
  };

  struct Node {
    double constant = 0;
    std::vector<Leaf> leaves;
    std::vector<Branch> branches;

    [[nodiscard]] bool isConstant() const { return leaves.empty() && branches.empty(); }
  };

  // values = base + the branch. They may be one block.
  void add(Branch branch, const lanes::Block* blocks, const lanes::Block& base, lanes::Block& values) const;

  std::vector<Node> nodes_{1};
};

}  // namespace phasing

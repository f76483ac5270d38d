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

  [[nodiscard]] bool isZero() const { return nodes_.front().branches.empty(); }
  void evaluate(const lanes::Block* blocks, lanes::Block& values) const { evaluate(nodes_.front(), blocks, values); }

 private:
  // (scale·value + offset) times the child, or scale·value alone where there is none.
  struct Branch {
    size_t block;
    size_t child;
    float scale;
    float offset;
  };

  struct Node {
    double constant = 0;
    std::vector<Branch> branches;
  };

  void evaluate(const Node& node, const lanes::Block* blocks, lanes::Block& values) const;

  std::vector<Node> nodes_{1};
};

}  // namespace phasing

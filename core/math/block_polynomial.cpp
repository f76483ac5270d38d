#include "core/math/block_polynomial.h"

#include <cmath>

namespace phasing {

using lanes::Block;
using lanes::Floats;
using lanes::kBlockVectors;

BlockPolynomial::BlockPolynomial(const SparseInterpolant& interpolant, size_t output,
                                 std::span<const Variable> variables, double negligible)
    : nodes_(interpolant.size() + 1) {
  // Children come after their parents, so from the end each node is whole when it is reached.
  for (size_t number = interpolant.size(); number > 0; --number) {
    const SparseInterpolant::Term& term = interpolant.terms_[number - 1];
    const Variable& variable = variables[term.variable];
    const double offset = -variable.centre / variable.reach - term.root;
    Node& node = nodes_[number];
    Node& parent = nodes_[term.parent];
    node.constant += term.coefficients[output];
    const bool isLeaf = node.branches.empty();
    if (isLeaf && std::abs(node.constant) <= negligible) continue;
    if (isLeaf) parent.constant += offset * node.constant;
    parent.branches.push_back({variable.block, isLeaf ? 0 : number,
                               static_cast<float>((isLeaf ? node.constant : 1) / variable.reach),
                               static_cast<float>(offset)});
  }
}

void BlockPolynomial::evaluate(const Node& node, const Block* blocks, Block& values) const {
  const Floats constant = lanes::all(node.constant);
#pragma GCC unroll 8
  for (Floats& value : values) value = constant;
  for (const Branch& branch : node.branches) {
    const Block& x = blocks[branch.block];
    const Floats scale = lanes::all(branch.scale);
    if (branch.child == 0) {
#pragma GCC unroll 8
      for (size_t i = 0; i < kBlockVectors; ++i) values[i] += scale * x[i];
      continue;
    }
    Block child;
    evaluate(nodes_[branch.child], blocks, child);
    const Floats offset = lanes::all(branch.offset);
#pragma GCC unroll 8
    for (size_t i = 0; i < kBlockVectors; ++i) values[i] += (scale * x[i] + offset) * child[i];
  }
}

}  // namespace phasing

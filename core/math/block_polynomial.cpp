#include "core/math/block_polynomial.h"

#include <cmath>

namespace phasing {

using lanes::Block;
using lanes::Floats;
using lanes::kBlockVectors;

namespace {
constexpr Block kZeros{};
}

[[gnu::cold]] BlockPolynomial::BlockPolynomial(const SparseInterpolant& interpolant, size_t output,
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
    if (!node.isConstant()) {
      parent.branches.push_back(
          {variable.block, number, static_cast<float>(1 / variable.reach), static_cast<float>(offset)});
    } else if (std::abs(node.constant) > negligible) {
      parent.constant += offset * node.constant;
      parent.leaves.push_back({variable.block, static_cast<float>(node.constant / variable.reach)});
    }
  }
}

void BlockPolynomial::evaluate(const Block* blocks, Block& values) const { add({.offset = 1}, blocks, kZeros, values); }

void BlockPolynomial::add(Branch branch, const Block* blocks, const Block& base, Block& values) const {
  const Node& node = nodes_[branch.child];
  Block inner;
  const Block* start = &kZeros;
  for (const Branch& next : node.branches) {
    add(next, blocks, *start, inner);
    start = &inner;
  }
  // These many sums stay in registers, so a leaf costs one load for each and no store.
  constexpr size_t kTile = 8;
  const auto constant = static_cast<float>(node.constant);
  for (size_t first = 0; first < kBlockVectors; first += kTile) {
    const Floats* from = &(*start)[first];
    std::array<Floats, kTile> sums;
#pragma GCC unroll 8
    for (size_t i = 0; i < kTile; ++i) sums[i] = constant + from[i];
    for (const Leaf& leaf : node.leaves) {
      const Floats* x = &blocks[leaf.block][first];
#pragma GCC unroll 8
      for (size_t i = 0; i < kTile; ++i) sums[i] += leaf.scale * x[i];
    }
    const Floats* x = &blocks[branch.block][first];
    const Floats* before = &base[first];
    Floats* after = &values[first];
#pragma GCC unroll 8
    for (size_t i = 0; i < kTile; ++i) after[i] = before[i] + (branch.scale * x[i] + branch.offset) * sums[i];
  }
}

}  // namespace phasing

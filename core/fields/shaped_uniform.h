// The uniform parts of a shaped guide, as matrices on one face (Dirichlet-to-Neumann maps), with no list of modes.
//
// The field e across a uniform guide obeys B·e″ = A·e, so a mode has A·e = γ²B·e, and an endless guide adds γB to the
// quadratic form. The middle is a thin slice that is doubled until it has the length (cyclic reduction). The feed is a
// few slices of degree 1, each of which absorbs exactly the mode with γ = 2/length, and most of any near it (a
// continued-fraction absorbing boundary). Single modes come from inverse iteration.
#pragma once

#include <vector>

#include "core/fields/shaped_slice.h"

namespace phasing::fields {

// Of a feed's modes that a part with two mirror planes can launch: the three lowest, and a bound on all others.
// The feed is a rectangle, a circle, or a rhombus with equal diagonals.
std::array<double, 4> feedCutoffs(const CrossSection& feed, bool alongY);

struct ShapedFeed {
  // The face, bordered by one terminal: the voltage of the fundamental mode. So that it can stay real, the face loads
  // that mode with `load`, where an endless guide would load it with jβ.
  ShapedFront front;
  Complex load;
  double beta;
};

Task<ShapedFeed> solveFeed(ShapedWave wave, CrossSection feed, ShapedSlice::Filling filling);

// Half of the uniform part, ended by a mirror.
struct ShapedMiddle {
  std::vector<ShapedIndex> unknowns;
  std::array<ShapedMatrix, 2> loads;  // With a magnetic wall, and with an electric one.
};

Task<ShapedMiddle> solveMiddle(ShapedWave wave, double halfLength);

// Of the slowest mode with no loss, at this share of the taper. It is 0 below cutoff.
Task<double> phaseConstant(ShapedWave wave, double share);

}  // namespace phasing::fields

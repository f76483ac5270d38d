// One slice of a shaped guide, for one polarization, condensed onto its two faces by nested dissection.
//
// The cells are joined two groups at a time, and an unknown is eliminated as soon as all its cells are in one group.
// The wave with E along y has an electric wall at y = 0 and a magnetic one at x = 0, and the other wave the reverse.
#pragma once

#include <vector>

#include "core/base/task.h"
#include "core/fields/shaped_element.h"

namespace phasing::fields {

// A matrix and the names of its unknowns, in order of w, then u, then v.
struct ShapedFront {
  std::vector<ShapedIndex> unknowns;
  ShapedMatrix matrix;
};

struct ShapedWave {
  const ShapedMesh* mesh;  // It must outlive every task.
  double wavenumber;
  bool alongY;
};

// The Schur complement that is left when the first unknowns are eliminated.
Task<ShapedMatrix> condensed(ShapedMatrix matrix, size_t eliminated);

// The near face, and then the same unknowns on the far face.
Task<ShapedFront> solveSlice(ShapedWave wave, ShapedSlice slice);

}  // namespace phasing::fields

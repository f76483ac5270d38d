// A stage's phase and the logarithm of its gain as polynomials in the design's own errors, checked against true values.
//
// It makes a part of any type cost about the same. Terms are added (sparse_interpolant.h) until two checks pass, each
// in units of σ, the rms of what the errors do to the stage:
//
//   16 evenly spread parts                                       rms miss below 10⁻⁵ σ
//   7 standard deviations out, or at the limits: each error      every miss below 3×10⁻³ σ
//   alone and both ways, and all of them along the gradient
//
// The first is a third of the standard error of 10⁹ parts. The second moves a reject rate of 10⁻⁶ by about 1%. A solved
// stage's true values are those of its surface, which is right to 1%, so it may miss by 30 times as much. There is no
// fit where any of those parts is below cutoff, or where the terms run out, as at a kink or with very wide tolerances.
#pragma once

#include <optional>
#include <vector>

#include "core/base/task.h"
#include "core/math/block_polynomial.h"
#include "core/statistics/parts.h"

namespace phasing {

struct StageFit {
  Retardance centre;  // In the middle of every zone.
  std::vector<BlockPolynomial::Variable> variables;
  SparseInterpolant changes;
  BlockPolynomial phase;    // Less the centre's.
  BlockPolynomial logGain;  // Of the gain over the centre's.

  // In double precision, for the errors that the maker has now.
  [[nodiscard]] double phaseOf(const PartMaker& maker) const;
};

// It moves the maker's errors. Where only the wave is wanted, `otherSpread` is the rms of what normal errors elsewhere
// do to it, in radians on the sphere. It counts toward σ, up to the slack of a solved stage.
Task<std::optional<StageFit>> fitStage(PartMaker& maker, size_t stage, double otherSpread = 0);

}  // namespace phasing

// Weighted, evenly spread parts of a design, the same on every run.
//
// To first order the errors move the output in only two directions. For the tails, those are sampled in polar form by
// the two best coordinates of a Sobol sequence, with far more points far out than chance would put there. Bounded
// errors are not linear in their scores, so for their bulk each error keeps a coordinate, the strongest first. The
// phase of each mismatch has a coordinate of its own, next after the best two.
#pragma once

#include <array>
#include <vector>

#include "core/base/task.h"
#include "core/math/sobol.h"
#include "core/statistics/error_blocks.h"
#include "core/statistics/parts.h"

namespace phasing {

class PartSampler {
 public:
  explicit PartSampler(const Design& design);

  enum class Focus { bulk, tails };

  // Call it first. It gives true where the points then reach into the tails, as for normal errors they always do.
  Task<bool> aim(Focus focus);

  // Makes the next part and gives its weight. The weights have a mean of about 1.
  double next();
  [[nodiscard]] bool varies() const { return maker_.varies(); }
  [[nodiscard]] const Design& part() const { return maker_.part(); }

  // A block of parts at a time, in place of next().
  void nextBlock();
  [[nodiscard]] const ErrorBlocks& errors() const { return errors_; }
  [[nodiscard]] const lanes::Block& weights() const { return weights_; }

 private:
  using Gradients = std::array<std::vector<double>, 3>;

  void rankErrors(const Gradients& gradients);
  void findMirrors(Gradients& gradients);
  void placeCoordinates();
  void spreadOverPlane();

  PartMaker maker_;
  ErrorBlocks errors_;
  Sobol sobol_;
  std::array<std::vector<double>, 2> mirrors_;  // Two reflections take the first two axes to the two directions.
  std::vector<size_t> ranks_;                   // Of each error's coordinate among those of the errors.
  std::vector<lanes::Block*> coordinates_;      // Where each of the sequence's goes.
  lanes::Block weights_{};
  size_t taken_ = 0;  // By next().
};

}  // namespace phasing

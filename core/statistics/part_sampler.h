// Weighted, evenly spread parts of a design, the same on every run.
//
// To first order the errors move the output in only two directions. Those are sampled in polar form by the two best
// coordinates of a Sobol sequence, with far more points in the tails than chance would put there.
#pragma once

#include <array>
#include <vector>

#include "core/base/task.h"
#include "core/math/sobol.h"
#include "core/statistics/parts.h"

namespace phasing {

class PartSampler {
 public:
  explicit PartSampler(const Design& design);

  // Finds the two directions. Call it first.
  Task<bool> aim();

  // Makes the next part and gives its weight. The weights have a mean of about 1.
  double next();
  [[nodiscard]] bool varies() const { return maker_.size() > 0; }
  [[nodiscard]] const Design& part() const { return maker_.part(); }

 private:
  PartMaker maker_;
  std::vector<double> scores_;
  Sobol sobol_;
  std::array<std::vector<double>, 2> mirrors_;  // Two reflections take the first two axes to the two directions.
};

}  // namespace phasing

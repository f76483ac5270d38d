// Which tolerance hurts, and what happens as they all grow.
//
// It is a one-at-a-time sensitivity analysis. A line's variance is that of the Stokes vector with its errors alone, by
// a Gauss rule on each, so what two lines do only together is in neither. Where nothing moves, all share equally.
#pragma once

#include <string>
#include <vector>

#include "core/base/task.h"
#include "core/base/text.h"
#include "core/design/design.h"
#include "core/math/line_integration.h"
#include "core/statistics/analysis.h"

namespace phasing {

struct BudgetLine {
  std::string tolerance;  // Its path.
  Text name;
  double share = 0;  // Of the variance on the Poincaré sphere. The shares sum to 1.
  double meanWithout = 0;
  double yieldWithout = 0;
  SamplingError samplingError{};          // Of those two.
  std::vector<std::string> tolerances{};  // That path, and those of the errors that move with it.
};

// One line for each tolerance that is not 0, or each group that moves together, and one for any mismatch, the largest
// share first. There are none where a field solution fails.
Task<std::vector<BudgetLine>> budgetOf(Design design, Effort effort);

struct ScaledMean {
  double factor;  // On every tolerance.
  double exact;
  double classical;
};

// From a factor of 0 to 2, with 1 among them.
Task<std::vector<ScaledMean>> meanAgainstScale(Design design, Effort effort);

}  // namespace phasing

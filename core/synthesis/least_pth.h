// Least p-th optimisation (Bandler and Charalambous): the least of (Σ|r|^p)^(1/p) over complex residuals r, within a
// box. A large p gives nearly equal ripple, yet keeps the function smooth.
//
// It is Levenberg and Marquardt's method with this norm. The residuals are made linear by forward differences. The norm
// of those, plus damping·|step|²/2, is convex, and Newton's method on the variables not held by a bound finds its
// least. Where a step disappoints, Fletcher's second-order correction bends it along the valley. The minimum is a local
// one. A point with an undefined residual is never taken.
#pragma once

#include <functional>
#include <vector>

#include "core/base/task.h"
#include "core/network/two_port.h"

namespace phasing {

using Residuals = std::vector<Complex>;

// The variables should be of order 1, and the residuals must be defined a little beyond the box.
struct LeastPth {
  std::function<Task<Residuals>(const std::vector<double>&)> residuals;
  std::vector<double> least;
  std::vector<double> most;
  double power;  // At least 2.
};

struct Descent {
  std::vector<double> point;
  double norm = 0;
  double damping = 1;  // Relative to the norm.
};

// Goes on from `descent` for this many steps, or until they gain next to nothing. `problem` must outlive the task.
Task<Descent> descend(const LeastPth* problem, Descent descent, int steps);

}  // namespace phasing

// The law of f(z), where z holds a few independent standard normal variables.
//
// The space is turned so that one axis follows the gradient of f. Along lines parallel to that axis f is inverted,
// which gives the exact share of each line below any value, tails included. Across the lines only the curvature of f
// is left, and a small Gauss–Hermite grid integrates it: each cross axis gets as many points as its curvature needs.
// f may be strongly non-linear, need not be monotone, and is NaN where it does not exist.
#pragma once

#include <functional>
#include <span>

#include "core/base/task.h"
#include "core/math/law.h"

namespace phasing {

// A draft is for the frames in which a slider moves. It is good to about 1%.
enum class Effort { draft, full };

using ScoreFunction = std::function<double(std::span<const double>)>;

struct PartialLaw {
  Law law{0};            // Where f exists.
  double undefined = 0;  // The share where it does not.
};

// f(0) must exist. `isBounded` says that f levels off in each variable, as it does for errors with hard limits.
Task<PartialLaw> lawOf(ScoreFunction f, size_t dimensions, bool isBounded, Effort effort);

}  // namespace phasing

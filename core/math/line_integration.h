// The law of f(z), where z holds a few independent standard normal variables.
//
// It is line sampling, as in structural reliability, with quadrature in place of random lines. The space is turned so
// that one axis e follows the gradient of f. With z = w + u·e, where w lies across e,
//
//   P(f ≤ y) = the mean over w of P(f(w + u·e) ≤ y)
//
// Along each line f is inverted (line_tracer.h), which gives the inner share, tails included. Across the lines only the
// curvature of f is left, and a small Gauss–Hermite grid integrates it: each cross axis gets as many points as its
// curvature needs.
//
// f may be strongly non-linear, need not be monotone, and is NaN where it does not exist. One that varies by no more
// than its rounding gives a law that does not vary. There is no estimate of the error. The tests hold a lognormal law
// to 0.001 in the score out to ±5, and the corner of a bounded one to 5% of its share, down to one in a million.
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

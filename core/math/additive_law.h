// The law of f(z) where f is nearly a sum of monotone functions of one variable each, and levels off in some of them.
//
// Errors with hard limits give such an f. Its law has corners, which line integration resolves only with thousands of
// lines. Here f = A + R, where A is the sum of what each variable does alone.
//
//   1. The law of A is a chain of convolutions. Each works out the smaller tail, so small shares keep their digits.
//   2. To first order in R, f has the law of A + E[R | A]. That mean is a polynomial in A, fitted by least squares to
//      Sobol points and the two far ends, with the orthogonal polynomials of Stieltjes's recurrence.
//   3. What is left of R widens the law by its variance.
//
// The error is of the order of that variance over A's. Beyond about 10⁻⁴ there is no answer, as for correlated
// variables. A share of one in a million is right to about 2%.
#pragma once

#include <optional>

#include "core/math/line_integration.h"

namespace phasing {

// What the variables do alone: each is uniform, each has limits, or some have none.
enum class Effects { uniform, bounded, open };

// f must exist everywhere.
Task<std::optional<Law>> additiveLawOf(ScoreFunction f, size_t dimensions, Effects shape);

}  // namespace phasing

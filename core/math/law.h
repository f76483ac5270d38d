// The probability distribution of one real quantity, held as a table of values against normal scores.
//
// With the cdf F, the score of a value x is Φ⁻¹(F(x)), so the table is a normal quantile plot. A nearly normal law is
// then nearly a straight line, and its far tails are as accurate as its middle. Monotone cubics (rising_curve.h) join
// the entries, one curve each way. At an entry the score is as accurate as normalScore.
//
// A cell with no mass adds no entry, so a gap in the law is bridged. A quantity that does not vary has one entry.
#pragma once

#include <vector>

#include "core/base/task.h"
#include "core/math/rising_curve.h"

namespace phasing {

class Law {
 public:
  // Scores stop here, which leaves out 1e-12.
  static constexpr double kReach = 7;

  // A quantity that does not vary.
  explicit Law(double value);

  // masses[i] lies between edges[i] and edges[i + 1]. They need not sum to 1.
  Law(const std::vector<double>& edges, const std::vector<double>& masses);

  // Edges that suit any law on this range: even in the middle, and closing in on the ends, where a bounded law
  // changes fastest.
  static std::vector<double> edgesFor(double lowest, double highest);

  [[nodiscard]] bool varies() const { return highest_ > lowest_; }
  [[nodiscard]] double lowest() const { return lowest_; }
  [[nodiscard]] double highest() const { return highest_; }
  [[nodiscard]] double valueAt(double score) const { return valueAt_(score); }

  // Infinite outside the range.
  [[nodiscard]] double scoreOf(double value) const;

  // P(from < value ≤ to).
  [[nodiscard]] double share(double from, double to) const;

 private:
  double lowest_;
  double highest_;
  RisingCurve valueAt_;
  RisingCurve scoreOf_;
};

// The law of the quantity as an angle: itself where it spans at most two turns, else wrapped into one.
Task<Law> wrapped(const Law& law);

}  // namespace phasing

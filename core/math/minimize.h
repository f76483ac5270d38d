// Local minima, with no derivatives. A point that is not allowed has an infinite value.
#pragma once

#include <functional>
#include <vector>

#include "core/base/task.h"

namespace phasing {

// Golden-section search between `low` and `high`. The caller evaluates the function, so a coroutine can pause.
class MinimumSearch {
 public:
  // `inside` is the best point known, and may be one of the ends.
  MinimumSearch(double low, double inside, double valueInside, double high, double tolerance);

  [[nodiscard]] bool done() const { return high_ - low_ <= tolerance_; }
  [[nodiscard]] double trial() const;
  void report(double valueAtTrial);
  [[nodiscard]] double best() const { return best_; }

 private:
  double low_, best_, bestValue_, high_, tolerance_;
};

// Nelder and Mead's simplex, from `start` with edges of length `step`. It has no test of convergence: it takes
// every iteration, and gives its best corner.
Task<std::vector<double>> minimizeSimplex(const std::function<double(const std::vector<double>&)>& f,
                                          const std::vector<double>& start, double step, int iterations);

}  // namespace phasing

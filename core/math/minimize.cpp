#include "core/math/minimize.h"

#include <algorithm>
#include <numbers>

namespace phasing {

MinimumSearch::MinimumSearch(double low, double inside, double valueInside, double high, double tolerance)
    : low_(low), best_(inside), bestValue_(valueInside), high_(high), tolerance_(tolerance) {}

double MinimumSearch::trial() const {
  const double fartherEnd = high_ - best_ > best_ - low_ ? high_ : low_;
  return best_ + (2 - std::numbers::phi) * (fartherEnd - best_);
}

void MinimumSearch::report(double valueAtTrial) {
  const double x = trial();
  if (valueAtTrial < bestValue_) {
    (x > best_ ? low_ : high_) = best_;
    best_ = x;
    bestValue_ = valueAtTrial;
  } else {
    (x > best_ ? high_ : low_) = x;
  }
}

Task<std::vector<double>> minimizeSimplex(const std::function<double(const std::vector<double>&)>& f,
                                          const std::vector<double>& start, double step, int iterations) {
  using Point = std::vector<double>;
  const size_t size = start.size();
  std::vector<Point> corners(size + 1, start);
  std::vector<double> values(size + 1);
  for (size_t i = 0; i <= size; ++i) {
    if (i < size) corners[i][i] += step;
    values[i] = f(corners[i]);
  }
  const auto toward = [size](Point from, const Point& to, double fraction) {
    for (size_t i = 0; i < size; ++i) from[i] += fraction * (to[i] - from[i]);
    return from;
  };
  const auto lowest = [&] {
    return static_cast<size_t>(std::min_element(values.begin(), values.end()) - values.begin());
  };

  for (int iteration = 0; iteration < iterations; ++iteration) {
    co_yield Pause{};
    const auto worst = static_cast<size_t>(std::max_element(values.begin(), values.end()) - values.begin());
    const size_t best = lowest();
    Point centre(size);
    double secondWorst = values[best];
    for (size_t i = 0, counted = 0; i <= size; ++i) {
      if (i == worst) continue;
      centre = toward(centre, corners[i], 1 / static_cast<double>(++counted));
      secondWorst = std::max(secondWorst, values[i]);
    }
    const auto tryAt = [&](double fraction) {
      Point point = toward(centre, corners[worst], fraction);
      const double value = f(point);
      if (!(value < values[worst])) return false;
      corners[worst] = std::move(point);
      values[worst] = value;
      return true;
    };
    const double bestValue = values[best];
    if (tryAt(-1) && values[worst] < secondWorst) {
      if (values[worst] < bestValue) tryAt(2);
    } else if (!tryAt(0.5)) {
      for (size_t i = 0; i <= size; ++i) {
        corners[i] = toward(corners[i], corners[best], 0.5);
        values[i] = f(corners[i]);
      }
    }
  }
  co_return corners[lowest()];
}

}  // namespace phasing

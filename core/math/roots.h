// Zeros of a function of one variable, inside a bracket.
//
// A tolerance is the width of the last bracket. A jump across zero is found like a root, and of several roots any one
// may be. Each search gives up after 100 trials, which is more than bisection needs for the digits of a double.
#pragma once

#include <algorithm>
#include <cmath>
#include <functional>

namespace phasing {

// Chandrupatla's method (1997): inverse quadratic steps where they are safe, bisection otherwise.
// The caller evaluates the function, so a coroutine can pause between the trials.
class RootSearch {
 public:
  // f(a) and f(b) differ in sign.
  RootSearch(double a, double fa, double b, double fb, double tolerance);

  [[nodiscard]] bool done() const;
  [[nodiscard]] double trial() const { return a_ + fraction_ * (b_ - a_); }
  void report(double valueAtTrial);

  [[nodiscard]] double root() const { return std::abs(fa_) < std::abs(fb_) ? a_ : b_; }
  [[nodiscard]] double endWhereNotPositive() const { return fa_ <= 0 ? a_ : b_; }

 private:
  double a_, fa_, b_, fb_;
  double tolerance_;
  double fraction_ = 0.5;
  int trials_ = 0;
};

// With no change of sign between a and b, gives the end where f is nearer to zero.
double findRoot(const std::function<double(double)>& f, double a, double b, double tolerance);

struct ValueAndSlope {
  double value;
  double slope;
};

// Newton's method to full precision, for an f that is negative at `low` and positive at `high`.
template <class Function>
double newtonRoot(const Function& f, double low, double high, double guess) {
  double x = guess > low && guess < high ? guess : (low + high) / 2;
  for (int iteration = 0; iteration < 100 && low < high; ++iteration) {
    const ValueAndSlope at = f(x);
    const double step = at.value / at.slope;
    // Convergence is quadratic, so this last step leaves about 1e-16.
    if (std::abs(step) <= 1e-8 * std::abs(x)) return x - step;
    (at.value < 0 ? low : high) = x;
    x = x - step > low && x - step < high ? x - step : (low + high) / 2;
  }
  return x;
}

}  // namespace phasing

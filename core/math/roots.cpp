#include "core/math/roots.h"

namespace phasing {

RootSearch::RootSearch(double a, double fa, double b, double fb, double tolerance)
    : a_(a), fa_(fa), b_(b), fb_(fb), tolerance_(tolerance) {}

bool RootSearch::done() const { return std::abs(b_ - a_) <= tolerance_ || fa_ == 0 || fb_ == 0 || trials_ >= 100; }

void RootSearch::report(double valueAtTrial) {
  const double x = trial();
  const bool sameSide = (valueAtTrial > 0) == (fa_ > 0);
  const double c = sameSide ? a_ : b_;
  const double fc = sameSide ? fa_ : fb_;
  if (!sameSide) {
    b_ = a_;
    fb_ = fa_;
  }
  a_ = x;
  fa_ = valueAtTrial;
  ++trials_;

  const double xi = (a_ - b_) / (c - b_);
  const double phi = (fa_ - fb_) / (fc - fb_);
  fraction_ = 0.5;
  if (phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi) {
    fraction_ = fa_ / (fb_ - fa_) * fc / (fb_ - fc) + (c - a_) / (b_ - a_) * fa_ / (fc - fa_) * fb_ / (fc - fb_);
  }
  const double margin = std::min(0.5, tolerance_ / (2 * std::abs(b_ - a_)));
  fraction_ = std::clamp(fraction_, margin, 1 - margin);
}

double findRoot(const std::function<double(double)>& f, double a, double b, double tolerance) {
  const double fa = f(a);
  const double fb = f(b);
  RootSearch search(a, fa, b, fb, tolerance);
  if ((fa > 0) != (fb > 0)) {
    while (!search.done()) search.report(f(search.trial()));
  }
  return search.root();
}

}  // namespace phasing

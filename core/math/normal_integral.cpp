#include "core/math/normal_integral.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/math/normal.h"

namespace phasing {
namespace {

// The 7-point Gauss rule and Kronrod's 15-point extension of it, on half of [−1, 1].
struct KronrodNode {
  double at;
  double weight;
  double gaussWeight;
};
constexpr std::array<KronrodNode, 8> kKronrod = {{{0, 0.209482141084728, 0.417959183673469},
                                                  {0.207784955007898, 0.204432940075298, 0},
                                                  {0.405845151377397, 0.190350578064785, 0.381830050505119},
                                                  {0.586087235467691, 0.169004726639267, 0},
                                                  {0.741531185599394, 0.140653259715525, 0.279705391489277},
                                                  {0.864864423359769, 0.104790010322250, 0},
                                                  {0.949107912342759, 0.063092092629979, 0.129484966168870},
                                                  {0.991455371120813, 0.022935322010529, 0}}};

// From this tolerance on, only a rough figure is wanted, and half the points will do.
constexpr double kUncheckedTolerance = 0.02;

// A loose tolerance is for shares that are not small, so it may leave out 6e-7 where a tight one leaves out 8e-11.
constexpr double kLooseTolerance = 2e-4;
constexpr double kLooseReach = 5;
constexpr double kTightReach = 6.5;

// An error below what the reach leaves out is not worth refining.
constexpr double kNegligibleError = 1e-11;

// Of a side. It ends the halving after seven levels, where f has a kink that no rule settles on.
constexpr double kNarrowestPanel = 0.01;

// One side of an integral, from its inner point at u = 0 to its end at u = 1.
struct Side {
  const std::function<double(double)>& f;
  double inner;
  double end;
  bool hasRoot;
  double tolerance;

  [[nodiscard]] double scoreAt(double u) const { return inner + (end - inner) * (hasRoot ? u * (2 - u) : u); }

  // Each rule gives the mean of f, and the exact share of the panel scales it.
  [[nodiscard]] double integral(double from, double to, double allowedError) const {
    const bool gaussAlone = tolerance >= kUncheckedTolerance;
    std::array<double, 2> sums{};
    std::array<double, 2> weights{};
    for (int index = -7; index <= 7; ++index) {
      const KronrodNode& node = kKronrod[static_cast<size_t>(std::abs(index))];
      if (gaussAlone && node.gaussWeight == 0) continue;
      const double u = (from + to + (to - from) * (index < 0 ? -node.at : node.at)) / 2;
      const double density = normalDensity(scoreAt(u)) * (hasRoot ? 1 - u : 1);
      const double value = f(scoreAt(u));
      sums = {sums[0] + node.gaussWeight * density * value, sums[1] + node.weight * density * value};
      weights = {weights[0] + node.gaussWeight * density, weights[1] + node.weight * density};
    }
    const double share = normalShare(std::min(scoreAt(from), scoreAt(to)), std::max(scoreAt(from), scoreAt(to)));
    const double coarse = share * sums[0] / weights[0];
    if (gaussAlone) return coarse;
    const double fine = share * sums[1] / weights[1];
    allowedError = std::max(allowedError, tolerance * fine);
    if (std::abs(fine - coarse) <= allowedError || to - from < kNarrowestPanel) return fine;
    return integral(from, (from + to) / 2, allowedError / 2) + integral((from + to) / 2, to, allowedError / 2);
  }
};

}  // namespace

double normalIntegral(const std::function<double(double)>& f, double from, double to, double tolerance) {
  const double reach = tolerance > kLooseTolerance ? kLooseReach : kTightReach;
  const double low = std::max(from, -reach);
  const double high = std::min(to, reach);
  if (low >= high) return 0;
  // At the peak of the density, but within the middle third.
  const double inner = std::clamp(0.0, low + (high - low) / 3, high - (high - low) / 3);
  const double sum = Side{f, inner, low, from > -reach, tolerance}.integral(0, 1, kNegligibleError) +
                     Side{f, inner, high, to < reach, tolerance}.integral(0, 1, kNegligibleError);
  return sum > 0 ? sum * normalShare(from, to) / normalShare(low, high) : 0;
}

}  // namespace phasing

#include "core/math/law.h"

#include <cmath>

#include "core/math/constants.h"
#include "core/math/normal.h"

namespace phasing {
namespace {

// The curves need strictly rising scores. One this near to −kReach only moves the start of the table, and one this
// near to the last is passed over.
constexpr double kAtStart = 1e-9;
constexpr double kLeastRise = 1e-12;

}  // namespace

Law::Law(double value) : lowest_(value), highest_(value), valueAt_({0}, {value}), scoreOf_({value}, {0}) {}

Law::Law(const std::vector<double>& edges, const std::vector<double>& masses) : Law(edges.front()) {
  std::vector<double> above(edges.size());
  for (size_t i = masses.size(); i-- > 0;) above[i] = above[i + 1] + masses[i];
  const double total = above.front();

  std::vector<double> values{edges.front()};
  std::vector<double> scores{-kReach};
  double below = 0;
  for (size_t i = 1; i < edges.size() && scores.back() < kReach; ++i) {
    below += masses[i - 1];
    const double score = below < above[i] ? normalScore(below / total) : -normalScore(above[i] / total);
    if (score <= -kReach + kAtStart) {
      values.front() = edges[i];
    } else if (score > scores.back() + kLeastRise && edges[i] > values.back()) {
      values.push_back(edges[i]);
      scores.push_back(std::min(score, kReach));
    }
  }
  lowest_ = values.front();
  highest_ = values.back();
  valueAt_ = RisingCurve(scores, values);
  scoreOf_ = RisingCurve(values, scores);
}

std::vector<double> Law::edgesFor(double lowest, double highest) {
  // As fractions of the range, and empirical. An even step is about a sixth of a normal law's sigma. Toward an end a
  // bounded law goes as a power of the distance, so there the cells grow geometrically, and twice as fast at the tip.
  constexpr double kEvenStep = 1.0 / 80;
  constexpr double kGrowth = 0.3;
  constexpr double kFirstCell = 1e-7;
  constexpr double kTip = 1e-4;
  std::vector<double> fractions{0};
  for (double fraction = kFirstCell; fraction < 0.5 - kEvenStep / 4;) {
    fractions.push_back(fraction);
    fraction += std::min(kEvenStep, fraction * (fraction < kTip ? 2 * kGrowth : kGrowth));
  }
  std::vector<double> edges(2 * fractions.size());
  for (size_t i = 0; i < fractions.size(); ++i) {
    edges[i] = lowest + fractions[i] * (highest - lowest);
    edges[edges.size() - 1 - i] = highest - fractions[i] * (highest - lowest);
  }
  return edges;
}

double Law::scoreOf(double value) const {
  if (value >= highest_) return kInfinity;
  return value <= lowest_ ? -kInfinity : scoreOf_(value);
}

double Law::share(double from, double to) const { return std::max(0.0, normalShare(scoreOf(from), scoreOf(to))); }

Task<Law> wrapped(const Law& law) {
  constexpr double kTurn = 2 * kPi;
  constexpr double kTurnsThatLookUniform = 2000;  // It bounds the time: each turn is a pass over the cells.
  const double turns = (law.highest() - law.lowest()) / kTurn;
  if (turns <= 2) co_return law;

  // Cut opposite the median, so that the peak stays whole.
  const double start = law.valueAt(0) - kPi;
  const std::vector<double> edges = Law::edgesFor(start, start + kTurn);
  std::vector<double> masses(edges.size() - 1);
  if (turns > kTurnsThatLookUniform) {
    for (size_t i = 0; i < masses.size(); ++i) masses[i] = edges[i + 1] - edges[i];
    co_return Law(edges, masses);
  }
  const double firstShift = kTurn * std::floor((law.lowest() - start) / kTurn);
  for (int turn = 0; turn <= turns + 1; ++turn) {
    const double shift = firstShift + turn * kTurn;
    for (size_t i = 0; i < masses.size(); ++i) masses[i] += law.share(edges[i] + shift, edges[i + 1] + shift);
    co_yield Pause{};
  }
  co_return Law(edges, masses);
}

}  // namespace phasing

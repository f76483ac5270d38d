#include "core/math/additive_law.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "core/math/constants.h"
#include "core/math/normal.h"
#include "core/math/normal_integral.h"
#include "core/math/sobol.h"

namespace phasing {
namespace {

using Vector = std::vector<double>;

constexpr double kTailTolerance = 1e-3;  // Between Gauss's rule and Kronrod's, whose own error is far smaller.
constexpr size_t kPoints = 4096;
constexpr size_t kDegreeOfMean = 6;
constexpr size_t kDegreeWithTails = 4;  // There the polynomial must hold far beyond the points.
// Random designs keep their mean ellipticity to 10⁻⁴ of its distance from 1 within these.
constexpr double kMostLeftOfUniform = 2.5e-4;
constexpr double kMostVarianceLeft = 1e-4;

struct MassTable {
  Vector edges;
  Vector masses;
};

double widthOf(const Law& law) { return law.highest() - law.lowest(); }

// P(wide + narrow ≤ value) for side 1, and the rest for side −1.
double tailOfSum(const Law& wide, const Law& narrow, double value, double side) {
  const double from = narrow.scoreOf(value - wide.highest());
  const double to = narrow.scoreOf(value - wide.lowest());
  const auto tailAt = [&](double score) { return normalTail(-side * wide.scoreOf(value - narrow.valueAt(score))); };
  return normalTail(side > 0 ? -from : to) + normalIntegral(tailAt, from, to, kTailTolerance);
}

// Of wide + narrow − shift.
MassTable convolved(const Law& wide, const Law& narrow, double shift) {
  MassTable sum{Law::edgesFor(wide.lowest() + narrow.lowest(), wide.highest() + narrow.highest())};
  const double middle = wide.valueAt(0) + narrow.valueAt(0);
  double before = 0;
  double sideBefore = 1;
  for (size_t i = 1; i < sum.edges.size(); ++i) {
    const double side = sum.edges[i] < middle ? 1 : -1;
    const double tail = i + 1 < sum.edges.size() ? tailOfSum(wide, narrow, sum.edges[i], side) : 0;
    sum.masses.push_back(std::max(0.0, side == sideBefore ? side * (tail - before) : 1 - tail - before));
    before = tail;
    sideBefore = side;
  }
  for (double& edge : sum.edges) edge -= shift;
  return sum;
}

// Fits a polynomial in x to as many values as y has, and takes it from them. Gives it at every x.
Vector takeOutTrend(const Vector& x, Vector& y, size_t mostDegree) {
  Vector trend(x.size());
  Vector earlier(x.size());
  Vector basis(x.size(), 1);
  double normBefore = 1;
  for (size_t degree = 0; degree <= mostDegree; ++degree) {
    double norm = 0;
    double moment = 0;
    double product = 0;
    for (size_t i = 0; i < y.size(); ++i) {
      norm += square(basis[i]);
      moment += x[i] * square(basis[i]);
      product += y[i] * basis[i];
    }
    const std::array factors = {product / norm, moment / norm, norm / normBefore};
    for (size_t i = 0; i < x.size(); ++i) {
      trend[i] += factors[0] * basis[i];
      if (i < y.size()) y[i] -= factors[0] * basis[i];
      earlier[i] = std::exchange(basis[i], (x[i] - factors[1]) * basis[i] - factors[2] * earlier[i]);
    }
    normBefore = norm;
  }
  return trend;
}

// What one variable does alone.
struct Effect {
  Law law;
  size_t variable;
  double direction;
};

// Steps 2 and 3. Gives the share of the variance that is left.
double addInteractions(MassTable& table, const ScoreFunction& f, size_t dimensions, const std::vector<Effect>& effects,
                       bool levelsOff) {
  Vector z(dimensions);
  const double centre = f(z);
  const double width = table.edges.back() - table.edges.front();
  const auto slopeOf = [](const Effect& effect) { return effect.law.valueAt(1) - effect.law.valueAt(-1); };
  double slope = 0;
  for (const Effect& effect : effects) slope = std::hypot(slope, slopeOf(effect));
  Sobol sobol(dimensions);
  Vector sums;  // From the centre, over the width.
  Vector rests;
  for (size_t i = 0; i < kPoints + 2; ++i) {
    sobol.next(z);
    for (double& score : z) score = normalScore(score);
    double sum = 0;
    for (const Effect& effect : effects) {
      double& score = z[effect.variable];
      // The last two are the likeliest ways to the far ends: the corners, or else along the gradient.
      if (i >= kPoints)
        score =
            (i == kPoints ? -Law::kReach : Law::kReach) * effect.direction * (levelsOff ? 1 : slopeOf(effect) / slope);
      sum += effect.law.valueAt(effect.direction * score) - centre;
    }
    sums.push_back(sum / width);
    rests.push_back((f(z) - centre - sum) / width);
  }
  for (const double edge : table.edges) sums.push_back((edge - centre) / width);
  const Vector trend = takeOutTrend(sums, rests, levelsOff ? kDegreeOfMean : kDegreeWithTails);

  double mean = 0;
  double squares = 0;
  double left = 0;
  for (size_t i = 0; i < kPoints; ++i) {
    mean += (sums[i] + trend[i]) / kPoints;
    squares += square(sums[i] + trend[i]) / kPoints;
    left += square(rests[i]) / kPoints;
  }
  left /= squares - square(mean);
  for (size_t i = 0; i < table.edges.size(); ++i) {
    const size_t place = rests.size() + i;
    table.edges[i] = centre + width * (mean + (sums[place] + trend[place] - mean) * std::sqrt(1 + left));
  }
  return std::is_sorted(table.edges.begin(), table.edges.end()) ? left : kInfinity;
}

}  // namespace

Task<std::optional<Law>> additiveLawOf(ScoreFunction f, size_t dimensions, Effects shape) {
  Vector z(dimensions);
  const double centre = f(z);
  std::vector<Effect> effects;  // The widest first.
  for (size_t i = 0; i < dimensions; ++i) {
    const ScoreFunction alone = [&](std::span<const double> score) {
      z[i] = score[0];
      const double value = f(z);
      z[i] = 0;
      return value;
    };
    const PartialLaw own = co_await lawOf(alone, 1, true, Effort::full);
    if (!own.law.varies()) continue;
    auto place = effects.begin();
    while (place != effects.end() && widthOf(place->law) > widthOf(own.law)) ++place;
    effects.insert(place, {own.law, i, alone(std::array{1.0}) < centre ? -1.0 : 1.0});
  }
  if (effects.size() < 2) co_return std::nullopt;

  Law sum = effects.front().law;
  MassTable table;
  for (size_t i = 1; i < effects.size(); ++i) {
    table = convolved(sum, effects[i].law, centre);
    sum = Law(table.edges, table.masses);
    co_yield Pause{};
  }
  const double left = addInteractions(table, f, dimensions, effects, shape != Effects::open);
  if (!(left <= (shape == Effects::uniform ? kMostLeftOfUniform : kMostVarianceLeft))) co_return std::nullopt;
  co_return Law(table.edges, table.masses);
}

}  // namespace phasing

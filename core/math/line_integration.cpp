#include "core/math/line_integration.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/math/constants.h"
#include "core/math/line_tracer.h"
#include "core/math/quadrature.h"

namespace phasing {
namespace {

using Vector = std::vector<double>;

constexpr size_t kMostPointsPerAxis = 24;
constexpr size_t kMostLines = 4000;

// The change in f over one sigma of each variable, one-sided where the other side does not exist.
Vector slopesOf(const ScoreFunction& f, size_t dimensions, double centre) {
  Vector slopes(dimensions);
  Vector z(dimensions);
  for (size_t i = 0; i < dimensions; ++i) {
    z[i] = 1;
    const double up = f(z) - centre;
    z[i] = -1;
    const double down = centre - f(z);
    z[i] = 0;
    slopes[i] = std::isnan(up) ? down : std::isnan(down) ? up : (up + down) / 2;
    if (std::isnan(slopes[i])) slopes[i] = 0;
  }
  return slopes;
}

// Orthonormal axes with the first along the slopes. Each later one sets a variable against all the stronger ones
// (Helmert's basis), so that a weak variable has an axis nearly to itself, which needs few points.
std::vector<Vector> axesAlong(Vector slopes) {
  const size_t dimensions = slopes.size();
  std::vector<Vector> axes(dimensions, Vector(dimensions));
  double length = 0;
  for (size_t rank = 0; rank < dimensions; ++rank) {
    const auto strongest = std::max_element(
        slopes.begin(), slopes.end(), [](double a, double b) { return std::isnan(a) || std::abs(a) < std::abs(b); });
    const auto variable = static_cast<size_t>(strongest - slopes.begin());
    const double slope = std::exchange(*strongest, kUndefined);
    const double angle = rank == 0 ? (slope < 0 ? -kPi : kPi) / 2 : std::atan2(slope, length);
    length = std::hypot(length, slope);
    if (rank > 0) {
      for (size_t i = 0; i < dimensions; ++i) {
        axes[rank][i] = -std::sin(angle) * axes[0][i];
        axes[0][i] *= std::cos(angle);
      }
      axes[rank][variable] = std::cos(angle);
    }
    axes[0][variable] = std::sin(angle);
  }
  return axes;
}

// How far a step across the lines moves f, in units of its spread along them, decides each cross axis's points.
std::vector<size_t> pointsPerAxis(const ScoreFunction& f, const std::vector<Vector>& axes, double spread) {
  constexpr std::array<std::pair<double, size_t>, 7> kPointsUpTo = {
      {{1e-4, 1}, {0.03, 2}, {0.1, 4}, {0.2, 6}, {0.4, 10}, {0.8, 16}, {kInfinity, kMostPointsPerAxis}}};
  const size_t dimensions = axes.size();
  std::vector<size_t> points(dimensions, 1);
  Vector z(dimensions);
  for (const double along : {-2.0, 0.0, 2.0}) {
    const auto valueAt = [&](size_t axis, double across) {
      for (size_t i = 0; i < dimensions; ++i) z[i] = along * axes[0][i] + across * axes[axis][i];
      return f(z);
    };
    const double onLine = valueAt(0, 0);
    for (size_t axis = 1; axis < dimensions; ++axis) {
      for (const double across : {-2.0, 2.0}) {
        const double offLine = valueAt(axis, across);
        double bend = offLine == onLine ? 0 : std::abs(offLine - onLine) / spread;
        if (std::isnan(offLine) || std::isnan(onLine)) bend = std::isnan(offLine) == std::isnan(onLine) ? 0.15 : 0.5;
        const auto* row = std::find_if(kPointsUpTo.begin(), kPointsUpTo.end() - 1,
                                       [bend](const auto& entry) { return bend <= entry.first; });
        points[axis] = std::max(points[axis], row->second);
      }
    }
  }
  return points;
}

// A bounded f has its tails in the corners of a box, where even weak variables count. So the lines lean toward them.
Vector leanedTowardCorner(Vector slopes, double spread) {
  for (double& slope : slopes) {
    slope = std::abs(slope) < 1e-7 * spread ? 0 : std::copysign(std::pow(std::abs(slope), 0.25), slope);
  }
  return slopes;
}

// The more the lines lean along a cross axis, the more points it needs.
void addPointsForLean(std::vector<size_t>& points, const std::vector<Vector>& axes, const Vector& slopes) {
  for (size_t axis = 1; axis < axes.size(); ++axis) {
    double along = 0;
    for (size_t i = 0; i < slopes.size(); ++i) {
      if (axes[axis][i] > 0.7) along = std::abs(axes[0][i]);
    }
    if (along > 0) points[axis] = static_cast<size_t>(4 + 14 * along);
  }
}

void limitLines(std::vector<size_t>& points) {
  for (;;) {
    size_t lines = 1;
    for (const size_t count : points) lines *= count;
    if (lines <= kMostLines) return;
    --*std::max_element(points.rbegin(), points.rend());
  }
}

// Sets `origin` to the index-th point of the grid and gives its weight, or −1 past the last.
// The axes with two points need only each pair of them to be balanced, so they share the rows of a Hadamard matrix.
double gridPoint(size_t index, const std::vector<Vector>& axes, const std::vector<QuadratureRule>& rules,
                 Vector& origin) {
  size_t rows = 1;
  size_t pairs = 0;
  for (const QuadratureRule& rule : rules) {
    if (rule.size() == 2 && ++pairs == rows) rows *= 2;
  }
  const auto row = static_cast<unsigned>(index % rows);
  index /= rows;
  unsigned column = 0;
  double weight = 1 / static_cast<double>(rows);
  std::fill(origin.begin(), origin.end(), 0);
  for (size_t axis = 1; axis < axes.size(); ++axis) {
    QuadratureNode node{};
    const size_t points = rules[axis].size();
    if (points == 2) {
      node = {__builtin_parity(row & ++column) == 0 ? 1.0 : -1.0, 1};
    } else {
      node = rules[axis][index % points];
      index /= points;
    }
    weight *= node.weight;
    for (size_t i = 0; i < origin.size(); ++i) origin[i] += node.at * axes[axis][i];
  }
  return index == 0 ? weight : -1;
}

}  // namespace

Task<PartialLaw> lawOf(ScoreFunction f, size_t dimensions, bool isBounded, Effort effort) {
  Vector origin(dimensions);
  const double centre = f(origin);
  if (dimensions == 0) co_return PartialLaw{Law(centre)};

  const Vector slopes = slopesOf(f, dimensions, centre);
  const double noise = 1e-14 * std::abs(centre);
  double spread = 1e4 * noise;
  for (const double slope : slopes) spread = std::hypot(spread, slope);
  const std::vector<Vector> axes =
      axesAlong(isBounded && effort == Effort::full ? leanedTowardCorner(slopes, spread) : slopes);
  std::vector<size_t> points(dimensions, isBounded ? 2 : 1);
  points.front() = 1;
  if (effort == Effort::full) {
    co_yield Pause{};
    points = pointsPerAxis(f, axes, spread);
    if (isBounded) addPointsForLean(points, axes, slopes);
    limitLines(points);
    co_yield Pause{};
  }

  std::vector<QuadratureRule> rules;
  for (const size_t count : points) {
    rules.push_back(gaussHermite(count));
    if (count > 4) co_yield Pause{};
  }

  Vector z(dimensions);
  const std::function<double(double)> alongLine = [&](double u) {
    for (size_t i = 0; i < dimensions; ++i) z[i] = origin[i] + u * axes[0][i];
    return f(z);
  };
  LineTracer tracer(1e-8 * spread + noise, effort == Effort::full ? 1 : 100);
  for (size_t index = 0;; ++index) {
    const double weight = gridPoint(index, axes, rules, origin);
    if (weight < 0) break;
    if (weight > 1e-10) tracer.trace(alongLine, weight);
    co_yield Pause{};
  }
  PartialLaw result{Law(centre), tracer.undefinedShare()};
  if (tracer.range() > 100 * noise) result.law = co_await tracer.law();
  co_return result;
}

}  // namespace phasing

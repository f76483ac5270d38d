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
std::vector<size_t> pointsPerAxis(const ScoreFunction& f, const std::vector<Vector>& axes, double spread,
                                  Effort effort) {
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
  const size_t mostLines = effort == Effort::full ? 4000 : 4;
  for (;;) {
    size_t lines = 1;
    for (const size_t count : points) lines *= count;
    if (lines <= mostLines) return points;
    --*std::max_element(points.rbegin(), points.rend());
  }
}

const QuadratureRule& hermiteRule(size_t points) {
  static const std::vector<QuadratureRule> kRules = [] {
    std::vector<QuadratureRule> rules;
    for (size_t count = 1; count <= kMostPointsPerAxis; ++count) rules.push_back(gaussHermite(count));
    return rules;
  }();
  return kRules[points - 1];
}

// Sets `origin` to the index-th point of the grid and gives its weight, or −1 past the last.
double gridPoint(size_t index, const std::vector<Vector>& axes, const std::vector<size_t>& points, Vector& origin) {
  std::fill(origin.begin(), origin.end(), 0);
  double weight = 1;
  for (size_t axis = 1; axis < axes.size(); ++axis) {
    const QuadratureNode node = hermiteRule(points[axis])[index % points[axis]];
    index /= points[axis];
    weight *= node.weight;
    for (size_t i = 0; i < origin.size(); ++i) origin[i] += node.at * axes[axis][i];
  }
  return index == 0 ? weight : -1;
}

}  // namespace

Task<PartialLaw> lawOf(ScoreFunction f, size_t dimensions, Effort effort) {
  Vector origin(dimensions);
  const double centre = f(origin);
  if (dimensions == 0) co_return PartialLaw{Law(centre)};

  const Vector slopes = slopesOf(f, dimensions, centre);
  const double noise = 1e-14 * std::abs(centre);
  double spread = 1e4 * noise;
  for (const double slope : slopes) spread = std::hypot(spread, slope);
  const std::vector<Vector> axes = axesAlong(slopes);
  const std::vector<size_t> points = pointsPerAxis(f, axes, spread, effort);

  Vector z(dimensions);
  const std::function<double(double)> alongLine = [&](double u) {
    for (size_t i = 0; i < dimensions; ++i) z[i] = origin[i] + u * axes[0][i];
    return f(z);
  };
  LineTracer tracer(1e-8 * spread + noise, effort == Effort::full ? 1 : 100);
  for (size_t index = 0;; ++index) {
    const double weight = gridPoint(index, axes, points, origin);
    if (weight < 0) break;
    if (weight > 1e-10) tracer.trace(alongLine, weight);
    co_yield Pause{};
  }
  PartialLaw result{Law(centre), tracer.undefinedShare()};
  if (tracer.range() > 100 * noise) result.law = co_await tracer.law();
  co_return result;
}

}  // namespace phasing

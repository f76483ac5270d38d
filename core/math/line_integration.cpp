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

// The counts of points in this file are empirical, not derived. They reach the accuracy that the header states.

// These two bound the time, however curved f is.
constexpr size_t kMostPointsPerAxis = 24;
constexpr size_t kMostLines = 4000;

// The rounding error of f, relative to f(0): some tens of units in the last place.
constexpr double kRounding = 1e-14;

// In rounding errors. The spread has a floor so that noise is not taken for curvature, and f is constant if its whole
// range is less than the second.
constexpr double kLeastSpread = 1e4;
constexpr double kLeastRange = 100;

// The least change in f that a line follows, over the spread. It ends the halving where a bounded f levels off.
constexpr double kResolution = 1e-8;

// How much looser a draft traces its lines.
constexpr double kDraftSlack = 100;

// The corners of the grid weigh less than this, and all of them together less than one part in a million.
constexpr double kNegligibleWeight = 1e-10;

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
  constexpr double kProbe = 2;  // In sigmas, along and across: most parts lie within it.
  // Where f does not exist, a bend stands in for it. The border of that region is a jump, and needs more points.
  constexpr double kBendWithinGap = 0.15;
  constexpr double kBendAcrossBorder = 0.5;
  // The largest bend for each count of points.
  constexpr std::array<std::pair<double, size_t>, 7> kPointsUpTo = {
      {{1e-4, 1}, {0.03, 2}, {0.1, 4}, {0.2, 6}, {0.4, 10}, {0.8, 16}, {kInfinity, kMostPointsPerAxis}}};
  const size_t dimensions = axes.size();
  std::vector<size_t> points(dimensions, 1);
  Vector z(dimensions);
  for (const double along : {-kProbe, 0.0, kProbe}) {
    const auto valueAt = [&](size_t axis, double across) {
      for (size_t i = 0; i < dimensions; ++i) z[i] = along * axes[0][i] + across * axes[axis][i];
      return f(z);
    };
    const double onLine = valueAt(0, 0);
    for (size_t axis = 1; axis < dimensions; ++axis) {
      for (const double across : {-kProbe, kProbe}) {
        const double offLine = valueAt(axis, across);
        double bend = offLine == onLine ? 0 : std::abs(offLine - onLine) / spread;
        if (std::isnan(offLine) || std::isnan(onLine)) {
          bend = std::isnan(offLine) == std::isnan(onLine) ? kBendWithinGap : kBendAcrossBorder;
        }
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
  // A power of 1 would follow the gradient, which suits the middle of the law, and 0 the diagonal of the box.
  constexpr double kLeanPower = 0.25;
  // Over the spread. The power would make much of a slope that is only noise.
  constexpr double kNegligibleSlope = 1e-7;
  for (double& slope : slopes) {
    slope =
        std::abs(slope) < kNegligibleSlope * spread ? 0 : std::copysign(std::pow(std::abs(slope), kLeanPower), slope);
  }
  return slopes;
}

// The more the lines lean toward a cross axis's own variable, the more points that axis needs. The lean is the cosine
// between the lines and the variable, up to 1/√2, so the rule gives 4 to 13 points.
void setPointsByLean(std::vector<size_t>& points, const std::vector<Vector>& axes, const Vector& slopes) {
  constexpr double kPointsWithNoLean = 4;
  constexpr double kPointsPerLean = 14;
  // In Helmert's basis an axis has at least 1/√2 of its own variable.
  constexpr double kOwnComponent = 0.7;
  for (size_t axis = 1; axis < axes.size(); ++axis) {
    double lean = 0;
    for (size_t i = 0; i < slopes.size(); ++i) {
      if (axes[axis][i] > kOwnComponent) lean = std::abs(axes[0][i]);
    }
    if (lean > 0) points[axis] = static_cast<size_t>(kPointsWithNoLean + kPointsPerLean * lean);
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
  const double noise = kRounding * std::abs(centre);
  double spread = kLeastSpread * noise;
  for (const double slope : slopes) spread = std::hypot(spread, slope);
  const std::vector<Vector> axes =
      axesAlong(isBounded && effort == Effort::full ? leanedTowardCorner(slopes, spread) : slopes);
  std::vector<size_t> points(dimensions, isBounded ? 2 : 1);
  points.front() = 1;
  if (effort == Effort::full) {
    co_yield Pause{};
    points = pointsPerAxis(f, axes, spread);
    if (isBounded) setPointsByLean(points, axes, slopes);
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
  LineTracer tracer(kResolution * spread + noise, effort == Effort::full ? 1 : kDraftSlack);
  for (size_t index = 0;; ++index) {
    const double weight = gridPoint(index, axes, rules, origin);
    if (weight < 0) break;
    if (weight > kNegligibleWeight) tracer.trace(alongLine, weight);
    co_yield Pause{};
  }
  PartialLaw result{Law(centre), tracer.undefinedShare()};
  if (tracer.range() > kLeastRange * noise) result.law = co_await tracer.law();
  co_return result;
}

}  // namespace phasing

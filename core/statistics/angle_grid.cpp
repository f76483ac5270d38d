#include "core/statistics/angle_grid.h"

#include <algorithm>
#include <cmath>

#include "core/math/normal.h"
#include "core/math/quadrature.h"

namespace phasing {
namespace {

// Panels in the scores. The ellipticity has a crease at each even multiple of 90° and the tip of a cone at each odd
// one, so panels end at the first and close in on the second until they are as narrow as `tipWidth`.
std::vector<double> panelEdges(const Law& law, double tipWidth, Effort effort) {
  std::vector<double> edges = {-6, -4, -2.6, -1.3, 0, 1.3, 2.6, 4, 6};
  if (std::isnan(tipWidth)) return edges;
  const auto insert = [&edges](double score) {
    const auto after = std::lower_bound(edges.begin(), edges.end(), score);
    if (std::abs(score) < 6) edges.insert(after, score);
  };
  for (double quarter = std::ceil(law.lowest() / (kPi / 2)); quarter * kPi / 2 < law.highest();) {
    const double angle = quarter * kPi / 2;
    const double score = law.scoreOf(angle);
    const bool isTip = std::fmod(quarter++, 2) != 0 && std::abs(score) < 4;
    insert(score);
    double step = 0.4;
    for (int level = 0; isTip && level < (effort == Effort::full ? 4 : 2); ++level, step /= 4) {
      if (law.valueAt(score + 4 * step) - law.valueAt(score - 4 * step) < tipWidth) break;
      insert(score - step);
      insert(score + step);
    }
  }
  return edges;
}

}  // namespace

std::vector<AngleNode> nodesOf(const Law& law, double tipWidth, Effort effort) {
  static const std::array<QuadratureRule, 2> kRules = {gaussLegendre(3), gaussLegendre(5)};
  const auto nodeAt = [](double angle, double weight) {
    return AngleNode{angle, std::sin(angle), std::cos(angle), weight};
  };
  if (!law.varies()) return {nodeAt(law.lowest(), 1)};
  const std::vector<double> edges = panelEdges(law, tipWidth, effort);
  std::vector<AngleNode> nodes;
  for (size_t i = 1; i < edges.size(); ++i) {
    const double width = edges[i] - edges[i - 1];
    if (width < 1e-6) continue;
    for (const QuadratureNode& node : kRules[effort == Effort::full ? 1 : 0]) {
      const double score = edges[i - 1] + node.at * width;
      nodes.push_back(nodeAt(law.valueAt(score), node.weight * width * normalDensity(score)));
    }
  }
  return nodes;
}

double tipWidthFrom(const Law& law) {
  return std::min({std::abs(std::cos(law.valueAt(-0.5))), std::abs(std::cos(law.valueAt(0.5))), 0.5});
}

void addRow(EllipseSums& total, AngleNode row, const std::vector<AngleNode>& columns) {
  EllipseSums sums = total;  // A copy can stay in registers.
  for (const AngleNode& column : columns) {
    sums.add({row.cos, row.sin * column.cos, row.sin * column.sin}, row.weight * column.weight);
  }
  total = sums;
}

}  // namespace phasing

#include "core/statistics/angle_grid.h"

#include <algorithm>
#include <cmath>

#include "core/math/normal.h"
#include "core/math/quadrature.h"

namespace phasing {
namespace {

// In scores. These are empirical, not derived, and reach the accuracy that the header states.
constexpr double kFarthestScore = 6;  // It leaves out 2e-9.
constexpr double kFarthestTip = 4;    // Too few parts lie at a tip beyond to repay its panels.
constexpr double kFirstTipStep = 0.4;
constexpr double kGrading = 4;  // Each level of panels around a tip is this much narrower.
constexpr int kFullLevels = 4;
constexpr int kDraftLevels = 2;
constexpr double kEmptyPanel = 1e-6;  // Two edges all but coincide.

// Panels in the scores. The ellipticity has a crease at each even multiple of 90° and the tip of a cone at each odd
// one, so panels end at the first and close in on the second until they are as narrow as `tipWidth`.
std::vector<double> panelEdges(const Law& law, double tipWidth, Effort effort) {
  std::vector<double> edges = {-kFarthestScore, -4, -2.6, -1.3, 0, 1.3, 2.6, 4, kFarthestScore};
  if (std::isnan(tipWidth)) return edges;
  const auto insert = [&edges](double score) {
    const auto after = std::lower_bound(edges.begin(), edges.end(), score);
    if (std::abs(score) < kFarthestScore) edges.insert(after, score);
  };
  for (double quarter = std::ceil(law.lowest() / (kPi / 2)); quarter * kPi / 2 < law.highest();) {
    const double angle = quarter * kPi / 2;
    const double score = law.scoreOf(angle);
    const bool isTip = std::fmod(quarter++, 2) != 0 && std::abs(score) < kFarthestTip;
    insert(score);
    double step = kFirstTipStep;
    for (int level = 0; isTip && level < (effort == Effort::full ? kFullLevels : kDraftLevels);
         ++level, step /= kGrading) {
      if (law.valueAt(score + kGrading * step) - law.valueAt(score - kGrading * step) < tipWidth) break;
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
    if (width < kEmptyPanel) continue;
    for (const QuadratureNode& node : kRules[effort == Effort::full ? 1 : 0]) {
      const double score = edges[i - 1] + node.at * width;
      nodes.push_back(nodeAt(law.valueAt(score), node.weight * width * normalDensity(score)));
    }
  }
  return nodes;
}

double tipWidthFrom(const Law& law) {
  // The cone is rounded by how far this angle usually is from its own tip. The cap is in radians.
  constexpr double kUsualScore = 0.5;
  constexpr double kBluntest = 0.5;
  return std::min(
      {std::abs(std::cos(law.valueAt(-kUsualScore))), std::abs(std::cos(law.valueAt(kUsualScore))), kBluntest});
}

void addRow(EllipseSums& total, AngleNode row, const std::vector<AngleNode>& columns) {
  EllipseSums sums = total;  // A copy can stay in registers.
  for (const AngleNode& column : columns) {
    sums.add({row.cos, row.sin * column.cos, row.sin * column.sin}, row.weight * column.weight);
  }
  total = sums;
}

}  // namespace phasing

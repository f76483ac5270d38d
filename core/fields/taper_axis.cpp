#include "core/fields/taper_axis.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/math/constants.h"

namespace phasing::fields {
namespace {

constexpr size_t kInner = 0;
constexpr size_t kOuter = 1;
constexpr size_t kNodal = static_cast<size_t>(Factor::nodal);
constexpr size_t kEdge = static_cast<size_t>(Factor::edge);
constexpr size_t kSheared = static_cast<size_t>(Factor::shearedEdge);

// Half of the inner cell is its mirror image.
constexpr std::array<double, 2> kCellWeights = {0.5, 1};

// The outer cell's share of the half-width in a gentle taper, and the slope of the wall at which the cut is halfway to
// that of a step. They gave the least error over slopes from 0.04 to 25, and halving either changes it little.
constexpr double kOuterShare = 0.1;
constexpr double kSteepSlope = 0.4;

// The spherical Bessel functions j₀(x), j₁(x), …: by recurrence while that is stable, and then by their series.
void sphericalBessels(double x, std::vector<double>& values) {
  double leading = 1;  // xˡ/(2l + 1)!!
  for (size_t l = 0; l < values.size(); ++l) {
    const auto order = static_cast<double>(l);
    if (x <= order + 1) {
      values[l] = 0;
      double term = leading;
      for (int k = 1; values[l] + term != values[l]; ++k) {
        values[l] += term;
        term *= -x * x / (2 * k * (2 * (order + k) + 1));
      }
    } else if (l == 0) {
      values[l] = std::sin(x) / x;
    } else {
      values[l] = (2 * order - 1) / x * values[l - 1] - (l == 1 ? std::cos(x) / x : values[l - 2]);
    }
    leading *= x / (2 * order + 3);
  }
}

}  // namespace

TaperAxis::TaperAxis(Shape shape, size_t innerDegree, size_t outerDegree)
    : shape_(shape), isOdd_(innerDegree % 2 == 1), nodes_(innerDegree / 2 + outerDegree) {
  const double gentleness = 1 / (1 + square((shape.to - shape.from) / (kSteepSlope * shape.length)));
  const double narrowest = std::min(shape.from, shape.to);
  const double innerShare = 1 - kOuterShare * std::sqrt(gentleness);
  cutFrom_ = innerShare * (narrowest + gentleness * (shape.from - narrowest));
  cutTo_ = innerShare * (narrowest + gentleness * (shape.to - narrowest));

  auto& inner = series_[kInner];
  auto& outer = series_[kOuter];
  inner.fill(Table(edges(), innerDegree + 1));
  outer.fill(Table(edges(), outerDegree + 1));

  // The function that is 1 on the cut, then those that keep to one cell.
  inner[kNodal][0][isOdd_ ? 1 : 0] = 1;
  inner[kEdge][0][0] = isOdd_ ? 1 : 0;
  outer[kNodal][0][0] = 0.5;
  outer[kNodal][0][1] = outer[kEdge][0][0] = -0.5;
  size_t next = 1;
  const auto addBubble = [&next](std::array<Table, 3>& cell, size_t degree) {
    cell[kNodal][next][degree] = 1;
    cell[kNodal][next][degree - 2] = -1;
    cell[kEdge][next++][degree - 1] = static_cast<double>(2 * degree - 1);
  };
  for (size_t degree = isOdd_ ? 3 : 2; degree <= innerDegree; degree += 2) addBubble(inner, degree);
  for (size_t degree = 2; degree <= outerDegree; ++degree) addBubble(outer, degree);
  if (isOdd_) inner[kEdge][next][0] = 1;

  // s is linear in ξ, and (2l + 1)·ξ·Pₗ = (l + 1)·Pₗ₊₁ + l·Pₗ₋₁.
  for (size_t cell : {kInner, kOuter}) {
    const double mean = (cellAt(cell, 1).centre - cellAt(cell, 0).centre) / shape.length;
    const double rise = (cellAt(cell, 1).scale - cellAt(cell, 0).scale) / shape.length;
    for (size_t i = 0; i < edges(); ++i) {
      double* sheared = series_[cell][kSheared][i];
      for (size_t l = 0; l + 1 < series_[cell][kEdge].columns; ++l) {
        const double edge = series_[cell][kEdge][i][l];
        const double lower = static_cast<double>(l) / static_cast<double>(2 * l + 1);
        sheared[l] += mean * edge;
        sheared[l + 1] += rise * edge * (1 - lower);
        if (l > 0) sheared[l - 1] += rise * edge * lower;
      }
    }
  }
}

TaperAxis::Cell TaperAxis::cellAt(size_t cell, double share) const {
  const double cut = cutFrom_ + share * (cutTo_ - cutFrom_);
  const double wall = shape_.from + share * (shape_.to - shape_.from);
  return cell == kInner ? Cell{0, cut} : Cell{(wall + cut) / 2, (wall - cut) / 2};
}

Table TaperAxis::products(Factor left, Factor right, double share) const {
  Table sums(edges(), edges());
  for (size_t cell : {kInner, kOuter}) {
    const double scale = cellAt(cell, share).scale;
    const double weight =
        kCellWeights[cell] * (left == Factor::nodal ? scale : 1) / (right == Factor::nodal ? 1 : scale);
    const Table& lefts = series_[cell][static_cast<size_t>(left)];
    const Table& rights = series_[cell][static_cast<size_t>(right)];
    for (size_t i = 0; i < edges(); ++i) {
      for (size_t l = 0; l < lefts.columns; ++l) {
        if (lefts[i][l] == 0) continue;
        const double factor = weight * lefts[i][l] * 2 / static_cast<double>(2 * l + 1);
        for (size_t j = 0; j < edges(); ++j) sums[i][j] += factor * rights[j][l];
      }
    }
  }
  return sums;
}

// ∫ Pₗ(ξ)·cos(θ + xξ) dξ = 2·jₗ(x)·cos(θ + lπ/2), and likewise for the sine.
AxisModes TaperAxis::modes(double share, size_t count) const {
  const double wall = shape_.from + share * (shape_.to - shape_.from);
  AxisModes modes = {std::vector<double>(count), Table(edges(), count), Table(edges(), count)};
  for (size_t cell : {kInner, kOuter}) {
    const auto [centre, scale] = cellAt(cell, share);
    std::vector<double> bessels(series_[cell][kNodal].columns);
    for (size_t m = 0; m < count; ++m) {
      const double kappa = modes.wavenumbers[m] = (static_cast<double>(m) + (isOdd_ ? 0 : 0.5)) * kPi / wall;
      const double norm = 2 * kCellWeights[cell] * std::sqrt((kappa == 0 ? 1 : 2) / wall);
      sphericalBessels(kappa * scale, bessels);
      double phi = isOdd_ ? std::sin(kappa * centre) : std::cos(kappa * centre);
      double psi = isOdd_ ? std::cos(kappa * centre) : -std::sin(kappa * centre);
      for (size_t l = 0; l < bessels.size(); ++l) {
        for (size_t i = 0; i < edges(); ++i) {
          modes.nodal[i][m] += norm * bessels[l] * series_[cell][kNodal][i][l] * phi * scale;
          modes.edge[i][m] += norm * bessels[l] * series_[cell][kEdge][i][l] * psi;
        }
        std::swap(phi, psi);
        psi = -psi;
      }
    }
  }
  return modes;
}

}  // namespace phasing::fields

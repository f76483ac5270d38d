#include "core/fields/section_grid.h"

#include <cmath>
#include <utility>

#include "core/fields/shaped_basis.h"
#include "core/fields/shaped_matrix.h"

namespace phasing::fields {

SectionGrid::SectionGrid(const ShapedMesh& mesh, double share, Field field)
    : mesh_(mesh), map_(mesh.map(share)), field_(field) {
  for (size_t column = 0; column < mesh.columns().cells(); ++column) {
    for (size_t row = 0; row < mesh.rows().cells(); ++row) {
      SectionCell cell{column, row, mesh.isFilled(column, row)};
      if (cell.isFilled && mesh.isMetal()) continue;
      number(cell);
      integrate(cell);
      cells_.push_back(std::move(cell));
    }
  }
}

void SectionGrid::number(SectionCell& cell) const {
  const size_t left = 2 * mesh_.columns().starts[cell.column];
  const size_t right = 2 * mesh_.columns().starts[cell.column + 1];
  const size_t bottom = 2 * mesh_.rows().starts[cell.row];
  const size_t top = 2 * mesh_.rows().starts[cell.row + 1];
  // Own nodes, own edges, shared nodes and shared edges.
  for (size_t group = 0; group < 4; ++group) {
    if (group == 2) cell.owned = cell.unknowns.size();
    for (size_t u = left; u <= right; ++u) {
      for (size_t v = bottom; v <= top; ++v) {
        const bool isShared =
            (u % lastU() != 0 && (u == left || u == right)) || (v % lastV() != 0 && (v == bottom || v == top));
        const bool isWanted = field_ == Field::vector ? !mesh_.isShorted(u, v, false) : group % 2 == 0;
        if (isWanted && u % 2 + v % 2 == group % 2 && isShared == (group >= 2)) {
          cell.unknowns.push_back({u, v, u * (lastV() + 1) + v});
        }
      }
    }
  }
}

SectionSample SectionGrid::sample(const SectionCell& cell, double acrossU, double acrossV) const {
  const double* linesU = &mesh_.columns().lines[cell.column];
  const double* linesV = &mesh_.rows().lines[cell.row];
  const auto placeAt = [&](double stepU, double stepV) {
    return map_.at(linesU[0] + (acrossU + stepU) * (linesU[1] - linesU[0]),
                   linesV[0] + (acrossV + stepV) * (linesV[1] - linesV[0]));
  };
  const ShapedMap::Point du = slopeBetween(placeAt(-kMapStep, 0), placeAt(kMapStep, 0));
  const ShapedMap::Point dv = slopeBetween(placeAt(0, -kMapStep), placeAt(0, kMapStep));
  SectionSample found{placeAt(0, 0), du, dv, std::vector<double>(3 * cell.unknowns.size())};
  const double perArea = 1 / found.area();
  const std::vector<BasisValue> basisU = basisAt(mesh_.columns().degree(cell.column), acrossU);
  const std::vector<BasisValue> basisV = basisAt(mesh_.rows().degree(cell.row), acrossV);
  double* next = found.values.data();
  for (const SectionUnknown& unknown : cell.unknowns) {
    const BasisValue a = basisU[unknown.u - 2 * mesh_.columns().starts[cell.column]];
    const BasisValue b = basisV[unknown.v - 2 * mesh_.rows().starts[cell.row]];
    const bool runsAlongU = unknown.u % 2 == 1;
    const bool runsAlongV = unknown.v % 2 == 1;
    // The covariant components of w.
    const double wu = runsAlongV ? 0 : (runsAlongU ? a.value : a.slope) * b.value;
    const double wv = runsAlongU ? 0 : a.value * (runsAlongV ? b.value : b.slope);
    *next++ = (wu * dv.y - wv * du.y) * perArea;
    *next++ = (wv * du.x - wu * dv.x) * perArea;
    *next++ = runsAlongU ? -a.value * b.slope * perArea : runsAlongV ? a.slope * b.value * perArea : a.value * b.value;
  }
  return found;
}

void SectionGrid::integrate(SectionCell& cell) const {
  const QuadratureRule& ruleU = ruleOf(mesh_.columns().degree(cell.column) + 1);
  const QuadratureRule& ruleV = ruleOf(mesh_.rows().degree(cell.row) + 1);
  const size_t points = ruleU.size() * ruleV.size();
  const size_t count = cell.unknowns.size();
  // For each unknown: wx at every point, then wy, then s, times the root of the point's area.
  std::vector<double> rows(3 * count * points);
  size_t point = 0;
  for (const QuadratureNode& nodeU : ruleU) {
    for (const QuadratureNode& nodeV : ruleV) {
      const SectionSample here = sample(cell, nodeU.at, nodeV.at);
      const double root = std::sqrt(nodeU.weight * nodeV.weight * here.area());
      for (size_t i = 0; i < 3 * count; ++i) rows[i * points + point] = root * here.values[i];
      ++point;
    }
  }
  cell.transverse = cell.axial = SymmetricMatrix(count);
  for (size_t i = 0; i < count; ++i) {
    for (size_t j = 0; j <= i; ++j) {
      const double* left = &rows[3 * i * points];
      const double* right = &rows[3 * j * points];
      cell.transverse[i][j] = dotProduct(left, right, 2 * points);
      if (cell.unknowns[i].isEdge() != cell.unknowns[j].isEdge()) continue;
      cell.axial[i][j] = dotProduct(left + 2 * points, right + 2 * points, points);
    }
  }
}

}  // namespace phasing::fields

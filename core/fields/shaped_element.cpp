#include "core/fields/shaped_element.h"

#include <algorithm>
#include <cmath>

#include "core/fields/shaped_basis.h"

namespace phasing::fields {

ShapedElement::ShapedElement(const ShapedMesh& mesh, ShapedSlice slice, size_t column, size_t row,
                             const std::vector<ShapedIndex>& unknowns)
    : mesh_(mesh),
      slice_(slice),
      column_(column),
      row_(row),
      rule_(ruleOf(slice.degree + (slice.from == slice.to ? 0 : 1))),
      matrix_(unknowns.size()) {
  if (slice.filling != ShapedSlice::Filling::none && mesh.isFilled(column, row)) {
    permittivity_ = slice.filling == ShapedSlice::Filling::actual ? mesh.permittivity() : mesh.permittivity().real();
  }
  for (const ShapedIndex& index : unknowns) {
    const size_t u = index[0] - 2 * mesh.columns().starts[column];
    const size_t v = index[1] - 2 * mesh.rows().starts[row];
    size_t term = 0;
    while (term < terms_.size() && (terms_[term].u != u || terms_[term].v != v)) ++term;
    if (term == terms_.size()) {
      terms_.push_back({u, v, false});
      if (index[2] % 2 == 0) terms_.push_back({u, v, true});
    }
    unknowns_.push_back({term, index[2]});
  }
  across_ = ShapedMatrix(terms_.size());
  if (permittivity_.imag() != 0) {
    across_.imaginary = SymmetricMatrix(terms_.size());
    matrix_.imaginary = SymmetricMatrix(unknowns.size());
  }
}

void ShapedElement::integrateAcross(double at, double wavenumber) {
  // z is quadratic in w where that makes the grid move evenly: then the root of the share is linear.
  const bool isBowed = mesh_.opensAsRoot() && slice_.to > slice_.from;
  const double bow = isBowed ? square(std::sqrt(slice_.to) - std::sqrt(slice_.from)) / (slice_.to - slice_.from) : 0;
  const auto mapAt = [this, bow](double w) {
    return mesh_.map(slice_.from + (w + bow * w * (w - 1)) * (slice_.to - slice_.from));
  };
  const ShapedMap map = mapAt(at);
  const ShapedMap behind = mapAt(at - kMapStep);
  const ShapedMap ahead = mapAt(at + kMapStep);
  const size_t degreeU = mesh_.columns().degree(column_);
  const size_t degreeV = mesh_.rows().degree(row_);
  const double* linesU = &mesh_.columns().lines[column_];
  const double* linesV = &mesh_.rows().lines[row_];
  const double stepU = kMapStep * (linesU[1] - linesU[0]);
  const double stepV = kMapStep * (linesV[1] - linesV[0]);
  const double h = slice_.length * (1 + bow * (2 * at - 1));

  // For each term, the three Cartesian components at every point, times the root of the point's volume.
  const size_t width = 3 * (degreeU + 1) * (degreeV + 1);
  std::vector<double> fields(terms_.size() * width);
  std::vector<double> curls(terms_.size() * width);
  size_t place = 0;
  for (const QuadratureNode& nodeU : ruleOf(degreeU + 1)) {
    const std::vector<BasisValue> basisU = basisAt(degreeU, nodeU.at);
    const double u = linesU[0] + nodeU.at * (linesU[1] - linesU[0]);
    for (const QuadratureNode& nodeV : ruleOf(degreeV + 1)) {
      const std::vector<BasisValue> basisV = basisAt(degreeV, nodeV.at);
      const double v = linesV[0] + nodeV.at * (linesV[1] - linesV[0]);
      const auto du = slopeBetween(map.at(u - stepU, v), map.at(u + stepU, v));
      const auto dv = slopeBetween(map.at(u, v - stepV), map.at(u, v + stepV));
      const auto dw = slopeBetween(behind.at(u, v), ahead.at(u, v));
      const double area = du.x * dv.y - du.y * dv.x;
      const double root = std::sqrt(nodeU.weight * nodeV.weight * area * h);
      const double perArea = root / area;
      const double perVolume = perArea / h;
      for (size_t i = 0; i < terms_.size(); ++i) {
        const Term& term = terms_[i];
        const BasisValue a = basisU[term.u];
        const BasisValue b = basisV[term.v];
        std::array<double, 3> field = {};  // Along the grid's axes: covariant,
        std::array<double, 3> curl = {};   // and contravariant.
        if (term.u % 2 == 1) {
          (term.isSlope ? curl[1] : field[0]) = a.value * b.value;
          if (!term.isSlope) curl[2] = -a.value * b.slope;
        } else if (term.v % 2 == 1) {
          if (!term.isSlope) field[1] = a.value * b.value;
          curl = {term.isSlope ? -a.value * b.value : 0, 0, term.isSlope ? 0 : a.slope * b.value};
        } else {
          field[2] = a.value * b.value;
          curl = {a.value * b.slope, -a.slope * b.value, 0};
        }
        double* e = &fields[i * width + place];
        e[0] = (field[0] * dv.y - field[1] * du.y) * perArea;
        e[1] = (field[1] * du.x - field[0] * dv.x) * perArea;
        e[2] = (field[2] * root - e[0] * dw.x - e[1] * dw.y) / h;
        double* c = &curls[i * width + place];
        c[0] = (curl[0] * du.x + curl[1] * dv.x + curl[2] * dw.x) * perVolume;
        c[1] = (curl[0] * du.y + curl[1] * dv.y + curl[2] * dw.y) * perVolume;
        c[2] = curl[2] * perArea;
      }
      place += 3;
    }
  }

  const Complex inertia = -square(wavenumber) * permittivity_;
  for (size_t i = 0; i < terms_.size(); ++i) {
    for (size_t j = 0; j <= i; ++j) {
      const bool hasField = !terms_[i].isSlope && !terms_[j].isSlope;
      const double mass = hasField ? dotProduct(&fields[i * width], &fields[j * width], width) : 0;
      across_.real[i][j] = across_.real[j][i] =
          dotProduct(&curls[i * width], &curls[j * width], width) + inertia.real() * mass;
      if (across_.isComplex()) across_.imaginary[i][j] = across_.imaginary[j][i] = inertia.imag() * mass;
    }
  }
}

bool ShapedElement::advance(double wavenumber) {
  const QuadratureNode node = rule_[pointsDone_];
  if (pointsDone_ == 0 || slice_.from != slice_.to) integrateAcross(node.at, wavenumber);
  const std::vector<BasisValue> along = basisAt(slice_.degree, node.at);
  std::vector<double> mixed(terms_.size() + 1);  // A D has no slope, so what follows its term does not count.
  const auto expand = [&](const SymmetricMatrix& across, SymmetricMatrix& matrix) {
    for (size_t i = 0; i < matrix.size(); ++i) {
      const BasisValue left = along[unknowns_[i].w];
      const double* values = across[unknowns_[i].term];
      const double* slopes = across[unknowns_[i].term + 1 - unknowns_[i].w % 2];
      for (size_t t = 0; t < terms_.size(); ++t) {
        mixed[t] = node.weight * (left.value * values[t] + left.slope * slopes[t]);
      }
      double* row = matrix[i];
      for (size_t j = 0; j <= i; ++j) {
        const Unknown right = unknowns_[j];
        row[j] += along[right.w].value * mixed[right.term] + along[right.w].slope * mixed[right.term + 1];
      }
    }
  };
  expand(across_.real, matrix_.real);
  expand(across_.imaginary, matrix_.imaginary);
  return ++pointsDone_ == rule_.size();
}

}  // namespace phasing::fields

#include "core/fields/taper_ports.h"

#include <algorithm>
#include <cmath>

#include "core/math/constants.h"

namespace phasing::fields {
namespace {

// A TM mode's y has a pole at cutoff. This least |γ²|/k² moves a cutoff by a part in 10⁹, and leaves seven digits.
constexpr double kLeastPortGammaSquared = 1e-9;

// Beyond this γd, tanh and coth are 1 to twelve digits.
constexpr double kOutOfReach = 14;

double dot(const double* left, const double* right, size_t size) {
  double sum = 0;
  for (size_t i = 0; i < size; ++i) sum += left[i] * right[i];
  return sum;
}

void addMultiple(double* __restrict target, double factor, const double* source, size_t size) {
  for (size_t i = 0; i < size; ++i) target[i] += factor * source[i];
}

// The unknowns of one direction on a face, with their transforms across x and y.
struct Direction {
  size_t start;
  size_t acrossX;
  size_t acrossY;
  const Table& x;
  const Table& y;
};

// The block Σ x[i][m]·y[k][n]·dyad[m][n]·x[j][m]·y[l][n], summed over m first.
void fillBlock(const Direction& rows, const Direction& columns, const Table& dyad, SymmetricMatrix& matrix) {
  const size_t count = dyad.columns;
  std::vector<double> overM(count);
  std::vector<double> weighted(count);
  for (size_t i = 0; i < rows.acrossX; ++i) {
    // A block on the diagonal needs only its lower triangle.
    for (size_t j = 0; j < (rows.start == columns.start ? i + 1 : columns.acrossX); ++j) {
      std::fill(overM.begin(), overM.end(), 0);
      for (size_t m = 0; m < count; ++m) addMultiple(overM.data(), rows.x[i][m] * columns.x[j][m], dyad[m], count);
      for (size_t k = 0; k < rows.acrossY; ++k) {
        for (size_t n = 0; n < count; ++n) weighted[n] = rows.y[k][n] * overM[n];
        double* row = matrix[rows.start + i * rows.acrossY + k] + columns.start + j * columns.acrossY;
        for (size_t l = 0; l < columns.acrossY; ++l) row[l] = dot(weighted.data(), columns.y[l], count);
      }
    }
  }
}

}  // namespace

Complex mirrorFactor(Mirror mirror, Complex exponent) {
  const Complex echo = std::polar(std::exp(-2 * exponent.real()), -2 * exponent.imag());
  return mirror == Mirror::magnetic ? (1.0 - echo) / (1.0 + echo) : (1.0 + echo) / (1.0 - echo);
}

TaperPort::TaperPort(const TaperSection& section, double wavenumber, double share, size_t count)
    : wavenumber_(wavenumber),
      nodesX_(section.x.nodes()),
      nodesY_(section.y.nodes()),
      edgesY_(section.y.edges()),
      x_(section.x.modes(share, count)),
      y_(section.y.modes(share, count)) {
  for (size_t m = 0; m < count; ++m) {
    for (size_t n = 0; n < count && gammaSquared(m, n) < 0; ++n) {
      propagating_.push_back({m, n, false});
      if (n > 0) propagating_.push_back({m, n, true});
    }
  }
}

double TaperPort::gammaSquared(size_t m, size_t n) const {
  const double value = square(x_.wavenumbers[m]) + square(y_.wavenumbers[n]) - square(wavenumber_);
  return std::copysign(std::max(std::abs(value), kLeastPortGammaSquared * square(wavenumber_)), value);
}

std::vector<Complex> TaperPort::propagating() const {
  std::vector<Complex> loads(propagating_.size());
  for (size_t i = 0; i < loads.size(); ++i) {
    const double beta = std::sqrt(-gammaSquared(propagating_[i].m, propagating_[i].n));
    loads[i] = {0, propagating_[i].isTm ? square(wavenumber_) / beta : beta};
  }
  return loads;
}

SymmetricMatrix TaperPort::endless() const {
  const size_t count = x_.wavenumbers.size();
  Table te(count, count);
  Table tm(count, count);
  for (size_t m = 0; m < count; ++m) {
    for (size_t n = 0; n < count; ++n) {
      if (gammaSquared(m, n) < 0) continue;
      te[m][n] = std::sqrt(gammaSquared(m, n));
      tm[m][n] = -square(wavenumber_) / te[m][n];
    }
  }
  return sum(te, tm, propagating_.size());
}

SymmetricMatrix TaperPort::ended(Mirror mirror, double distance) const {
  const size_t count = x_.wavenumbers.size();
  Table te(count, count);
  Table tm(count, count);
  for (size_t m = 0; m < count; ++m) {
    for (size_t n = m == 0 ? 1 : 0; n < count; ++n) {
      const double squared = gammaSquared(m, n);
      const double size = std::sqrt(std::abs(squared));
      const Complex gamma = squared < 0 ? Complex(0, size) : size;
      const bool reaches = gamma.real() * distance < kOutOfReach;
      te[m][n] = reaches ? (gamma * mirrorFactor(mirror, gamma * distance)).real() : size;
      tm[m][n] = -square(wavenumber_) * te[m][n] / squared;
    }
  }
  return sum(te, tm, 1);
}

// With the transforms Vx and Vy of a face's field, a TE mode has κV = κx·Vy − κy·Vx and a TM mode κV = κx·Vx + κy·Vy.
SymmetricMatrix TaperPort::sum(const Table& te, const Table& tm, size_t terminals) const {
  const size_t count = te.columns;
  Table xx(count, count);
  Table yx(count, count);
  Table yy(count, count);
  for (size_t m = 0; m < count; ++m) {
    for (size_t n = 0; n < count; ++n) {
      const double kx = x_.wavenumbers[m];
      const double ky = y_.wavenumbers[n];
      const double excess = (tm[m][n] - te[m][n]) / (kx * kx + ky * ky);
      xx[m][n] = te[m][n] + excess * kx * kx;
      yx[m][n] = excess * kx * ky;
      yy[m][n] = te[m][n] + excess * ky * ky;
    }
  }
  const Direction alongX = {0, nodesX_, nodesY_, x_.edge, y_.nodal};
  const Direction alongY = {nodesX_ * nodesY_, nodesX_, edgesY_, x_.nodal, y_.edge};
  const size_t face = alongY.start + nodesX_ * edgesY_;
  SymmetricMatrix matrix(face + terminals);
  fillBlock(alongX, alongX, xx, matrix);
  fillBlock(alongY, alongX, yx, matrix);
  fillBlock(alongY, alongY, yy, matrix);

  for (size_t terminal = 0; terminal < terminals; ++terminal) {
    const Mode mode = propagating_[terminal];
    const double kx = x_.wavenumbers[mode.m];
    const double ky = y_.wavenumbers[mode.n];
    double* row = matrix[face + terminal];
    const auto fill = [&](const Direction& direction, double weight) {
      for (size_t i = 0; i < direction.acrossX; ++i) {
        for (size_t k = 0; k < direction.acrossY; ++k) {
          *row++ = weight / std::sqrt(kx * kx + ky * ky) * direction.x[i][mode.m] * direction.y[k][mode.n];
        }
      }
    };
    fill(alongX, mode.isTm ? kx : -ky);
    fill(alongY, mode.isTm ? ky : kx);
  }
  return matrix;
}

}  // namespace phasing::fields

#include "core/fields/step_junction.h"

#include <algorithm>

#include "core/fields/mode_line.h"

namespace phasing::fields {
namespace {

// Where the product of functions i and j is, among those of a symmetric matrix's lower triangle.
size_t pairIndex(size_t i, size_t j) { return i < j ? j * (j + 1) / 2 + i : i * (i + 1) / 2 + j; }

// For each mode, the products of its projections.
std::vector<double> pairProducts(const Spectrum& spectrum) {
  std::vector<double> products;
  products.reserve(spectrum.size() * pairIndex(spectrum.functions(), 0));
  for (size_t mode = 0; mode < spectrum.size(); ++mode) {
    const std::span<const double> projections = spectrum.projections(mode);
    for (size_t i = 0; i < projections.size(); ++i) {
      for (size_t j = 0; j <= i; ++j) products.push_back(projections[i] * projections[j]);
    }
  }
  return products;
}

}  // namespace

JunctionSide::JunctionSide(double across, double along, double otherAcross, double otherAlong,
                           const Resolution& resolution)
    : across_(across),
      along_(along),
      x_(std::min(across, otherAcross), across, Parity::odd, resolution),
      y_(std::min(along, otherAlong), along, Parity::even, resolution) {}

std::vector<double> JunctionSide::fundamental() const {
  const size_t n = x_.functions();
  std::vector<double> projections(n * (2 * n - 1));
  for (size_t i = 0; i < n; ++i) projections[i] = x_.projections(0)[i] * y_.projections(0)[0] / x_.wavenumber(0);
  return projections;
}

void JunctionSide::addTo(ComplexMatrix& equations, double length, double mirror, const Conditions& conditions) const {
  const double kSquared = square(2 * kPi / conditions.wavelength);
  const size_t n = x_.functions();
  const size_t pairs = pairIndex(n, 0);
  const std::vector<double> xPairs = pairProducts(x_);
  const std::vector<double> yPairs = pairProducts(y_);

  // A row for each pair of functions of x. Along it, the pairs of y for each of the three blocks.
  enum Block { alongAlong, alongAcross, acrossAcross };
  ComplexMatrix sums(pairs, 3 * pairs);
  for (size_t p = 0; p < x_.size(); ++p) {
    const double kxSquared = square(x_.wavenumber(p));
    const double alongFactor = 1 - kSquared / kxSquared;
    ComplexMatrix overY(1, 3 * pairs);
    for (size_t q = 0; q < y_.size(); ++q) {
      const double kySquared = square(y_.wavenumber(q));
      const double gamma2 = gammaSquared(kxSquared + kySquared, kSquared);
      const LineAdmittance line =
          p + q == 0 ? fundamentalLine(across_, along_, length, conditions) : modeLine(gamma2, length);
      const Complex g = line.self + mirror * line.mutual;
      const std::span<const double> products(&yPairs[q * pairs], pairs);
      if (q == 0) {
        overY.addToRow(0, alongAlong * pairs, g * (gamma2 / kxSquared), products);
      } else {
        overY.addToRow(0, alongAcross * pairs, g, products);
        overY.addToRow(0, acrossAcross * pairs, g * (1 - kSquared / kySquared), products);
      }
    }
    overY.addToRow(0, alongAlong * pairs, alongFactor, &overY(0, alongAcross * pairs), pairs);
    for (size_t pair = 0; pair < pairs; ++pair) {
      sums.addToRow(pair, 0, xPairs[p * pairs + pair], &overY(0, 0), 3 * pairs);
    }
  }

  // The unknowns run through the functions of x for each function of y. E across has no first function of y.
  for (size_t row = 0; row < 2 * n - 1; ++row) {
    for (size_t column = 0; column < 2 * n - 1; ++column) {
      const size_t block = row / n + column / n;
      const size_t at = block * pairs + pairIndex(row % n + row / n, column % n + column / n);
      for (size_t i = 0; i < n; ++i) {
        for (size_t j = 0; j < n; ++j) equations(row * n + i, column * n + j) += sums(pairIndex(i, j), at);
      }
    }
  }
}

}  // namespace phasing::fields

#include "core/sections/ellipse.h"

#include <algorithm>
#include <cmath>

#include "core/fields/wall_loss.h"
#include "core/math/chebyshev.h"
#include "core/math/roots.h"
#include "core/sections/table_domains.h"
#include "cutoff_tables.h"

namespace phasing {
namespace {

// Gauss and Kummer: the perimeter over that of the circle on the mean axis is Σ binomial(½, n)²·v²ⁿ. These are the
// terms from n = 1, enough for 1e-13 at the widest ovality.
constexpr auto kPerimeterTerms = [] {
  std::array<double, 18> terms{};
  double binomial = 1;
  double n = 0;
  for (double& term : terms) {
    binomial *= (0.5 - n) / (n + 1);
    term = binomial * binomial;
    ++n;
  }
  return terms;
}();

// That sum less 1.
constexpr ValueAndSlope perimeterExcess(double v) {
  double sum = 0;
  double slope = 0;
  for (size_t n = kPerimeterTerms.size(); n > 0; --n) {
    sum = sum * (v * v) + kPerimeterTerms[n - 1];
    slope = slope * (v * v) + static_cast<double>(2 * n) * kPerimeterTerms[n - 1];
  }
  return {sum * v * v, slope * v};
}

constexpr double squeezeOverDiameter(double v) { return 1 - (1 + v) / (1 + perimeterExcess(v).value); }

double ovalityOf(const Ellipse& ellipse) {
  return std::clamp((ellipse.b - ellipse.a) / (ellipse.b + ellipse.a), -kWidestOvality, kWidestOvality);
}

}  // namespace

Ellipse Ellipse::squeezed(double diameter, double squeeze) {
  constexpr double kLeast = squeezeOverDiameter(kWidestOvality);
  constexpr double kMost = squeezeOverDiameter(-kWidestOvality);
  const double q = std::clamp(squeeze / diameter, kLeast, kMost);
  const auto mismatch = [q](double v) {
    const ValueAndSlope excess = perimeterExcess(v);
    return ValueAndSlope{v + q - (1 - q) * excess.value, 1 - (1 - q) * excess.slope};
  };
  const double fromFirstTerm = -2 * q / (1 + std::sqrt(1 + q * (1 - q)));
  const double v = newtonRoot(mismatch, -kWidestOvality - 0.01, kWidestOvality + 0.01, fromFirstTerm);
  return {diameter * (1 - q) * (1 - v) / (1 + v), diameter - squeeze};
}

double Ellipse::roundDiameter() const { return (a + b) / 2 * (1 + perimeterExcess(ovalityOf(*this)).value); }

Ellipse Ellipse::taperedFrom(double diameter, double share) const {
  return {a + (1 - share) * (diameter - a), b + (1 - share) * (diameter - b)};
}

// Exchanging the axes exchanges the two modes, so one table serves both.
Cutoffs Ellipse::cutoffs() const {
  const double x = ovalityOf(*this) / kWidestOvality;
  return {a * chebyshevValue(kEllipseH11OverAxis, x), b * chebyshevValue(kEllipseH11OverAxis, -x)};
}

// The odd H21 never comes before the even one.
HigherMode Ellipse::higherMode() const {
  const double x = 2 * square(ovalityOf(*this) / kWidestOvality) - 1;
  const double electric = chebyshevValue(kEllipseE01, x);
  const double magnetic = chebyshevValue(kEllipseH21, x);
  return {electric > magnetic ? "E01" : "H21", (a + b) / 2 * std::max(electric, magnetic)};
}

HigherMode Ellipse::excitedMode() const {
  const double x = 2 * std::abs(ovalityOf(*this)) / kWidestOvality - 1;
  const double electric = chebyshevValue(kEllipseE11, x);
  const double magnetic = chebyshevValue(kEllipseH31, x);
  return {electric > magnetic ? "E11" : "H31", (a + b) / 2 * std::max(electric, magnetic)};
}

double Ellipse::wallLossX(double wavelength) const { return Ellipse{b, a}.wallLossY(wavelength); }

double Ellipse::wallLossY(double wavelength) const {
  const double x = ovalityOf(*this) / kWidestOvality;
  const fields::WallIntegrals forUnitSize = {chebyshevValue(kEllipseEyAxialLoss, x),
                                             chebyshevValue(kEllipseEyTransverseLoss, x)};
  return fields::wallLoss(forUnitSize, cutoffs().a, wavelength) * 2 / (a + b);
}

}  // namespace phasing

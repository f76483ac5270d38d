#include "core/sections/slab_modes.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/math/constants.h"
#include "core/math/roots.h"

namespace phasing {
namespace {

// The Taylor series in z of cos √z and of (sin √z/√z − cos √z)/z, good to rounding for |z| ≤ kSeriesReach.
constexpr double kSeriesReach = 3;
struct SeriesTerm {
  double cosine;
  double difference;

  // One step of Horner's rule.
  [[nodiscard]] SeriesTerm after(const SeriesTerm& lower, double factor) const {
    return {cosine * factor + lower.cosine, difference * factor + lower.difference};
  }
};
constexpr auto kSeries = [] {
  std::array<SeriesTerm, 12> terms{};
  double cosine = 1;
  double order = 0;
  for (SeriesTerm& term : terms) {
    term = {cosine, cosine / ((order + 1) * (order + 3))};
    cosine /= -(order + 1) * (order + 2);
    order += 2;
  }
  return terms;
}();

// C and S of one region, and their slopes against its K. All four may share a positive factor, which moves neither a
// root nor a Newton step.
struct Region {
  double c, s, cSlope, sSlope;

  Region(double wavenumberSquared, double size) {
    const double z = wavenumberSquared * size * size;
    double cosine = 0;
    double difference = 0;
    if (std::abs(z) <= kSeriesReach) {
      // The even and the odd terms apart, so that half as many wait on one another.
      const double zSquared = z * z;
      SeriesTerm even = kSeries[kSeries.size() - 2];
      SeriesTerm odd = kSeries.back();
#pragma GCC unroll 5
      for (size_t n = kSeries.size() - 2; n > 0; n -= 2) {
        even = even.after(kSeries[n - 2], zSquared);
        odd = odd.after(kSeries[n - 1], zSquared);
      }
      const SeriesTerm sum = odd.after(even, z);
      cosine = sum.cosine;
      difference = sum.difference;
    } else {
      const double root = std::sqrt(std::abs(z));
      cosine = z > 0 ? std::cos(root) : 1;
      difference = ((z > 0 ? std::sin(root) : std::tanh(root)) / root - cosine) / z;
    }
    c = cosine;
    s = size * (cosine + z * difference);
    cSlope = -size * s / 2;
    sSlope = -size * size * size * difference / 2;
  }

  // Across the region, by Green's identity. They have that factor squared.
  [[nodiscard]] double integralOfSSquared() const { return c * sSlope - s * cSlope; }
  [[nodiscard]] double integralOfCSquared(double wavenumberSquared) const {
    return c * s + wavenumberSquared * integralOfSSquared();
  }
  [[nodiscard]] double factorSquared(double wavenumberSquared) const { return c * c + wavenumberSquared * s * s; }
};

// Negative below the family's first root and positive above it. The slope, for the even ones, has Ka move with K.
ValueAndSlope mismatch(const Slab& slab, SlabFamily family, double inSlab, double inAir) {
  const Region d(inSlab, slab.thickness / 2);
  const Region a(inAir, (slab.a - slab.thickness) / 2);
  const double perPermittivity = 1 / slab.permittivity;
  if (family.isOdd) return {family.isLsm ? inAir * a.s * d.s - d.c * a.c * perPermittivity : -d.c * a.s - d.s * a.c, 0};
  const double ks = inSlab * d.s;
  const double ksSlope = d.s + inSlab * d.sSlope;
  if (!family.isLsm) return {ks * a.s - d.c * a.c, ksSlope * a.s + ks * a.sSlope - d.cSlope * a.c - d.c * a.cSlope};
  return {ks * a.c * perPermittivity + inAir * a.s * d.c,
          (ksSlope * a.c + ks * a.cSlope) * perPermittivity + (a.s + inAir * a.sSlope) * d.c + inAir * a.s * d.cSlope};
}

// A first mode has at most a half-wave across the slab if it is even, and a whole one if it is odd.
double largestSquare(const Slab& slab, SlabFamily family) {
  return slab.thickness > 0 ? square((family.isOdd ? 2 : 1) * kPi / slab.thickness) : kInfinity;
}

// The root lies between that of the full guide and that of the empty one, and is the only one there.
double evenRoot(const Slab& slab, SlabFamily family, double whenFull, double contrast, double guess) {
  const double high = std::min(whenFull + contrast, largestSquare(slab, family));
  const double slack = 1e-9 * high;  // An empty or full guide has its root on the bracket's end.
  return newtonRoot([&](double inSlab) { return mismatch(slab, family, inSlab, inSlab - contrast); }, whenFull - slack,
                    high + slack, guess);
}

}  // namespace

double Slab::lseSquare(double kSquared) const {
  const double contrast = (permittivity - 1) * kSquared;
  const double fill = thickness / a;
  // First-order perturbation, with a parabola for sin(π·fill)/π.
  const double shareInSlab = fill + fill * (1 - fill);
  return evenRoot(*this, kEvenLse, square(kPi / a), contrast, square(kPi / a) + contrast * (1 - shareInSlab));
}

double Slab::lsmSquare(double kSquared) const {
  const double contrast = (permittivity - 1) * kSquared;
  const double air = a - thickness;
  return evenRoot(*this, kEvenLsm, 0, contrast, contrast * air / (air + thickness / permittivity));
}

double Slab::cutoff(SlabFamily family, double ky) const {
  const double halfWaves = (family.isLsm ? 0 : 1) + (family.isOdd ? 1 : 0);
  const double whenEmpty = square(halfWaves * kPi / a) + ky * ky;
  const double high = std::min(whenEmpty, (largestSquare(*this, family) + ky * ky) / permittivity);
  const auto atCutoff = [&](double kSquared) {
    return mismatch(*this, family, permittivity * kSquared - ky * ky, kSquared - ky * ky).value;
  };
  return 2 * kPi / std::sqrt(findRoot(atCutoff, whenEmpty / permittivity, high, 1e-14 * high));
}

double Slab::secondCutoff(SlabFamily family, double ky) const {
  // It lies beyond the first odd mode, and short of where it would in the empty guide or with three half-waves in the
  // slab. Later modes may do so too, so the first change of sign is sought in steps.
  constexpr int kSteps = 32;
  const double from = square(2 * kPi / cutoff({family.isLsm, true}, ky));
  const double to = std::min(square((family.isLsm ? 2 : 3) * kPi / a) + ky * ky,
                             (9 * largestSquare(*this, family) + ky * ky) / permittivity);
  const auto atCutoff = [&](double kSquared) {
    return mismatch(*this, family, permittivity * kSquared - ky * ky, kSquared - ky * ky).value;
  };
  const double step = (to - from) / kSteps;
  double low = from;
  for (int i = 1; i < kSteps && atCutoff(low + step) > 0; ++i) low += step;
  return 2 * kPi / std::sqrt(findRoot(atCutoff, low, low + step, 1e-14 * to));
}

// Ey = f(x), which is C in the slab and a multiple of S in the air. α = (k²·∫εf² + b·f′(wall)²)/(kβb·∫f²).
double Slab::lseWallLoss(double kSquared, double b) const {
  const double inSlab = lseSquare(kSquared);
  const double inAir = inSlab - (permittivity - 1) * kSquared;
  const Region d(inSlab, thickness / 2);
  const Region air(inAir, (a - thickness) / 2);
  // From f and f′ at the face together, since either may vanish.
  const double multipleSquared = (square(d.c) + square(a * inSlab * d.s)) / (square(air.s) + square(a * air.c));
  const double overSlab = 2 * d.integralOfCSquared(inSlab);
  const double overAir = 2 * multipleSquared * air.integralOfSSquared();
  const double atWall = multipleSquared * air.factorSquared(inAir);
  return (kSquared * (permittivity * overSlab + overAir) + b * atWall) /
         (std::sqrt(kSquared * (permittivity * kSquared - inSlab)) * b * (overSlab + overAir));
}

// Hy = f(x)·sin(ky·y), with f = C in the slab and a multiple of C in the air.
// α = k·(b·f(wall)² + 2·∫f²·ky²/(β² + ky²))/(βb·∫f²/ε).
double Slab::lsmWallLoss(double kSquared, double b) const {
  const double inSlab = lsmSquare(kSquared);
  const double inAir = inSlab - (permittivity - 1) * kSquared;
  const Region d(inSlab, thickness / 2);
  const Region air(inAir, (a - thickness) / 2);
  const double multipleSquared = square(d.c / air.c);
  const double overSlab = 2 * d.integralOfCSquared(inSlab);
  const double overAir = 2 * multipleSquared * air.integralOfCSquared(inAir);
  const double atWall = multipleSquared * air.factorSquared(inAir);
  const double kySquared = square(kPi / b);
  const double inPlane = permittivity * kSquared - inSlab;
  return std::sqrt(kSquared / (inPlane - kySquared)) * (b * atWall + 2 * (overSlab + overAir) * kySquared / inPlane) /
         (b * (overSlab / permittivity + overAir));
}

}  // namespace phasing

// A fully polarized wave that travels along +z with time factor exp(jωt), and its ellipse. Angles are in radians.
//
// s1 = 1 is linear along x, s2 = 1 is linear at 45°, and s3 = 1 is right-hand circular (IEEE).
#pragma once

#include <algorithm>
#include <cmath>

#include "core/math/constants.h"

namespace phasing {

struct Stokes {
  double s1 = 1;
  double s2 = 0;
  double s3 = 0;

  // False for a wave that is below cutoff.
  [[nodiscard]] bool exists() const { return !std::isnan(s3); }

  // The distance from the circular axis of the Poincaré sphere.
  [[nodiscard]] double linearPart() const { return std::sqrt(s1 * s1 + s2 * s2); }
};

// What a section does to the two components along its own axes.
struct Retardance {
  double phase = 0;  // How far Ey lags Ex. NaN below cutoff.
  double gain = 1;   // The amplitude gain of Ey over that of Ex.
};

enum class Hand { left = -1, linear = 0, right = 1 };

// Linear, at `angle` from x toward y.
Stokes linearWave(double angle);

// The same wave turned from x toward y.
Stokes turned(const Stokes& wave, double angle);

Stokes retarded(const Stokes& wave, const Retardance& retardance);

// The angle of the linear wave that has the same two amplitudes after the gain. It is continuous in `angle`.
double angleAfterGain(double angle, double gain);

// Minor over major axis. This form keeps its digits near 0.
inline double ellipticity(const Stokes& wave) { return std::min(1.0, std::abs(wave.s3) / (1 + wave.linearPart())); }

// 1 − ellipticity, with its digits kept near circular. The Monte Carlo has its own, in lane_model.h.
inline double ellipticityLoss(double linearPart, double s3) {
  return (linearPart + linearPart * linearPart / (1 + std::abs(s3))) / (1 + linearPart);
}

// Closer than this to circular or to linear, a wave differs from it only by rounding.
inline constexpr double kRoundingLevel = 1e-12;

// The angle of the major axis from x, in (−π/2, π/2]. A circle has none.
double tiltOf(const Stokes& wave);

// Brings the direction of an axis into (−π/2, π/2].
double asTilt(double angle);

Hand handOf(const Stokes& wave);

// In dB, from the ellipticity.
double axialRatioOf(double ellipticity);
double crossPolarOf(double ellipticity);

// The inverse of axialRatioOf.
double ellipticityAt(double axialRatio);

// The wave with this ellipse.
Stokes waveWith(double ellipticity, double tilt, Hand hand);

struct FieldVector {
  double x;
  double y;
};

// The field at ωt = `time`, with unit power and Ex at its peak at time 0.
FieldVector fieldAt(const Stokes& wave, double time);

}  // namespace phasing

#include "core/polarization/stokes.h"

#include <algorithm>

namespace phasing {

Stokes linearWave(double angle) { return {std::cos(2 * angle), std::sin(2 * angle), 0}; }

Stokes turned(const Stokes& wave, double angle) {
  if (angle == 0) return wave;
  const double cos = std::cos(2 * angle);
  const double sin = std::sin(2 * angle);
  return {wave.s1 * cos - wave.s2 * sin, wave.s1 * sin + wave.s2 * cos, wave.s3};
}

Stokes retarded(const Stokes& wave, const Retardance& retardance) {
  double s1 = wave.s1;
  double scale = 1;
  if (retardance.gain != 1) {
    const double powerX = 1 + s1;
    const double powerY = (1 - s1) * square(retardance.gain);
    s1 = (powerX - powerY) / (powerX + powerY);
    scale = 2 * retardance.gain / (powerX + powerY);
  }
  const double cos = scale * std::cos(retardance.phase);
  const double sin = scale * std::sin(retardance.phase);
  return {s1, wave.s2 * cos - wave.s3 * sin, wave.s2 * sin + wave.s3 * cos};
}

double angleAfterGain(double angle, double gain) {
  if (gain == 1) return angle;
  const double cos = std::cos(angle);
  const double sin = std::sin(angle);
  return angle + std::atan((gain - 1) * sin * cos / (cos * cos + gain * sin * sin));
}

double asTilt(double angle) {
  const double tilt = std::remainder(angle, kPi);
  return tilt < -kPi / 2 + kRoundingLevel ? kPi / 2 : tilt;
}

double tiltOf(const Stokes& wave) {
  return wave.linearPart() > kRoundingLevel ? asTilt(std::atan2(wave.s2, wave.s1) / 2) : kUndefined;
}

Hand handOf(const Stokes& wave) {
  if (wave.s3 > kRoundingLevel) return Hand::right;
  return wave.s3 < -kRoundingLevel ? Hand::left : Hand::linear;
}

double axialRatioOf(double ellipticity) {
  return ellipticity > kRoundingLevel / 2 ? std::abs(20 * std::log10(ellipticity)) : kInfinity;
}

double crossPolarOf(double ellipticity) {
  return 1 - ellipticity > kRoundingLevel ? 20 * std::log10((1 + ellipticity) / (1 - ellipticity)) : kInfinity;
}

double ellipticityAt(double axialRatio) { return std::pow(10.0, -axialRatio / 20); }

Stokes waveWith(double ellipticity, double tilt, Hand hand) {
  const double power = 1 + square(ellipticity);
  return turned({(1 - square(ellipticity)) / power, 0, static_cast<int>(hand) * 2 * ellipticity / power}, tilt);
}

FieldVector fieldAt(const Stokes& wave, double time) {
  const double powerX = std::clamp((1 + wave.s1) / 2, 0.0, 1.0);
  return {std::sqrt(powerX) * std::cos(time), std::sqrt(1 - powerX) * std::cos(time - std::atan2(wave.s3, wave.s2))};
}

}  // namespace phasing

#include "core/sections/rectangle_modes.h"

#include <cmath>

#include "core/sections/higher_modes.h"

namespace phasing {
namespace {

double cutoffOf(double a, double b, int alongX, int alongY) { return 2 / std::hypot(alongX / a, alongY / b); }

}  // namespace

double phaseConstant(double cutoff, double wavelength) {
  return 2 * kPi * std::sqrt((cutoff - wavelength) * (cutoff + wavelength)) / (cutoff * wavelength);
}

double rectangleWallLoss(double width, double height, double wavelength) {
  const double nearness = square(wavelength / (2 * width));
  return (1 + 2 * height / width * nearness) / (height * std::sqrt(1 - nearness));
}

HigherMode rectangleHigherMode(double a, double b) {
  return firstOf({{"H11", 2 * a * b / std::sqrt(a * a + b * b)}, {"H20", a}, {"H02", b}});
}

HigherMode rectangleExcitedMode(double a, double b) {
  return firstOf({{"H12", cutoffOf(a, b, 1, 2)},
                  {"H21", cutoffOf(a, b, 2, 1)},
                  {"H30", cutoffOf(a, b, 3, 0)},
                  {"H03", cutoffOf(a, b, 0, 3)}});
}

}  // namespace phasing

#include "core/sections/units.h"

#include <cmath>
#include <string>

#include "core/base/format.h"

namespace phasing {
namespace {

constexpr int kLimitDigits = 5;

double roundedUp(double value) {
  if (value == 0) return 0;
  const double lastDigit = std::pow(10.0, std::floor(std::log10(std::abs(value))) + 1 - kLimitDigits);
  return std::ceil(value / lastDigit - 1e-7) * lastDigit;
}

}  // namespace

Text unitOf(Kind kind) {
  switch (kind) {
    case Kind::length:
    case Kind::cutoff:
      return "mm"_t;
    case Kind::frequency:
      return "GHz"_t;
    case Kind::angle:
      return "°";
    case Kind::decibel:
      return "dB"_t;
    default:
      return {};
  }
}

Text withUnit(double value, Kind kind, int digits) {
  const std::string number = significant(value, digits);
  return kind == Kind::angle ? Text(number + "°") : spaced(number, unitOf(kind));
}

Text asReceived(double value, Kind kind) { return withUnit(value, kind, 8); }
Text asLeast(double value, Kind kind) { return withUnit(roundedUp(value), kind, kLimitDigits); }
Text asMost(double value, Kind kind) { return withUnit(-roundedUp(-value), kind, kLimitDigits); }

Problem belowCutoff(const Parameter& size, double value, double wavelength, double least) {
  return {size.name, "{0} is at or below cutoff for a wavelength of {1}. Use more than {2}."_t(
                         asReceived(value), withUnit(wavelength, Kind::length), asLeast(least))};
}

}  // namespace phasing

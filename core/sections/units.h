// Quantities as text, for people.
#pragma once

#include "core/base/text.h"
#include "core/sections/section.h"

namespace phasing {

// "mm", "GHz", "°" and so on. Empty for a plain number.
Text unitOf(Kind kind);

// "28.8 mm", "45°".
Text withUnit(double value, Kind kind, int digits = 4);

// A value that a message refuses, with enough digits to tell it from the limit.
Text asReceived(double value, Kind kind = Kind::length);

// For a size that is too small to carry the wave.
Problem belowCutoff(const Parameter& size, double value, double wavelength, double least);

// Limits, rounded toward the allowed side so that the advice holds as it is printed.
Text asLeast(double value, Kind kind = Kind::length);
Text asMost(double value, Kind kind = Kind::length);

}  // namespace phasing

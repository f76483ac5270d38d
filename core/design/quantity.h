// Numbers with units, as people type them.
#pragma once

#include <string>
#include <string_view>

#include "core/base/result.h"
#include "core/design/document.h"
#include "core/sections/section.h"

namespace phasing {

inline constexpr double kMillimetresPerInch = 25.4;

// In the kind's own unit. The problem's field is left for the caller to fill.
Result<double> readQuantity(const Value& value, Kind kind);

// The same for a tolerance, which may begin with ± and may be a share of the value that it belongs to.
Result<double> readTolerance(const Value& value, Kind kind, double ofValue);

// True for a number with no unit.
bool isBareNumber(std::string_view text);

// "mm", "GHz", "°" and so on. Empty for a plain number.
Text unitOf(Kind kind);

// For people: "28.8 mm", "45°".
Text withUnit(double value, Kind kind, int digits = 4);

}  // namespace phasing

// Numbers with units, as people type them.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/base/result.h"
#include "core/design/document.h"
#include "core/sections/section.h"
#include "core/sections/units.h"

namespace phasing {

inline constexpr double kMillimetresPerInch = 25.4;

// In the kind's own unit. The problem's field is left for the caller to fill.
Result<double> readQuantity(const Value& value, Kind kind);

// The same for a tolerance, which may begin with ± or "≤" and may be a share of the value that it belongs to.
// A share of a gain in dB is one of the voltage.
Result<double> readTolerance(const Value& value, Kind kind, double ofValue);

// True for a number with no unit.
bool isBareNumber(std::string_view text);

// The kind of the unit that is written, for a field that takes more than one. Nothing where there is no known unit.
std::optional<Kind> writtenKind(const Value& value);

}  // namespace phasing

// Values in the notations that belong to one field: a phase in waves, a limit as a ratio, a material by its name.
// A design and a call's options are both read here. A problem's field is left for the caller to fill.
#pragma once

#include <optional>
#include <string>

#include "core/base/result.h"
#include "core/design/design.h"
#include "core/design/document.h"
#include "core/design/fields.h"

namespace phasing {

// In the parameter's own unit, and not yet held against its range.
Result<double> readValueOf(const Parameter& parameter, const Value& value);

// `ofValue` is the field's value in its own unit. The source's tolerance comes back relative.
Result<double> readToleranceOf(const Field& field, const Value& value, double ofValue);

// True for a tolerance in % or ppm that comes to nothing, since its value is 0.
bool isShareOfZero(const Field& field, const Value& value, double ofValue);

// Some values that suit the parameter, for a message.
std::string examplesOf(const Parameter& parameter);

// In degrees. "π/4" is 45.
Result<double> readAngle(const Value& value);

// In degrees. "λ/4", "0.25 wave" and "π/2" are 90.
Result<double> readPhase(const Value& value);

// In dB. "1.06:1", "ellipticity 0.94" and "30 dB XPD" are all near 0.5.
Result<double> readAxialRatio(const Value& value);

// A share, which may be a lower bound: "≥ 99%".
Result<double> readYield(const Value& value);

// "100,000" is a hundred thousand here, and so is "100k". It is not checked to be whole.
Result<double> readCount(const Value& value);

std::optional<Distribution> distributionNamed(std::string_view name);
std::optional<WaveModel> modelNamed(std::string_view name);
std::optional<Hand> handNamed(std::string_view name);

}  // namespace phasing

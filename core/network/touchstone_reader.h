// Reads S-parameters in Touchstone 1, 2.0 and 2.1. They are not renormalised, and noise data are passed over.
#pragma once

#include <optional>
#include <string_view>

#include "core/network/traces.h"

namespace phasing {

struct SParameters {
  size_t ports = 0;
  size_t unit = kGigahertz;  // Of the file's frequencies, among kFrequencyUnits.
  Traces traces{};           // Row by row, each as its real and its imaginary part.
};

// Whether the name or the first lines are those of such a file.
bool isTouchstone(std::string_view text, std::string_view name);

// In version 1 the count of ports comes from a name such as "part.s4p", or else from the layout of the first point.
// `unit` takes the place of the file's own. A problem has no field, and names the line.
Result<SParameters> readTouchstone(std::string_view text, std::string_view name, std::optional<size_t> unit = {});

}  // namespace phasing

// The higher modes of a whole part: its uniform length, and all along its tapers to their mouths.
#pragma once

#include <optional>

#include "core/sections/section.h"

namespace phasing {

struct PlacedMode {
  HigherMode mode;
  double uniformCutoff;  // Of the first such mode in the uniform length alone.
};

// The one with the longest cutoff wavelength anywhere in the part, whether it propagates or not.
std::optional<PlacedMode> firstHigherMode(const SectionType& type, const Numbers& numbers);

}  // namespace phasing

// What a form or a command needs around isoTolerances.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/synthesis/allowance.h"

namespace phasing {

// "fine", "f", or as a drawing has it: "ISO 2768-fH".
std::optional<IsoClass> isoClassNamed(std::string_view name);

// The sizes that the class has no tolerance for, each with its path and the reason.
std::vector<Problem> sizesOutsideIso(const Design& design, IsoClass isoClass);

}  // namespace phasing

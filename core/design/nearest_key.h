// Which key an unknown one was meant to be.
#pragma once

#include <span>
#include <string>
#include <string_view>

namespace phasing {

// One of the known paths or of their groups: a slip of the pen away, an abbreviation, a usual synonym, or the same
// key in another group. Empty where none is that near.
std::string_view nearestKey(std::string_view unknownPath, std::span<const std::string> knownPaths);

}  // namespace phasing

// Standard guides and pipes. A name that is no one size is refused, with the sizes that it stands for.
#pragma once

#include <span>
#include <string_view>

#include "core/base/text.h"

namespace phasing {

// ASTM B88 by its type, or EN 1057 by the outer diameter and the wall.
struct CopperPipe {
  const char* name;
  double bore;  // In mm.
};

std::span<const CopperPipe> copperPipes();

// In any letter case and spacing. Null for an unknown name.
const CopperPipe* copperPipeNamed(std::string_view name);

// What to enter in place of "WR-90" or "22 mm copper pipe". Empty for any other text.
Text adviceOnStock(std::string_view text);

}  // namespace phasing

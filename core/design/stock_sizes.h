// Standard guides and pipes. A name is no one size, so it is refused, with the sizes that it stands for.
#pragma once

#include <string_view>

#include "core/base/text.h"

namespace phasing {

// What to enter in place of "WR-90" or "22 mm copper pipe". Empty for any other text.
Text adviceOnStock(std::string_view text);

}  // namespace phasing

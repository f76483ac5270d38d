#pragma once

#include <optional>

#include "web/figures/wording.h"

namespace phasing {

// A stage along its axis, to scale, with its feeds. Nothing for a type with no shape.
std::optional<Figure> sideFigure(const Design& design, size_t stageIndex, const Units& units);

}  // namespace phasing

#pragma once

#include "web/figures/imgui_painter.h"

namespace phasing {

// Fills ImGui's atlas with every face, cut for this many device pixels in a layout unit.
Fonts buildFonts(float scale);

}  // namespace phasing

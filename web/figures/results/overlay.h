#pragma once

#include <optional>

#include "web/figures/wording.h"

namespace phasing {

enum class Overlaid { axialRatio, phase, returnLoss, isolation, insertionLoss };

// Lays the same quantity of any measured stage over a figure across frequency.
Figure withOverlay(Figure figure, Overlaid quantity, const std::optional<Stage>& measured, double inputAngle);

}  // namespace phasing

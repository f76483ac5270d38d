// The values under a pointer or a finger.
#pragma once

#include <string>
#include <vector>

#include "web/figures/plot.h"

namespace phasing {

struct Readout {
  std::vector<std::string> lines;
  std::vector<Vec2> marks;  // The points that were read. The first is the nearest.
};

Readout readAt(const Figure& figure, const Plot& plot, Vec2 pointer, const Style& style);
void drawReadout(Painter& painter, const Readout& readout, const Plot& plot, const Style& style);

}  // namespace phasing

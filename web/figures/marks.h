// Draws each kind of series, in a plot and as a sample in a legend.
#pragma once

#include "web/figures/plot.h"

namespace phasing {

void drawSeries(Painter& painter, const Series& series, const Plot& plot, const Style& style);
void drawSwatch(Painter& painter, const Series& series, const Rect& rect, const Style& style);

}  // namespace phasing

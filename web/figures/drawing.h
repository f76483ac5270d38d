// Draws a figure.
#pragma once

#include <string>

#include "web/figures/plot.h"

namespace phasing {

// The height that suits the figure's plot, given the one that suits a chart.
float plotHeightFor(const Figure& figure, float usual);

void drawPlot(Painter& painter, const Figure& figure, const Plot& plot, const Style& style);

// From the top of the rectangle. Gives its height.
float drawLegend(Painter& painter, const Figure& figure, const Rect& rect, const Style& style);

// Title, plot, legend and sentence, with the plot as high as the rectangle. Gives the whole height.
float drawWhole(Painter& painter, const Figure& figure, const Rect& rect, const Style& style);

std::string svgOf(const Figure& figure, const Painter& ruler, const Catalog& catalog);

}  // namespace phasing

// Tables of names and values on a printed page.
#pragma once

#include <vector>

#include "web/figures/plot.h"
#include "web/figures/wording.h"

namespace phasing {

struct Row {
  Text name;
  Text value;
};

// Every number of the design, with its tolerance.
std::vector<Row> designRows(const Design& design, const Units& units);

// In two columns, down and then across, from the top of the rectangle. Gives the height.
float drawTable(Painter& painter, const Text& title, const std::vector<Row>& rows, const Rect& rect,
                const Style& style);

}  // namespace phasing

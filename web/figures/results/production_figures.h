#pragma once

#include <span>
#include <vector>

#include "core/statistics/monte_carlo.h"
#include "web/figures/wording.h"

namespace phasing {

// The run as it stood after some number of parts.
struct Milestone {
  double parts;
  double mean;
  double standardError;
  double yield;
};

Figure capFigure(const Design& design, const Analysis& analysis, std::span<const ProductionRun::Part> parts);

// There is at least one milestone.
Figure runningMeanFigure(const Analysis& analysis, const std::vector<Milestone>& milestones, double partsWanted);

}  // namespace phasing

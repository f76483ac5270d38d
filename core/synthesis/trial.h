// One size of a single section, as the optimum judges it.
//
// The error is the root-mean-square distance from the wanted wave on the Poincaré sphere, in radians. It holds the
// spread of the phase, and with ends or lossy walls also the imbalance of the amplitudes and its spread. With a band it
// holds the phase's bias too, and is the worst across the band.
#pragma once

#include <optional>

#include "core/base/task.h"
#include "core/design/design.h"
#include "core/math/line_integration.h"

namespace phasing {

struct Trial {
  std::optional<Design> design;  // With the length for its lag. Nothing where the sizes make no design.
  double error = kInfinity;      // Infinite too where a part is below cutoff, or misses the limit on return loss.
  bool isAtEdge = false;         // Whether a search ended here against the least or the most size that can be made.
};

inline size_t lengthIndexOf(const Design& design) { return design.stages.front().type->indexOf("length").value_or(0); }

// With `mayRecentre` the length may move, to share the bias between the two ends of the band. Fields are solved
// coarsely.
Task<Trial> trialOf(const Design& design, Numbers values, bool mayRecentre);

// With its automatic length at this effort, and prepared.
Task<Trial> finished(Trial trial, Effort effort);

}  // namespace phasing

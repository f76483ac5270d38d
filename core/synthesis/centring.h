// What zones that are off centre cost, and the sizes that put the middle part where it belongs.
//
// Two sets of sizes are tried. One moves each size against its zone, so that the middle part is today's nominal one.
// The other, for a single section, changes only the length and the input angle, so that the middle part is circular.
// The zones stay as they are written.
#pragma once

#include "core/base/task.h"
#include "core/design/document.h"
#include "core/statistics/analysis.h"

namespace phasing {

struct Centring {
  struct Outcome {
    double meanEllipticity;
    double yield;
  };

  Outcome now;
  Outcome centred;
  Document edits;  // None where the parts are as well centred as they can be.
};

Task<Result<Centring>> centre(Design design, Effort effort);

}  // namespace phasing

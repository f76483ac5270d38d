// What comes out of a block of parts, in single precision.
#pragma once

#include "core/math/lanes.h"
#include "core/polarization/stokes.h"

namespace phasing {

// What the parts are measured against.
struct Gauge {
  Hand hand;
  double leastEllipticity;
  double ellipticity;  // Any value near those of the parts.
  double phase;        // The nominal one, in radians. Undefined where the parts' phases are not wanted.
};

// The Stokes parameters are NaN below cutoff.
struct Batch {
  lanes::Block s1;
  lanes::Block s2;
  lanes::Block s3;
  lanes::Block excess;  // The ellipticity less the gauge's, which single precision holds well.
  lanes::Block passed;  // 1 or 0.
  lanes::Block shift;   // The phase less the gauge's.

  [[nodiscard]] Stokes wave(size_t part) const {
    return {lanes::at(s1, part), lanes::at(s2, part), lanes::at(s3, part)};
  }
};

}  // namespace phasing

// Single waves, for drawing.
#pragma once

#include <complex>
#include <vector>

#include "core/base/task.h"
#include "core/design/design.h"

namespace phasing {

// The output of `count` evenly spread parts, the same on every call. Parts below cutoff are left out.
std::vector<Stokes> sampleWaves(const Design& design, size_t count);

// The same for a prepared design, a slice at a time.
Task<std::vector<Stokes>> wavesOfParts(Design design, size_t count);

// The field is Re((x, y)·exp(jωt)), in the feed's frame, with unit power.
struct Jones {
  std::complex<double> x;
  std::complex<double> y;
};

// The nominal wave at `count` evenly spaced places from the input to the output, less the phase that the two
// components share. It is continuous along the way, and each stage takes an equal part of it. Echoes between
// stages are left out.
std::vector<Jones> wavesAlong(const Design& design, size_t count);

}  // namespace phasing

// One built section across a band of frequencies, in GHz.
//
// Each row is an analysis at its frequency. The yield of the whole band is sampled: the same parts are tried at every
// frequency of a grid (band_grid.h), and it is never given as more than the least row's. The edges of the passing range
// come from a walk outward and then bisection, so a failing gap narrower than a step of the walk can be missed.
#pragma once

#include <optional>
#include <vector>

#include "core/base/result.h"
#include "core/base/task.h"
#include "core/design/design.h"
#include "core/statistics/analysis.h"

namespace phasing {

struct BandRow {
  double frequency;
  double nominal;  // The axial ratio. NaN below cutoff, like the envelopes.
  Percentiles axialRatio;
  double yield;
};

struct BandStudy {
  Band band{};
  std::vector<BandRow> rows;  // Across the band and a little beyond it.

  // The unbroken range around the design's frequency in which the nominal part passes.
  std::optional<Band> withinLimit;
  double yield = 0;  // The share of parts that pass at every frequency of the band.
  std::vector<Warning> warnings;
  double yieldError = 0;  // Its standard error.
};

// The design's, or ±5% where it has none, as far as any measured data go. Refused, with the reason, for a design that
// does not depend on frequency.
Result<Band> bandOf(const Design& design);

// Refused like bandOf.
Task<Result<BandStudy>> studyBand(Design design, Effort effort);

struct Wideband {
  Design design;           // A half-wave stage and a quarter-wave one, with the band set and the same hand.
  double worstBefore = 0;  // The worst nominal axial ratio across the band.
  double worstAfter = 0;
};

// The two angles and two lengths with the least worst axial ratio, by Nelder and Mead's simplex: a local minimum.
// Refused, with the reason, for a cascade and for a section with no length.
Task<Result<Wideband>> makeWideband(Design design);

}  // namespace phasing

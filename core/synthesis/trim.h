// How much to cut from a built part, or add to it.
//
// The part's cross-section is taken to be off by the ratio of its measured phase to the nominal one. The design's phase
// against its length, which ripples where there are ends, is interpolated through true solutions (chebyshev.h). The
// change is the root of that curve nearest to the straight-line guess. A phase of the wrong sign is refused.
#pragma once

#include <optional>
#include <vector>

#include "core/base/result.h"
#include "core/base/task.h"
#include "core/design/design.h"
#include "core/design/document.h"

namespace phasing {

// Either the phase, or the axial ratio with the tilt. The hand is the nominal one unless it is given.
struct Measurement {
  std::optional<Value> phase;
  std::optional<Value> axialRatio;
  std::optional<Value> tilt;
  std::optional<Hand> hand;

  bool operator==(const Measurement&) const = default;
};

struct Trim {
  double phase = 0;        // As measured, on the turn nearest to the nominal.
  double targetPhase = 0;  // The stage's lag, or the odd multiple of 90° that the design aims at.
  double change = 0;       // In mm. Negative means cut.
  double length = 0;       // After the change.
  double axialRatioBefore = 0;
  double axialRatioAfter = 0;      // What is left: no length mends an error in the amplitudes.
  std::vector<Point> axialRatios;  // Against the change (x), from beyond 0 to beyond `change`.
};

// A problem's field is "phase", "axialRatio" or "tilt", or "section.type" where there is no one length to trim.
Result<Trim> trim(const Design& design, const Measurement& measurement);

// The same in steps that can pause, for a full-wave design.
Task<Result<Trim>> solveTrim(Design design, Measurement measurement);

}  // namespace phasing

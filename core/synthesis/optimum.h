// The dimensions with the least phase error for a design's own tolerances. With ends, the imbalance that they cause
// counts as well.
//
// The error (trial.h) is scanned at even steps of the varied dimension, and a golden-section search closes in around
// the best step. A dip narrower than a step can be missed. The search ends within 2e-6 of the range, or 2e-4 with a
// field solver and 0.001 in a draft.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/base/task.h"
#include "core/design/design.h"
#include "core/design/document.h"
#include "core/math/line_integration.h"

namespace phasing {

// The design with another value of its varied dimension, and the length for its lag.
struct Candidate {
  Numbers values{};
  double varied = 0;
  double length = 0;
  double phaseSd = 0;     // Degrees, at the design's own wavelength.
  double worstError = 0;  // The largest √(bias² + σψ²) across the band, in degrees. Undefined with no band.
  bool hasHigherMode = false;
  Document edits;  // What turns the design's document into this one.
};

struct Optimum {
  Text reason;  // Why there is nothing to vary, or why `best` is missing.
  std::optional<Variation> variation;
  std::optional<Candidate> classical;
  std::optional<Candidate> best;
  std::optional<Candidate> singleMode;
};

// Where the error falls all the way to an end of the sizes that can be made, there is no best.
Task<Optimum> optimize(Design design, Effort effort);

struct Advice {
  std::optional<Candidate> candidate;
  Text remark;  // Why it is not the paper's, or why there is none.
};

// The one to take unasked: the paper's where there is one, but never a higher mode where the design has none.
Advice adviceFrom(const Design& design, const Optimum& optimum);

// For a single section with a variation: the candidate at these two values, unless it is not a valid design.
std::optional<Candidate> candidateAt(const Design& design, double partner, double varied);

// For a single, hollow section: the paper's optimum at this α, where the type can reach it.
std::optional<Candidate> classicalAt(const Design& design, double alpha);

// The same two in steps that can pause, for a full-wave design. The sizes are the partner, as x, and the varied one.
std::optional<Point> classicalSizesAt(const Design& design, double alpha);
Task<std::optional<Candidate>> solveCandidate(Design design, Point partnerAndVaried);

}  // namespace phasing

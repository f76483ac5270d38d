// How loose the tolerances may be.
//
// The yield is taken to fall as a tolerance grows. Steps of a constant ratio bracket the target, and a root search
// (roots.h) on the yield's normal score closes in, to 2e-5 of the bracket's upper end, or 0.003 in a draft or the
// full-wave model. The limit is the end that passes. There is none where a tolerance of 0 fails, or the widest passes.
#pragma once

#include <string>

#include "core/base/result.h"
#include "core/base/task.h"
#include "core/design/design.h"
#include "core/design/document.h"
#include "core/math/line_integration.h"

namespace phasing {

struct Allowance {
  double limit = 0;  // The widest tolerance, or the common factor. Undefined where there is none.
  Text reason;       // What is in the way, or that nothing limits it.
  Document edits;    // What applies it to the design's document, rounded to the safe side.

  // The yield as the tolerance or the factor (x) grows from 0 to beyond the limit. Empty unless it was asked for.
  std::vector<Point> yields;
};

// `tolerance` is a name ("b", "inputAngle"), a path ("tolerances.b", "section.stages.0.tolerances.depth") or "all".
// A problem's field is "tolerance" or "yield".
Task<Result<Allowance>> allow(Design design, std::string tolerance, double yield, Effort effort,
                              bool withCurve = false);

enum class IsoClass { fine, medium, coarse, veryCoarse };

// Edits that give the machined sizes their general tolerances of ISO 2768-1. A size outside its table keeps its own.
// Refused where that leaves nothing to set.
Result<Document> isoTolerances(const Design& design, IsoClass isoClass);

}  // namespace phasing

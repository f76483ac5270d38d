// The results as any one number of a design varies.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/base/result.h"
#include "core/base/task.h"
#include "core/design/document.h"
#include "core/statistics/analysis.h"

namespace phasing {

inline constexpr size_t kMostSweepPoints = 10000;

struct SweepRequest {
  std::string parameter;  // A path, such as "section.b", "tolerances.inputAngle" or "frequency".
  Value from;
  Value to;
  double points = 21;
};

struct SweepRow {
  double value;
  std::optional<Analysis> analysis;  // With no densities.
  Problem problem;                   // Where this value makes no design.
};

// Across frequency or wavelength an automatic length stays as built. A problem's field is the design's own, or
// "parameter", "from", "to" or "points".
Task<Result<std::vector<SweepRow>>> sweep(Document document, SweepRequest request, Effort effort);

}  // namespace phasing

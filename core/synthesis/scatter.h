// The S-parameters of the nominal part across frequency. It keeps the lengths that it was built with, and its
// mismatches are left out.
#pragma once

#include <string>

#include "core/base/result.h"
#include "core/base/task.h"
#include "core/design/design.h"
#include "core/network/touchstone.h"

namespace phasing {

inline constexpr size_t kMostScatterPoints = 10001;

// In GHz. One point lies at `from`.
struct ScatterRequest {
  double from;
  double to;
  size_t points;
};

// A problem's field is the design's own, or "from" or "to".
Task<Result<Network>> scatter(Design design, ScatterRequest request);

// With the model and the design, as built, in its comments.
Task<Result<std::string>> touchstoneOf(Design design, ScatterRequest request);

}  // namespace phasing

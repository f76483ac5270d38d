// What a built part reflects and loses across its band. Its mismatches are left out.
//
// The envelopes are order statistics of the same Sobol points at every frequency: 1024 parts, or 64 in a draft and
// where each must be solved. With no tolerances they are the nominal figures.
#pragma once

#include <vector>

#include "core/base/result.h"
#include "core/base/task.h"
#include "core/design/design.h"
#include "core/math/line_integration.h"
#include "core/network/four_port.h"

namespace phasing {

// All but the frequency are NaN below cutoff.
struct MatchRow {
  double frequency;
  Match nominal;
  Match low;   // 5% of the parts have less of each figure.
  Match high;  // 5% have more.
  double phase;
  double phaseWithoutEnds;  // Of the same sizes in the matched model. NaN where a stage has none.
};

struct MatchStudy {
  Band band{};
  std::vector<MatchRow> rows;
};

// Refused like bandOf, and where a field solution fails.
Task<Result<MatchStudy>> studyMatch(Design design, Effort effort);

}  // namespace phasing

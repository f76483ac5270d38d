// A tolerance as it stands on a drawing: "±0.1", "+0.2/-0", "0/-0.2", "+0.2 -0.05 mm", a lone "+0.2", or "H9".
#pragma once

#include "core/base/result.h"
#include "core/design/fields.h"

namespace phasing {

// How far the zone reaches above and below the stated size, in the tolerance's own unit. Where it lies wholly to one
// side, one of them is negative.
struct Limits {
  double plus;
  double minus;
  int grade = 0;  // Of a fit.
};

// `ofValue` is as for readToleranceOf. A problem's field is left for the caller to fill.
Result<Limits> readLimits(const Field& field, const Value& value, double ofValue);

// One limit on its own, which may have a sign.
Result<double> readLimit(const Field& field, const Value& value, double ofValue);

}  // namespace phasing

// What every full-wave solver takes and gives. Lengths are in mm.
#pragma once

#include "core/base/result.h"
#include "core/base/task.h"
#include "core/math/constants.h"
#include "core/network/two_port.h"

namespace phasing::fields {

struct Conditions {
  double wavelength;                // In free space.
  double conductivity = kInfinity;  // Of the walls, in S/m.
};

enum class Fidelity {
  // One pass with few unknowns, and no check. Its error changes smoothly with the sizes, so the difference between
  // two nearby parts is far more accurate than either.
  coarse,
  // Refined until two passes agree to the solver's stated accuracy. Where they do not, it is a problem.
  checked,
};

// Between the fundamental modes of the two feeds, at the outer ends of the part. A problem's field is the bare name of
// the number at fault, or empty where no one number is.
using Solve = Task<Result<Scattering>>;

}  // namespace phasing::fields

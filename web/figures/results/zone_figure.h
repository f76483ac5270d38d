#pragma once

#include "core/design/error_law.h"
#include "core/design/fields.h"
#include "web/figures/wording.h"

namespace phasing {

// One error's density, with its limits and the stated size. `limit` is its Δ.
Figure zoneFigure(const Field& field, double limit, const ErrorLaw& law, const Units& units);

}  // namespace phasing

#pragma once

#include <vector>

#include "core/synthesis/allowance.h"
#include "core/synthesis/budget.h"
#include "web/figures/wording.h"

namespace phasing {

Figure budgetFigure(const std::vector<BudgetLine>& budget);

// What was asked of `allow`.
struct AllowanceQuestion {
  Text name;  // Empty for the common factor.
  Kind kind = Kind::number;
  double yield = 0;
  double skew = 0;  // Of its zone.
};

Figure allowanceFigure(const AllowanceQuestion& question, const Allowance& allowance, const Units& units);

}  // namespace phasing

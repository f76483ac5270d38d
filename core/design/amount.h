// The reading behind quantity.h, for a caller that knows more of a field than its kind.
#pragma once

#include "core/design/quantity.h"

namespace phasing {

// What a refusal suggests.
struct InputHints {
  std::string examples;
  std::string moreUnits;  // Beyond the kind's own.
};

Result<double> readQuantity(const Value& value, Kind kind, const InputHints& advice);
Result<double> readTolerance(const Value& value, Kind kind, double ofValue, const InputHints& advice);

}  // namespace phasing

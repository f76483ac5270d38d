// Results that are kept for a type of section and its numbers.
#pragma once

#include <vector>

#include "core/base/recent.h"
#include "core/sections/section.h"

namespace phasing {

struct MemoKey {
  const SectionType* type;
  std::vector<double> numbers;

  bool operator==(const MemoKey&) const = default;
};

template <class Value>
using Memo = Recent<MemoKey, Value>;

}  // namespace phasing

// Errors as values.
#pragma once

#include <optional>
#include <string>
#include <utility>

#include "core/base/text.h"

namespace phasing {

struct Problem {
  std::string field;  // The path at fault, such as "section.b".
  Text message;       // The value received, the rule, and the way out.
};

template <class Value>
class [[nodiscard]] Result {
 public:
  Result(Value value) : value_(std::move(value)) {}
  Result(Problem problem) : problem_(std::move(problem)) {}

  explicit operator bool() const { return value_.has_value(); }
  const Value& operator*() const { return *value_; }
  const Value* operator->() const { return &*value_; }
  [[nodiscard]] const Problem& problem() const { return problem_; }

 private:
  std::optional<Value> value_;
  Problem problem_;
};

}  // namespace phasing

#include "web/api/options.h"

#include <algorithm>
#include <cmath>
#include <span>

#include "core/base/format.h"
#include "core/design/notation.h"

// Only a program meets these messages, so they are not translated.
namespace phasing::api {
namespace {

std::string listed(std::span<const char* const> words) {
  std::string list;
  for (const char* word : words) list.append(list.empty() ? "" : ", ").append(word);
  return list;
}

std::string shown(const Value& value) {
  return std::holds_alternative<double>(value) ? textOf(value) : "the text " + inQuotes(textOf(value));
}

}  // namespace

std::optional<Value> Options::optional(const char* name) {
  known_.push_back(name);
  const Value* value = given_.find(name);
  return value != nullptr ? std::optional(*value) : std::nullopt;
}

Value Options::required(const char* name, const char* example) {
  const auto value = optional(name);
  if (!value) refuse(name, std::string("This option is missing. Give ") + example + ".");
  return value.value_or(0.0);
}

double Options::share(const char* name, double fallback) {
  const auto value = readYield(optional(name).value_or(fallback));
  if (!value) refuse(name, value.problem().message);
  return value ? *value : fallback;
}

double Options::wholeNumber(const char* name, double fallback, double least, double most) {
  const Value value = optional(name).value_or(fallback);
  const Result<double> number = readCount(value);
  if (number && *number >= least && *number <= most && *number == std::floor(*number)) return *number;
  refuse(name, "Give a whole number from " + fixed(least, 0) + " to " + fixed(most, 0) + ", not " + shown(value) + ".");
  return fallback;
}

void Options::refuseChoice(const char* name, const Value& value, const char* choices) {
  refuse(name, std::string("Give one of ") + choices + ", not " + shown(value) + ".");
}

std::optional<Problem> Options::problem() const {
  for (const auto& entry : given_.entries()) {
    if (std::find(known_.begin(), known_.end(), entry.path) != known_.end()) continue;
    const std::string wayOut = known_.empty() ? "This call takes none." : "Use " + listed(known_) + ".";
    return Problem{entry.path, "There is no option " + inQuotes(entry.path) + ". " + wayOut};
  }
  return problem_;
}

void Options::refuse(const char* name, const Text& message) {
  if (!problem_) problem_ = Problem{name, message};
}

}  // namespace phasing::api

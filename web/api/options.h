// The second argument of a call. Read every option that the call has, then ask for the problem.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/base/result.h"
#include "core/design/document.h"

namespace phasing::api {

class Options {
 public:
  explicit Options(Document given) : given_(std::move(given)) {}

  std::optional<Value> optional(const char* name);
  Value required(const char* name, const char* example);

  // A bare number, or text in % or ppm.
  double share(const char* name, double fallback);
  double wholeNumber(const char* name, double fallback, double least, double most);

  // `named` knows every name of each choice, and `choices` lists the usual ones for a refusal.
  template <class Choice>
  std::optional<Choice> choice(const char* name, std::optional<Choice> (*named)(std::string_view),
                               const char* choices) {
    const std::optional<Value> value = optional(name);
    const std::optional<Choice> chosen = value ? named(textOf(*value)) : std::nullopt;
    if (value && !chosen) refuseChoice(name, *value, choices);
    return chosen;
  }

  // An option that nothing has read, or else the first one that was wrong.
  [[nodiscard]] std::optional<Problem> problem() const;

 private:
  void refuse(const char* name, const Text& message);
  void refuseChoice(const char* name, const Value& value, const char* choices);

  Document given_;
  std::vector<const char*> known_;
  std::optional<Problem> problem_;
};

}  // namespace phasing::api

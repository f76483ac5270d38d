// The second argument of a call. Read every option that the call has, then ask for the problem.
#pragma once

#include <initializer_list>
#include <optional>
#include <string>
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

  // The index of the word that was given.
  std::optional<size_t> choice(const char* name, std::initializer_list<const char*> words);

  // An option that nothing has read, or else the first one that was wrong.
  [[nodiscard]] std::optional<Problem> problem() const;

 private:
  void refuse(const char* name, const Text& message);

  Document given_;
  std::vector<const char*> known_;
  std::optional<Problem> problem_;
};

}  // namespace phasing::api

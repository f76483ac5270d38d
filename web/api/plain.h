// Plain JavaScript data, which nobody has to delete.
#pragma once

#include <emscripten/val.h>

#include <initializer_list>
#include <string>
#include <utility>

#include "core/base/text.h"
#include "core/design/document.h"

namespace phasing::api {

// Anything that can stand in a result. NaN and an empty Text become null, and a Document becomes a nested design.
class Plain {
 public:
  using Member = std::pair<const char*, Plain>;

  Plain(std::nullptr_t);
  Plain(bool truth);
  Plain(double number);
  Plain(const char* text);
  Plain(const std::string& text);
  Plain(const Text& text);
  Plain(const Document& document);

  static Plain object(std::initializer_list<Member> members);

  template <class Items, class Convert>
  static Plain list(const Items& items, Convert convert) {
    Plain array(emscripten::val::array());
    int index = 0;
    for (const auto& item : items) array.value_.set(index++, Plain(convert(item)).value_);
    return array;
  }

  // Adds members to an object.
  Plain& add(std::initializer_list<Member> members);

  [[nodiscard]] const emscripten::val& value() const { return value_; }

 private:
  explicit Plain(emscripten::val value) : value_(std::move(value)) {}

  emscripten::val value_;
};

// `entries` is a list of [path, number or text].
Document documentFrom(const emscripten::val& entries);

}  // namespace phasing::api

// A design as it was typed or saved: paths, such as "section.a", each with a number or a user's text.
//
// The stages of a cascade are "section.stages.0.depth", "section.stages.0.tolerances.depth" and so on.
#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace phasing {

using Value = std::variant<double, std::string>;

// A list has a path for each member, so one with none stands as this text.
inline constexpr std::string_view kEmptyList = "[]";

// The text itself, or the shortest text that reads back as the number.
std::string textOf(const Value& value);

// True for "band" and "band.from" against "band", and false for "bandwidth".
bool isAtOrUnder(std::string_view path, std::string_view group);

class Document {
 public:
  struct Entry {
    std::string path;
    Value value;

    bool operator==(const Entry&) const = default;
  };

  Document() = default;
  Document(std::initializer_list<Entry> entries);

  // In the order that they were first set.
  [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }
  [[nodiscard]] const Value* find(std::string_view path) const;

  // Empty where the path is missing.
  [[nodiscard]] std::string text(std::string_view path) const;

  void set(std::string_view path, Value value);

  // A value takes the place of a group at its path, and a group that of a value.
  void merge(const Document& edits);

  // The path and everything under it.
  void erase(std::string_view path);

  bool operator==(const Document&) const = default;

 private:
  std::vector<Entry> entries_;
};

}  // namespace phasing

// Words for a person, kept as an English pattern and its arguments so that they can be shown in any language.
//
//   "{0} is below cutoff"_t(name).render(catalog)
//
// Only a pattern marked _t is translated or searched for {n}. Any other string, a user's included, stays as it is.
#pragma once

#include <cstddef>
#include <functional>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace phasing {

// Gives the translation of an English pattern, or the pattern itself.
using Catalog = std::function<std::string_view(std::string_view)>;

// A translatable pattern that can stand in a constant table.
struct Phrase {
  const char* pattern = "";

  template <class... Arguments>
  auto operator()(const Arguments&... arguments) const;
};

class Text {
 public:
  // Out of line, since inlining these at every sentence adds much to the download.
  Text();
  Text(Phrase phrase);
  Text(const char* verbatim);
  Text(std::string verbatim);
  Text(Phrase phrase, std::initializer_list<Text> arguments);
  Text(const Text& other);
  Text(Text&& other) noexcept;
  Text& operator=(const Text& other);
  Text& operator=(Text&& other) noexcept;
  ~Text();

  [[nodiscard]] bool empty() const;
  [[nodiscard]] std::string render(const Catalog& catalog = {}) const;

 private:
  const char* pattern_ = nullptr;
  std::string verbatim_;
  std::vector<Text> arguments_;
};

template <class... Arguments>
auto Phrase::operator()(const Arguments&... arguments) const {
  return Text(*this, {Text(arguments)...});
}

constexpr Phrase operator""_t(const char* pattern, std::size_t /*length*/) { return {pattern}; }

// A pattern of symbols and placeholders alone, which reads the same in every language.
constexpr Phrase operator""_symbols(const char* pattern, std::size_t /*length*/) { return {pattern}; }

// The two with a space between them, or whichever is not empty.
Text spaced(const Text& first, const Text& second);

}  // namespace phasing

#include "core/base/text.h"

#include <utility>

namespace phasing {

Text::Text() = default;
Text::Text(Phrase phrase) : pattern_(phrase.pattern) {}
Text::Text(const char* verbatim) : verbatim_(verbatim) {}
Text::Text(std::string verbatim) : verbatim_(std::move(verbatim)) {}
Text::Text(Phrase phrase, std::initializer_list<Text> arguments) : pattern_(phrase.pattern), arguments_(arguments) {}
Text::Text(const Text& other) = default;
Text::Text(Text&& other) noexcept = default;
Text& Text::operator=(const Text& other) = default;
Text& Text::operator=(Text&& other) noexcept = default;
Text::~Text() = default;

bool Text::empty() const { return pattern_ != nullptr ? *pattern_ == '\0' : verbatim_.empty(); }

std::string Text::render(const Catalog& catalog) const {
  if (pattern_ == nullptr) return verbatim_;
  std::string_view rest = catalog ? catalog(pattern_) : pattern_;
  std::string rendered;
  for (size_t open = rest.find('{'); open != std::string_view::npos && open + 2 < rest.size(); open = rest.find('{')) {
    rendered += rest.substr(0, open);
    const auto index = static_cast<size_t>(rest[open + 1] - '0');
    if (index < arguments_.size()) rendered += arguments_[index].render(catalog);
    rest.remove_prefix(open + 3);
  }
  return rendered += rest;
}

Text spaced(const Text& first, const Text& second) {
  if (first.empty()) return second;
  return second.empty() ? first : "{0} {1}"_symbols(first, second);
}

}  // namespace phasing

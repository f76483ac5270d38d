#include "core/design/phrases.h"

#include <algorithm>

#include "core/base/scanning.h"

namespace phasing {
namespace {

bool beginsCyrillic(char byte) { return byte == '\xD0' || byte == '\xD1'; }

// The bytes of the Latin or Cyrillic letter that begins here, or 0.
size_t letterAt(std::string_view text, size_t at) {
  if (at >= text.size()) return 0;
  if (beginsCyrillic(text[at])) return 2;
  return text[at] >= 'a' && text[at] <= 'z' ? 1 : 0;
}

bool followsLetter(std::string_view text, size_t at) {
  return (at >= 1 && letterAt(text, at - 1) == 1) || (at >= 2 && beginsCyrillic(text[at - 2]));
}

std::string_view takeFirst(std::string_view& phrases) {
  const std::string_view phrase = phrases.substr(0, phrases.find('|'));
  phrases.remove_prefix(std::min(phrases.size(), phrase.size() + 1));
  return phrase;
}

// Where the phrase ends, if it stands at this place.
size_t endOf(std::string_view phrase, std::string_view text, size_t at) {
  const bool isStem = phrase.ends_with('*');
  if (isStem) phrase.remove_suffix(1);
  if (!text.substr(at).starts_with(phrase) || (letterAt(text, at) > 0 && followsLetter(text, at))) return kNowhere;
  size_t end = at + phrase.size();
  while (isStem && letterAt(text, end) > 0) end += letterAt(text, end);
  return letterAt(text, end) > 0 && followsLetter(text, end) ? kNowhere : end;
}

}  // namespace

bool isOneOf(std::string_view text, std::string_view phrases) {
  while (!phrases.empty()) {
    if (endOf(takeFirst(phrases), text, 0) == text.size()) return true;
  }
  return false;
}

bool takePhrase(std::string& text, std::string_view phrases) {
  while (!phrases.empty()) {
    const std::string_view phrase = takeFirst(phrases);
    for (size_t at = text.find(phrase.front()); at != kNowhere; at = text.find(phrase.front(), at + 1)) {
      size_t end = endOf(phrase, text, at);
      if (end == kNowhere) continue;
      // The point of "max. 1" is an abbreviation's, and that of "max .1" a decimal one.
      const bool isAbbreviated = followsLetter(text, end) && text.compare(std::min(end, text.size()), 1, ".") == 0;
      if (isAbbreviated && (end + 1 == text.size() || text[end + 1] == ' ')) ++end;
      text.replace(at, end - at, " ");
      for (size_t gap = text.find("  "); gap != kNowhere; gap = text.find("  ")) text.erase(gap, 1);
      if (text.ends_with(' ')) text.pop_back();
      if (text.starts_with(' ')) text.erase(0, 1);
      return true;
    }
  }
  return false;
}

bool takeUpperBound(std::string& text) {
  return takePhrase(text,
                    "<=|=<|<|≤|max|maximum|at most|up to|within|less than|or less|under|below|"
                    "не более|не больше|не більше|до|макс*");
}

bool takeLowerBound(std::string& text) {
  return takePhrase(text,
                    ">=|=>|>|≥|min|minimum|at least|more than|or more|over|above|не менее|не меньше|не менше|"
                    "мин|мін|минимум|мінімум");
}

std::string squeezed(std::string_view text) {
  std::string name(text);
  while (takePhrase(name, "®|™")) {
  }
  std::erase_if(name, [](char letter) { return std::string_view(" -_/.,").find(letter) != kNowhere; });
  return name;
}

}  // namespace phasing

#include "core/base/utf8.h"

#include <array>
#include <optional>

namespace phasing {

namespace {

// Nothing for a malformed byte.
std::optional<char32_t> takeLetter(std::string_view& text) {
  constexpr std::array<char32_t, 4> kLeastFor = {0, 0x80, 0x800, 0x10000};
  const auto lead = static_cast<unsigned char>(text.front());
  const size_t following = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : lead >= 0xC0 ? 1 : 0;
  char32_t letter = following == 0 ? lead : lead & (0x3FU >> following);
  bool valid = (lead < 0x80 || following > 0) && lead < 0xF8 && following < text.size();
  for (size_t i = 1; valid && i <= following; ++i) {
    const auto next = static_cast<unsigned char>(text[i]);
    valid = (next & 0xC0U) == 0x80;
    letter = letter << 6U | (next & 0x3FU);
  }
  valid = valid && letter >= kLeastFor[following] && letter <= 0x10FFFF && (letter < 0xD800 || letter > 0xDFFF);
  text.remove_prefix(valid ? following + 1 : 1);
  return valid ? std::optional(letter) : std::nullopt;
}

}  // namespace

void appendLetter(std::string& text, char32_t letter) {
  constexpr std::array<char32_t, 4> kLeadFor = {0, 0xC0, 0xE0, 0xF0};
  unsigned following = letter >= 0x10000 ? 3 : letter >= 0x800 ? 2 : letter >= 0x80 ? 1 : 0;
  text += static_cast<char>(kLeadFor[following] | letter >> (6 * following));
  while (following-- > 0) text += static_cast<char>(0x80U | (letter >> (6 * following) & 0x3FU));
}

bool isUtf8(std::string_view text) {
  while (!text.empty()) {
    if (!takeLetter(text)) return false;
  }
  return true;
}

std::u32string decodeUtf8(std::string_view text) {
  std::u32string letters;
  while (!text.empty()) letters += takeLetter(text).value_or(kReplacementCharacter);
  return letters;
}

std::string encodeUtf8(std::u32string_view letters) {
  std::string text;
  for (const char32_t letter : letters) appendLetter(text, letter);
  return text;
}

}  // namespace phasing

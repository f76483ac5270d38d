#pragma once

#include <string>
#include <string_view>

namespace phasing {

inline constexpr char32_t kReplacementCharacter = 0xFFFD;

// Each malformed byte becomes kReplacementCharacter.
std::u32string decodeUtf8(std::string_view text);
std::string encodeUtf8(std::u32string_view letters);
void appendLetter(std::string& text, char32_t letter);
bool isUtf8(std::string_view text);

}  // namespace phasing

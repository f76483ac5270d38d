#include "core/design/spelling.h"

#include <algorithm>
#include <vector>

#include "core/base/utf8.h"

namespace phasing {
namespace {

bool isAmong(char32_t letter, std::u32string_view letters) { return letters.find(letter) != std::u32string_view::npos; }
bool isWithin(char32_t letter, char32_t first, char32_t last) { return letter >= first && letter <= last; }

// Byte-order marks, soft hyphens, joiners and marks of direction, which come along with pasted text.
bool isInvisible(char32_t letter) {
  return isWithin(letter, 0x200B, 0x200F) || isWithin(letter, 0x202A, 0x202E) || isWithin(letter, 0x2060, 0x2069) ||
         isAmong(letter, U"\u00AD\uFEFF");
}

char32_t plainLetter(char32_t letter) {
  if (isWithin(letter, 0xFF01, 0xFF5E)) letter -= 0xFF01 - '!';  // Full-width forms.
  if (isWithin(letter, 'A', 'Z') || isWithin(letter, 0x410, 0x42F)) return letter + 0x20;
  if (isWithin(letter, 0x400, 0x40F)) return letter + 0x50;
  if (isWithin(letter, '\t', '\r') || isWithin(letter, 0x2000, 0x200A) ||
      isAmong(letter, U"\u0085\u00A0\u1680\u2028\u2029\u202F\u205F\u3000")) {
    return ' ';
  }
  if (isWithin(letter, 0x2010, 0x2015) || isAmong(letter, U"\u2212\uFE63")) return '-';
  if (isAmong(letter, U"\u2032\u2018\u2019\u00B4\u02B9\u02BC")) return '\'';
  if (isAmong(letter, U"\u2033\u201C\u201D\u02BA")) return '"';
  if (isAmong(letter, U"\u00C5\u212B")) return U'å';
  if (isAmong(letter, U"\u00D8\u2205\u2300")) return U'ø';
  if (isAmong(letter, U"\u2266\u2A7D")) return U'≤';
  if (isAmong(letter, U"\u2267\u2A7E")) return U'≥';
  if (isAmong(letter, U"\u22C5\u2219")) return U'·';
  if (isAmong(letter, U"ΔΛΠΣ")) return letter + 0x20;
  if (isAmong(letter, U"\u00BA\u02DA\u2070")) return U'\u00B0';
  if (isAmong(letter, U"\u00B5\u03BC\u039C")) return 'u';
  return isAmong(letter, U"\u2044\u2215") ? '/' : letter;
}

void append(std::u32string& plain, char32_t letter) {
  if (letter == ' ' && (plain.empty() || plain.back() == ' ')) return;
  if (letter == '\'' && !plain.empty() && plain.back() == '\'') {
    plain.back() = '"';
  } else {
    plain += letter;
  }
}

}  // namespace

std::string plainSpelling(std::string_view text) {
  if (text.size() > kLongestValue) return "…";
  constexpr std::u32string_view kFractions = U"¼½¾⅓⅔⅛⅜⅝⅞";
  constexpr std::string_view kSpelledOut = " 1/4  1/2  3/4  1/3  2/3  1/8  3/8  5/8  7/8 ";
  std::u32string plain;
  for (const char32_t letter : decodeUtf8(text)) {
    if (isWithin(letter, ' ', '~')) {  // Nearly every letter, so it is spared the searches below.
      append(plain, isWithin(letter, 'A', 'Z') ? letter + 0x20 : letter);
    } else if (const size_t index = kFractions.find(letter); index != std::u32string_view::npos) {
      for (const char part : kSpelledOut.substr(5 * index, 5)) append(plain, static_cast<unsigned char>(part));
    } else if (letter == U'⁰' && !plain.empty() && isAmong(plain.back(), U"⁰¹²³⁴⁵⁶⁷⁸⁹⁻")) {
      plain += letter;  // A digit of a power. Elsewhere it stands for a degree sign.
    } else if (!isInvisible(letter)) {
      append(plain, plainLetter(letter));
    }
  }
  if (!plain.empty() && plain.back() == ' ') plain.pop_back();
  return encodeUtf8(plain);
}

std::string inOneAlphabet(std::string_view word) {
  constexpr std::u32string_view kLatin = U"acehikmoptx";
  constexpr std::u32string_view kCyrillic = U"асенікмортх";
  std::u32string letters = decodeUtf8(word);
  if (std::any_of(letters.begin(), letters.end(), [](char32_t letter) { return isWithin(letter, 0x430, 0x45F); })) {
    for (char32_t& letter : letters) {
      if (isAmong(letter, kLatin)) letter = kCyrillic[kLatin.find(letter)];
    }
  }
  return encodeUtf8(letters);
}

size_t editDistance(std::string_view first, std::string_view second) {
  const std::string a = plainSpelling(first);
  const std::string b = plainSpelling(second);
  const size_t width = b.size() + 1;
  std::vector<size_t> cost((a.size() + 1) * width);
  for (size_t i = 0; i <= a.size(); ++i) {
    for (size_t j = 0; j <= b.size(); ++j) {
      const size_t at = i * width + j;
      if (i == 0 || j == 0) {
        cost[at] = i + j;
        continue;
      }
      const size_t change = a[i - 1] == b[j - 1] ? 0 : 1;
      cost[at] = std::min(std::min(cost[at - 1], cost[at - width]) + 1, cost[at - width - 1] + change);
      const bool isSwap = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
      if (isSwap) cost[at] = std::min(cost[at], cost[at - 2 * width - 2] + 1);
    }
  }
  return cost.back();
}

}  // namespace phasing

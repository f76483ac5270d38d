#include "core/base/text_file.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>

#include "core/base/scanning.h"
#include "core/base/utf8.h"

namespace phasing {
namespace {

struct Wide {
  size_t bytes;
  bool isBigEndian;
};

// By its mark, or else by where the zeros of its digits and line ends stand.
std::optional<Wide> wideFormOf(std::string_view bytes) {
  std::array<size_t, 4> zeros{};
  const size_t sample = std::min<size_t>(bytes.size(), 4096);
  for (size_t i = 0; i < sample; ++i) zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
  const auto isOften = [&](size_t place) { return zeros[place] > sample / 16; };
  if (isOften(1) && isOften(2) && (isOften(0) != isOften(3))) return Wide{4, isOften(0)};
  if (bytes.starts_with("\xFF\xFE") || (isOften(1) && !isOften(0))) return Wide{2, false};
  if (bytes.starts_with("\xFE\xFF") || (isOften(0) && !isOften(1))) return Wide{2, true};
  return std::nullopt;
}

std::string fromWide(std::string_view bytes, Wide form) {
  std::string text;
  char32_t high = 0;
  for (; bytes.size() >= form.bytes; bytes.remove_prefix(form.bytes)) {
    char32_t unit = 0;
    for (size_t i = 0; i < form.bytes; ++i) {
      unit = unit << 8U | static_cast<unsigned char>(bytes[form.isBigEndian ? i : form.bytes - 1 - i]);
    }
    const bool isSurrogate = unit >= 0xD800 && unit <= 0xDFFF;
    if (isSurrogate && unit >= 0xDC00 && high != 0) {
      appendLetter(text, 0x10000 + ((high - 0xD800) << 10U) + (unit - 0xDC00));
    } else if (!isSurrogate && unit <= 0x10FFFF) {
      appendLetter(text, unit);
    }
    high = isSurrogate && unit < 0xDC00 ? unit : 0;
  }
  return text;
}

enum class CodePage { western, windows, dos, koi8, macintosh };

// Only the letters and signs that a table's headings need. Any other byte is read as Latin-1.
char32_t letterOf(char32_t byte, CodePage page) {
  constexpr std::u16string_view kKoi8 = u"юабцдефгхийклмнопярстужвьызшэщчъ";
  // The bytes of the degree sign and of і, by page.
  constexpr std::array<std::array<char32_t, 2>, 5> kSigns = {
      {{0xA1, 0}, {0xB0, 0xB3}, {0xF8, 0}, {0x9C, 0xA6}, {0xA1, 0xB4}}};
  if (byte < 0x80) return byte;
  const auto [degree, dottedI] = kSigns[static_cast<size_t>(page)];
  if (byte == degree || byte == dottedI) return byte == degree ? U'°' : U'і';
  if (page == CodePage::windows && byte >= 0xC0) return U'А' + (byte - 0xC0);
  if (page == CodePage::dos && byte < 0xB0) return U'А' + (byte - 0x80);
  if (page == CodePage::dos && byte >= 0xE0 && byte < 0xF0) return U'р' + (byte - 0xE0);
  if (page == CodePage::koi8 && byte >= 0xC0) return kKoi8[byte % 32] - (byte >= 0xE0 ? 32 : 0);
  if (page == CodePage::macintosh && byte < 0xA0) return U'А' + (byte - 0x80);
  if (page == CodePage::macintosh && byte >= 0xDF && byte < 0xFF) return byte == 0xDF ? U'я' : U'а' + (byte - 0xE0);
  return byte == 0xF8 ? U'°' : byte;
}

std::string fromCodePage(std::string_view bytes, CodePage page) {
  std::string text;
  for (const char byte : bytes) appendLetter(text, letterOf(static_cast<unsigned char>(byte), page));
  return text;
}

// The page that makes the most of the words that head a table.
CodePage likeliestPage(std::string_view bytes) {
  auto best = CodePage::western;
  int most = 0;
  for (const CodePage page : {CodePage::windows, CodePage::dos, CodePage::koi8, CodePage::macintosh}) {
    const std::string text = fromCodePage(bytes.substr(0, 16384), page);
    int score = 0;
    for (const char* word : {"астот", "Частот", "ЧАСТОТ", "фаз", "Фаз", "ФАЗ", "Гц", "дБ"}) {
      score += text.find(word) != std::string::npos ? 1 : 0;
    }
    if (score > most) best = page;
    most = std::max(most, score);
  }
  return best;
}

bool takeSign(std::string_view& text) {
  const bool isNegative = text.starts_with('-');
  if (isNegative || text.starts_with('+')) text.remove_prefix(1);
  return isNegative;
}

}  // namespace

std::optional<std::string> decodedText(std::string_view bytes) {
  constexpr std::string_view kMark = "\xEF\xBB\xBF";
  const std::optional<Wide> wide = wideFormOf(bytes);
  if (!wide && bytes.starts_with(kMark)) bytes.remove_prefix(kMark.size());
  std::string text = wide            ? fromWide(bytes, *wide)
                     : isUtf8(bytes) ? std::string(bytes)
                                     : fromCodePage(bytes, likeliestPage(bytes));
  while (text.starts_with(kMark)) text.erase(0, kMark.size());
  // DOS ends a file with Ctrl-Z, and some instruments pad it with zeros.
  text.erase(text.find_last_not_of(std::string_view("\x1A\0", 2)) + 1);
  if (text.find('\0') != std::string::npos) return std::nullopt;
  return text;
}

std::optional<std::string_view> Lines::next() {
  if (rest_.empty()) return std::nullopt;
  size_t end = 0;
  while (end < rest_.size() && rest_[end] != '\n' && rest_[end] != '\r') ++end;
  const std::string_view line = rest_.substr(0, end);
  rest_.remove_prefix(std::min(rest_.size(), end + (rest_.substr(end).starts_with("\r\n") ? 2 : 1)));
  ++number_;
  return line;
}

std::string_view trimmed(std::string_view text) {
  const auto isBlank = [](char letter) { return static_cast<unsigned char>(letter) <= ' '; };
  while (!text.empty() && isBlank(text.front())) text.remove_prefix(1);
  while (!text.empty() && isBlank(text.back())) text.remove_suffix(1);
  return text;
}

std::optional<double> plainNumber(std::string_view text, int shift) {
  constexpr uint64_t kMostDigits = 100'000'000'000'000'000;
  constexpr int kMostPower = 9999;
  const bool isNegative = takeSign(text);
  uint64_t digits = 0;
  int64_t power = shift;
  bool hasDigit = false;
  bool hasPoint = false;
  for (; !text.empty(); text.remove_prefix(1)) {
    if ((text.front() == '.' || text.front() == ',') && !hasPoint) {
      hasPoint = true;
      continue;
    }
    if (!isDigit(text.front())) break;
    hasDigit = true;
    const bool isKept = digits < kMostDigits;
    if (isKept) digits = 10 * digits + static_cast<uint64_t>(text.front() - '0');
    power += (isKept ? 0 : 1) - (hasPoint ? 1 : 0);
  }
  if (text.size() > 1 && std::string_view("eEdD").find(text.front()) != std::string_view::npos) {
    text.remove_prefix(1);
    const int sign = takeSign(text) ? -1 : 1;
    int exponent = 0;
    hasDigit = hasDigit && !text.empty();
    for (; !text.empty() && isDigit(text.front()); text.remove_prefix(1)) {
      exponent = std::min(10 * exponent + (text.front() - '0'), kMostPower);
    }
    power += sign * exponent;
  }
  if (!hasDigit || !text.empty()) return std::nullopt;
  // With no zeros at its end an everyday number is exact, and so is its power of ten.
  for (; digits > 0 && digits % 10 == 0; digits /= 10) ++power;
  const double scale = std::pow(10.0, static_cast<double>(std::abs(power)));
  const double size = digits == 0 ? 0
                      : power < 0 ? static_cast<double>(digits) / scale
                                  : static_cast<double>(digits) * scale;
  return std::isfinite(size) ? std::optional(isNegative ? -size : size) : std::nullopt;
}

}  // namespace phasing

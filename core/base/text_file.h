// Text as instruments and spreadsheets save it.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace phasing {

// Into UTF-8, from that, UTF-16, UTF-32, or a Western or Cyrillic code page, with or without a byte-order mark.
// Nothing where the bytes are not text.
std::optional<std::string> decodedText(std::string_view bytes);

// With any line ends.
class Lines {
 public:
  explicit Lines(std::string_view text) : rest_(text) {}

  std::optional<std::string_view> next();

  // Of the last one, from 1.
  [[nodiscard]] size_t number() const { return number_; }

 private:
  std::string_view rest_;
  size_t number_ = 0;
};

std::string_view trimmed(std::string_view text);

// A sign, digits with a decimal point or comma, and an exponent, times 10^shift. It is quick, and right to an ulp or
// two. Nothing for any other text, or for a number that is not finite.
std::optional<double> plainNumber(std::string_view text, int shift = 0);

}  // namespace phasing

// One unsigned number as people write it: "28.8", "28,8", "1e-4", "5×10⁻³", "10 368", "1,234.5", "3/4", "1 1/8".
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace phasing {

// digits × 10^exponent / denominator. A unit shifts the exponent, so "2.88 cm" is the same double as 28.8.
struct Numeral {
  std::string digits;
  int exponent = 0;
  double denominator = 1;
  bool isFraction = false;
  bool mayBeThousands = false;  // A lone comma before three digits, read here as a decimal one.

  [[nodiscard]] double value(int shift = 0) const;
};

// Takes the numeral off the front of a text in plain spelling. Nothing where that is not a well-formed one.
std::optional<Numeral> takeNumeral(std::string_view& text);

}  // namespace phasing

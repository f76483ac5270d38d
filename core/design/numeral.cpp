#include "core/design/numeral.h"

#include <algorithm>
#include <array>

#include "core/base/decimal.h"
#include "core/base/scanning.h"

namespace phasing {
namespace {

std::string_view takeRun(std::string_view& text, std::string_view letters) {
  const std::string_view run = text.substr(0, text.find_first_not_of(letters));
  text.remove_prefix(run.size());
  return run;
}

std::optional<Numeral> takeFraction(std::string_view& text) {
  std::string_view rest = text;
  std::string_view whole;
  std::string_view above = takeRun(rest, kDecimalDigits);
  const size_t gap = takeRun(rest, " -").size();
  if (above.empty() || gap > 3) return std::nullopt;
  if (!rest.starts_with('/')) {
    whole = above;
    above = takeRun(rest, kDecimalDigits);
  } else if (gap > 0 && text.substr(above.size(), 2) != " /") {
    return std::nullopt;
  }
  const std::string_view bar = takeRun(rest, " /");
  const std::string_view below = takeRun(rest, kDecimalDigits);
  const double denominator = fromDigits(below);
  if (above.empty() || std::count(bar.begin(), bar.end(), '/') != 1 || denominator == 0) return std::nullopt;
  if (std::max(std::max(whole.size(), above.size()), below.size()) > 4) return std::nullopt;
  if (!whole.empty() && fromDigits(above) >= denominator) return std::nullopt;
  text = rest;
  return Numeral{std::to_string(static_cast<int>(fromDigits(whole) * denominator + fromDigits(above))), 0, denominator,
                 true};
}

// True where `mark` stands at every fourth place from `first` on, and all else is a digit.
bool isGrouped(std::string_view part, size_t first, char mark) {
  for (size_t i = 0; i < part.size(); ++i) {
    const bool isMarkPlace = i >= first && (i - first) % 4 == 0;
    if (isMarkPlace ? part[i] != mark : kDecimalDigits.find(part[i]) == kNowhere) return false;
  }
  return true;
}

bool hasThousands(std::string_view whole) {
  const size_t first = whole.find_first_not_of(kDecimalDigits);
  return first >= 1 && first <= 3 && whole[0] != '0' && whole.size() % 4 == first &&
         isGrouped(whole, first, whole[first]);
}

std::optional<Numeral> decimalIn(std::string_view run) {
  // The last point or comma is the decimal one, unless it is one of several.
  size_t point = run.find_last_of(".,");
  if (point != kNowhere && run.find(run[point]) != point) point = kNowhere;
  const std::string_view whole = run.substr(0, point);
  const std::string_view decimals = point == kNowhere ? "" : run.substr(point + 1);
  if (whole.find_first_not_of(kDecimalDigits) != kNowhere && !hasThousands(whole)) return std::nullopt;
  if (decimals.find(' ') != kNowhere && !isGrouped(decimals, 3, ' ')) return std::nullopt;

  Numeral numeral;
  for (size_t i = 0; i < run.size(); ++i) {
    if (kDecimalDigits.find(run[i]) == kNowhere) continue;
    numeral.digits += run[i];
    if (i > point) --numeral.exponent;
  }
  numeral.mayBeThousands = point != kNowhere && run[point] == ',' && hasThousands(run);
  return numeral.digits.empty() ? std::nullopt : std::optional(numeral);
}

bool take(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

std::string takeRaisedDigits(std::string_view& text) {
  constexpr std::array<std::string_view, 10> kRaised = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
  std::string digits;
  for (size_t before = kNowhere; before != digits.size();) {
    before = digits.size();
    for (size_t digit = 0; digit < kRaised.size(); ++digit) {
      if (take(text, kRaised[digit])) digits += kDecimalDigits[digit];
    }
  }
  return digits;
}

// "10^-3", "10**(-3)" or "10⁻³". After a times sign also "10-3", which is how a raised power is pasted.
std::optional<int> takePowerOfTen(std::string_view& text, bool isFactor) {
  std::string_view rest = text;
  if (!take(rest, "10")) return std::nullopt;
  bool isNegative = false;
  std::string digits;
  if (take(rest, "^") || take(rest, "**") || (isFactor && rest.starts_with('-'))) {
    const std::string_view closing = take(rest, "(") ? ")" : take(rest, "{") ? "}" : "";
    isNegative = !take(rest, "+") && take(rest, "-");
    digits = takeRun(rest, kDecimalDigits);
    if (!take(rest, closing)) return std::nullopt;
  } else {
    isNegative = !take(rest, "⁺") && take(rest, "⁻");
    digits = takeRaisedDigits(rest);
  }
  if (digits.empty()) return std::nullopt;
  text = rest;
  return (isNegative ? -1 : 1) * static_cast<int>(std::min(fromDigits(digits), 9999.0));
}

std::optional<int> takeFactorOfTen(std::string_view& text) {
  std::string_view rest = text;
  if (!take(rest, "×") && !take(rest, "x") && !take(rest, "х") && !take(rest, "*") && !take(rest, "·")) {
    return std::nullopt;
  }
  take(rest, " ");
  const std::optional<int> power = takePowerOfTen(rest, true);
  if (power) text = rest;
  return power;
}

}  // namespace

double Numeral::value(int shift) const { return fromDigits(digits, exponent + shift) / denominator; }

std::optional<Numeral> takeNumeral(std::string_view& text) {
  if (std::optional<Numeral> fraction = takeFraction(text)) return fraction;
  if (const std::optional<int> power = takePowerOfTen(text, false)) return Numeral{"1", *power};
  std::string_view run = takeRun(text, "0123456789., ");
  const bool endsInSpace = run.ends_with(' ');
  if (endsInSpace) run.remove_suffix(1);
  std::optional<Numeral> numeral = decimalIn(run);
  if (const std::optional<int> power = numeral ? takeFactorOfTen(text) : std::nullopt) {
    numeral->exponent += *power;
    numeral->mayBeThousands = false;
    return numeral;
  }
  if (!numeral || endsInSpace || !text.starts_with('e')) return numeral;

  text.remove_prefix(1);
  const std::string_view sign = takeRun(text, "+-");
  const std::string_view digits = takeRun(text, kDecimalDigits);
  if (sign.size() > 1 || digits.empty()) return std::nullopt;
  numeral->exponent += (sign == "-" ? -1 : 1) * static_cast<int>(std::min(fromDigits(digits), 9999.0));
  numeral->mayBeThousands = false;
  return numeral;
}

}  // namespace phasing

#include "core/base/decimal.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <optional>

namespace phasing {
namespace {

// A double holds these powers of ten exactly, and any 15 digits. One product or quotient of the two is then correctly
// rounded (Clinger, 1990).
constexpr int kExactDigits = 15;
constexpr int kLastPower = 22;
constexpr auto kPowers = [] {
  std::array<double, kLastPower + 1> powers{1};
  for (size_t i = 1; i < powers.size(); ++i) powers[i] = 10 * powers[i - 1];
  return powers;
}();

double tenTo(int exponent) { return kPowers[static_cast<size_t>(exponent)]; }

// A size, in units of its last decimal.
struct Rounded {
  double units;
  int decimals;
};

// Nothing where the product is too near a tie to tell which way it goes.
std::optional<Rounded> toDecimals(double value, int decimals) {
  if (decimals < 0 || decimals > kLastPower) return std::nullopt;
  const double scaled = std::abs(value) * tenTo(decimals);
  const double units = std::floor(scaled + 0.5);
  const bool isSure = units < tenTo(kExactDigits) && 0.5 - std::abs(scaled - units) > 0x1p-52 * scaled;
  return isSure ? std::optional(Rounded{units, decimals}) : std::nullopt;
}

// Nothing where %g might use an exponent.
std::optional<Rounded> toDigits(double value, int digits) {
  if (value == 0) return Rounded{0, 0};
  if (!(std::abs(value) >= 1e-4) || digits < 1 || digits > kExactDigits) return std::nullopt;
  int decimals = 0;
  while (std::abs(value) * tenTo(decimals) < tenTo(digits - 1)) ++decimals;
  const std::optional<Rounded> rounded = toDecimals(value, decimals);
  return rounded && rounded->units < tenTo(digits) ? rounded : std::nullopt;
}

std::string written(bool isNegative, Rounded size, bool keepsZeros) {
  auto rest = static_cast<uint64_t>(size.units);
  for (; !keepsZeros && size.decimals > 0 && rest % 10 == 0; rest /= 10) --size.decimals;
  std::array<char, 32> buffer{};
  char* const end = buffer.data() + buffer.size();
  char* first = end;
  for (int place = 0; rest > 0 || place <= size.decimals; ++place, rest /= 10) {
    if (place == size.decimals && place > 0) *--first = '.';
    *--first = static_cast<char>('0' + rest % 10);
  }
  if (isNegative) *--first = '-';
  return {first, static_cast<size_t>(end - first)};
}

std::string printed(const char* format, int precision, double value) {
  std::array<char, 64> buffer{};
  std::snprintf(buffer.data(), buffer.size(), format, precision, value);
  return buffer.data();
}

std::string withPoint(std::string text) {
  std::replace(text.begin(), text.end(), ',', '.');
  return text;
}

}  // namespace

std::string withDecimals(double value, int decimals) {
  const std::optional<Rounded> size = toDecimals(value, decimals);
  return size ? written(std::signbit(value), *size, true) : withPoint(printed("%.*f", decimals, value));
}

std::string withDigits(double value, int digits) {
  const std::optional<Rounded> size = toDigits(value, digits);
  return size ? written(std::signbit(value), *size, false) : withPoint(printed("%.*g", digits, value));
}

double roundToDigits(double value, int digits) {
  const std::optional<Rounded> size = toDigits(value, digits);
  return size ? std::copysign(size->units / tenTo(size->decimals), value)
              : std::strtod(printed("%.*g", digits, value).c_str(), nullptr);
}

double fromDigits(std::string_view digits, int exponent) {
  if (digits.size() > kExactDigits || std::abs(exponent) > kLastPower) {
    // With no decimal point in the text, the locale has no say.
    return std::strtod((std::string(digits) + 'e' + std::to_string(exponent)).c_str(), nullptr);
  }
  double whole = 0;
  for (const char digit : digits) whole = 10 * whole + (digit - '0');
  return exponent < 0 ? whole / tenTo(-exponent) : whole * tenTo(exponent);
}

}  // namespace phasing

#include "core/base/format.h"

#include <algorithm>
#include <cmath>

#include "core/base/utf8.h"

namespace phasing {
namespace {

std::string forPeople(double value, std::string (*print)(double, int), int precision) {
  if (std::isnan(value)) return "—";
  const std::string size = std::isinf(value) ? "∞" : print(std::abs(value), precision);
  const bool isZero = size.find_first_not_of("0.") == std::string::npos;
  return value < 0 && !isZero ? "−" + size : size;
}

}  // namespace

std::string exact(double value) {
  int digits = 15;
  while (digits < 17 && roundToDigits(value, digits) != value) ++digits;
  return withDigits(value, digits);
}

std::string fixed(double value, int decimals) {
  return std::abs(value) >= 1e12 ? forPeople(value, withDigits, 4) : forPeople(value, withDecimals, decimals);
}

std::string significant(double value, int digits) {
  return std::abs(value) >= std::pow(10.0, digits) - 0.5 ? fixed(value, 0) : forPeople(value, withDigits, digits);
}

std::string percent(double share, int decimals) {
  return std::isfinite(share) ? fixed(100 * share, decimals) + "%" : "—";
}

int decimalsWithin(double error, int wanted) {
  return error > 0 ? static_cast<int>(std::clamp<double>(std::floor(-std::log10(error)), 0, wanted)) : wanted;
}

std::string shareText(double share, double error) {
  constexpr int kMostDecimals = 4;  // One part in a million.
  const double fromEnd = 100 * std::min(share, 1 - share);
  if (!(fromEnd > 0)) return percent(share, 0);
  const int supported = decimalsWithin(100 * error, kMostDecimals);
  const double lastDigit = std::pow(10.0, -supported);
  if (fromEnd < lastDigit / 2) {
    return share > 0.5 ? ">\u00A0" + percent(1 - lastDigit / 100, supported)
                       : "<\u00A0" + percent(lastDigit / 100, supported);
  }
  const int needed = fromEnd < 0.1 ? static_cast<int>(std::ceil(-std::log10(fromEnd))) : 1;
  return percent(share, std::min(needed, supported));
}

std::string smallShare(double share) {
  return share >= 1e-3 ? significant(100 * share, 3) + "%" : significant(roundToDigits(1e6 * share, 2), 4) + " ppm";
}

std::string inQuotes(std::string_view text) {
  constexpr size_t kLongest = 40;
  const std::u32string letters = decodeUtf8(text.substr(0, 4 * kLongest + 4));
  return "“" + encodeUtf8(letters.substr(0, kLongest)) + (letters.size() > kLongest ? "…”" : "”");
}

}  // namespace phasing

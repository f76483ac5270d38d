#include "core/base/format.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>

#include "core/base/utf8.h"

namespace phasing {
namespace {

std::string printed(const char* format, int precision, double value) {
  std::array<char, 64> buffer{};
  std::snprintf(buffer.data(), buffer.size(), format, precision, value);
  return buffer.data();
}

std::string withPoint(std::string text) {
  std::replace(text.begin(), text.end(), ',', '.');
  return text;
}

std::string forPeople(double value, const char* format, int precision) {
  if (std::isnan(value)) return "—";
  const std::string size = std::isinf(value) ? "∞" : withPoint(printed(format, precision, std::abs(value)));
  const bool isZero = size.find_first_not_of("0.") == std::string::npos;
  return value < 0 && !isZero ? "−" + size : size;
}

}  // namespace

std::string exact(double value) {
  std::string text;
  for (int digits = 15; digits <= 17; ++digits) {
    text = printed("%.*g", digits, value);
    if (std::strtod(text.c_str(), nullptr) == value) break;
  }
  return withPoint(text);
}

std::string fixed(double value, int decimals) {
  return std::abs(value) >= 1e12 ? forPeople(value, "%.*g", 4) : forPeople(value, "%.*f", decimals);
}

std::string significant(double value, int digits) {
  return std::abs(value) >= std::pow(10.0, digits) - 0.5 ? fixed(value, 0) : forPeople(value, "%.*g", digits);
}

std::string percent(double share, int decimals) {
  return std::isfinite(share) ? fixed(100 * share, decimals) + "%" : "—";
}

std::string smallShare(double share) {
  return share >= 1e-3 ? significant(100 * share, 3) + "%" : significant(roundToDigits(1e6 * share, 2), 4) + " ppm";
}

double roundToDigits(double value, int digits) { return std::strtod(printed("%.*g", digits, value).c_str(), nullptr); }

std::string inQuotes(std::string_view text) {
  constexpr size_t kLongest = 40;
  const std::u32string letters = decodeUtf8(text.substr(0, 4 * kLongest + 4));
  return "“" + encodeUtf8(letters.substr(0, kLongest)) + (letters.size() > kLongest ? "…”" : "”");
}

}  // namespace phasing

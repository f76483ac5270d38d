// The short cuts against the C library.
#include "core/base/decimal.h"

#include <gtest/gtest.h>

#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <vector>

#include "core/math/constants.h"
#include "core/math/random.h"

namespace phasing {
namespace {

std::string printed(const char* format, int precision, double value) {
  std::array<char, 64> buffer{};
  std::snprintf(buffer.data(), buffer.size(), format, precision, value);
  return buffer.data();
}

// Ties, powers of ten and short decimals, each with its neighbours.
std::vector<double> awkwardNumbers() {
  std::vector<double> centres = {0, 0.5, 1.5, 2.5, 0.125, 0.375, 1.005, 9.995, 99999.5, 0.00099995};
  for (int exponent = -8; exponent <= 18; ++exponent) centres.push_back(std::pow(10.0, exponent));
  SplitMix random(1);
  for (int i = 0; i < 600; ++i) {
    const auto digits = static_cast<double>(random.next() >> (11 + random.next() % 50));
    centres.push_back((digits + (i % 2 == 0 ? 0.5 : 0)) / std::pow(10.0, static_cast<double>(random.next() % 18)));
  }
  std::vector<double> numbers;
  for (const double centre : centres) {
    numbers.insert(numbers.end(), {centre, -centre, std::nextafter(centre, 0), std::nextafter(centre, kInfinity)});
  }
  return numbers;
}

TEST(Decimals, ArePrintedAndRoundedAsTheLibraryDoes) {
  for (const double value : awkwardNumbers()) {
    for (int count = 1; count <= 17; ++count) {
      const std::string expected = printed("%.*g", count, value);
      ASSERT_EQ(withDigits(value, count), expected) << printed("%.*g", 17, value) << " to " << count;
      ASSERT_EQ(roundToDigits(value, count), std::strtod(expected.c_str(), nullptr)) << expected;
      ASSERT_EQ(withDecimals(value, count - 1), printed("%.*f", count - 1, value));
    }
  }
}

TEST(Decimals, AreReadAsTheLibraryDoes) {
  SplitMix random(2);
  for (int i = 0; i < 5000; ++i) {
    const std::string digits = std::to_string(random.next() >> (random.next() % 64));
    const int exponent = static_cast<int>(random.next() % 61) - 30;
    const std::string text = digits + 'e' + std::to_string(exponent);
    ASSERT_EQ(fromDigits(digits, exponent), std::strtod(text.c_str(), nullptr)) << text;
  }
}

}  // namespace
}  // namespace phasing

// Decimal digits to and from a double, with the C library's results. Everyday numbers take a short cut, since
// WebAssembly's C library converts in emulated quadruple precision, and a frame of the page has hundreds of numbers.
#pragma once

#include <string>
#include <string_view>

namespace phasing {

// As printf's %.*f and %.*g, with a decimal point whatever the locale.
std::string withDecimals(double value, int decimals);
std::string withDigits(double value, int digits);

double roundToDigits(double value, int digits);

// digits × 10^exponent, correctly rounded.
double fromDigits(std::string_view digits, int exponent = 0);

}  // namespace phasing

// Numbers as text, with a decimal point whatever the locale.
#pragma once

#include <string>
#include <string_view>

#include "core/base/decimal.h"

namespace phasing {

// The shortest text that reads back as the same double.
std::string exact(double value);

// For people: a true minus sign, "∞" for an infinite value and "—" for an undefined one.
std::string fixed(double value, int decimals);
std::string significant(double value, int digits = 4);
std::string percent(double share, int decimals = 1);

// The most decimals, up to `wanted`, whose last is not smaller than the error.
int decimalsWithin(double error, int wanted);

// In %, with the decimals that its error supports and enough to tell it from all and from none. Where the error
// hides the difference it is a bound, such as "> 99.9%".
std::string shareText(double share, double error = 0);

// A small share, in % or in parts per million, to two or three digits.
std::string smallShare(double share);

// A user's text in quotes, cut short when it is long.
std::string inQuotes(std::string_view text);

}  // namespace phasing

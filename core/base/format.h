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

// A small share, in % or in parts per million, to two or three digits.
std::string smallShare(double share);

// A user's text in quotes, cut short when it is long.
std::string inQuotes(std::string_view text);

}  // namespace phasing

// The many ways that people spell one thing.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace phasing {

// No number or word of a design needs more bytes than this.
inline constexpr size_t kLongestValue = 400;

// In lower case and trimmed, with one form each of space, minus, prime, degree sign and micro ("u"), and with "½" as
// " 1/2". A text of more than kLongestValue bytes gives "…", which means nothing.
std::string plainSpelling(std::string_view text);

// For a word in plain spelling. Where it has a Cyrillic letter, the Latin ones that look Cyrillic become so.
std::string inOneAlphabet(std::string_view word);

// How many letters must be added, dropped, changed or swapped to make one text the other, whatever their case.
size_t editDistance(std::string_view first, std::string_view second);

}  // namespace phasing

// The words that people write around a number. Every text here is in plain spelling.
//
// A list of phrases is written "max|at most|максим*". A closing * stands for any further letters.
#pragma once

#include <string>
#include <string_view>

namespace phasing {

bool isOneOf(std::string_view text, std::string_view phrases);

// Takes out the first of the phrases that stands anywhere in the text, other than inside a word.
bool takePhrase(std::string& text, std::string_view phrases);

// "<", "≤", "max" and the like.
bool takeUpperBound(std::string& text);
bool takeLowerBound(std::string& text);

// Without spaces and punctuation, so that "RT/duroid 5880" and "rt-duroid5880" are one name.
std::string squeezed(std::string_view text);

}  // namespace phasing

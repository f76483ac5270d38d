#include "core/network/touchstone.h"

#include "core/base/format.h"

namespace phasing {

std::string touchstoneOf(const Network& network, std::string_view notes) {
  constexpr int kDigits = 12;
  std::string text = "! ";
  for (const char letter : notes) {
    text += letter == '\n' ? "\n! " : std::string(1, letter >= ' ' && letter <= '~' ? letter : '?');
  }
  text +=
      "\n! The ports are x in, y in, x out and y out: the fundamental modes of the feeds, normalised to power."
      "\n! The 50 ohms stand for each mode's own impedance. Do not renormalise."
      "\n# GHz S RI R 50\n";
  for (size_t point = 0; point < network.frequencies.size(); ++point) {
    text += exact(network.frequencies[point]);
    for (size_t row = 0; row < 4; ++row) {
      for (size_t column = 0; column < 4; ++column) {
        const Complex value = network.parts[point].at(row, column);
        text += ' ' + withDigits(value.real() + 0.0, kDigits) + ' ' + withDigits(value.imag() + 0.0, kDigits);
      }
      text += '\n';
    }
  }
  return text;
}

}  // namespace phasing

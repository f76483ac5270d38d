// S-parameters against frequency, and their text in Touchstone 1.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/network/four_port.h"

namespace phasing {

struct Network {
  std::vector<double> frequencies;  // In GHz, rising.
  std::vector<FourPort> parts;      // One for each.
};

// For a file named *.s4p. Each line of `notes` becomes a comment, in ASCII.
std::string touchstoneOf(const Network& network, std::string_view notes);

}  // namespace phasing

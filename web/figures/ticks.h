// Round numbers along an axis.
#pragma once

#include <string>
#include <vector>

#include "web/figures/figure.h"

namespace phasing {

struct Tick {
  double value;
  std::string label;
};

// The least of 1, 2 and 5 times a power of ten that is at least `rough`.
double roundStep(double rough);

// The decimals that tell steps of this size apart.
int decimalsFor(double step);

// No more than `most` + 1 of them.
std::vector<Tick> ticksOf(const Axis& axis, double most);

// A count in groups of three digits.
std::string grouped(double count);

}  // namespace phasing

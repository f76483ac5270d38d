// The higher modes of a whole part: its uniform length, all along its tapers, and its feeds.
#pragma once

#include <initializer_list>
#include <optional>

#include "core/sections/section.h"

namespace phasing {

// The one with the longest cutoff wavelength, or the earliest of such.
HigherMode firstOf(std::initializer_list<HigherMode> modes);

struct PlacedMode {
  HigherMode mode;
  double uniformCutoff;  // Of the first such mode in the uniform length alone.
};

enum class Modes { all, excited };

// The one with the longest cutoff wavelength anywhere in the part, whether it propagates or not. A feed counts where
// the numbers give one.
std::optional<PlacedMode> firstHigherMode(const SectionType& type, const Numbers& numbers, Modes modes = Modes::all);

}  // namespace phasing

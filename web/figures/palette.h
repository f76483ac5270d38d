// Colours and line styles by meaning, so that each thing looks the same everywhere.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace phasing {

struct Colour {
  uint32_t rgb = 0;
  float opacity = 1;
};

enum class Ink {
  ground,
  card,
  grid,
  border,
  text,
  muted,
  exact,  // Also the page's one accent.
  onExact,
  paper,
  limit,
  pinned,
  error,
  errorGround,
  caution,
  cautionGround,
  tint1,  // Ever stronger shades of the accent.
  tint2,
  tint3,
  term1,
  term2,
  term3,
  term4,
  count,
};

enum class Dash { solid, dashed, dotted, dashDot, longDash };

// No two curves differ by colour alone.
Dash dashOf(Ink ink);

// Lengths on and off, in line widths.
std::array<float, 4> patternOf(Dash dash);

enum class Theme { light, dark, presenter };

Colour colourOf(Theme theme, Ink ink, float opacity = 1);

// A scale that is even in lightness, from 0 to 1.
Colour heatColour(Theme theme, double level);

}  // namespace phasing

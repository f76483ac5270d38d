#include "web/figures/palette.h"

#include <algorithm>
#include <cmath>

namespace phasing {
namespace {

// Light, dark and presenter, in the order of Ink. The hues of exact, paper and limit follow Okabe and Ito's set.
constexpr std::array<std::array<uint32_t, 3>, static_cast<size_t>(Ink::count)> kColours = {{
    {0xF3F5F8, 0x11151B, 0xFFFFFF},  // ground
    {0xFFFFFF, 0x1B212A, 0xFFFFFF},  // card
    {0xE1E6EC, 0x2F3845, 0xC9CFD6},  // grid
    {0x7F8A97, 0x748192, 0x4A525C},  // border
    {0x17202B, 0xE9EDF2, 0x000000},  // text
    {0x525E6C, 0xA6B1BF, 0x333A42},  // muted
    {0x0B5FC0, 0x72B4FF, 0x004FB0},  // exact
    {0xFFFFFF, 0x0B1320, 0xFFFFFF},  // onExact
    {0xB04A00, 0xFFA552, 0xA84300},  // paper
    {0x00745A, 0x45D0A5, 0x006B50},  // limit
    {0x5F6670, 0xB4BAC4, 0x4A4F57},  // pinned
    {0xB3261E, 0xFF9B93, 0xA01510},  // error
    {0xFDEEEC, 0x3A1E1E, 0xFDEEEC},  // errorGround
    {0x694A00, 0xF3D383, 0x573C00},  // caution
    {0xFFF3D1, 0x362D14, 0xFFF0C4},  // cautionGround
    {0xE5EFFB, 0x202F44, 0xDFEBFB},  // tint1
    {0xBFD8F5, 0x294669, 0xB4D1F5},  // tint2
    {0x86B4EA, 0x3A6BA3, 0x78ABEA},  // tint3
    {0x8A3FA3, 0xD5A0EE, 0x7C2C98},  // term1
    {0x766300, 0xD9C95A, 0x6B5900},  // term2
    {0xB02E68, 0xFF92BF, 0xA31C59},  // term3
    {0x3F4955, 0xC9D1DB, 0x222222},  // term4
}};

}  // namespace

Dash dashOf(Ink ink) {
  switch (ink) {
    case Ink::paper:
      return Dash::dashed;
    case Ink::limit:
    case Ink::term4:
      return Dash::dotted;
    case Ink::pinned:
    case Ink::term3:
      return Dash::dashDot;
    case Ink::term2:
      return Dash::longDash;
    default:
      return Dash::solid;
  }
}

std::array<float, 4> patternOf(Dash dash) {
  constexpr std::array<std::array<float, 4>, 5> kPatterns = {
      {{1, 0, 1, 0}, {3.5F, 2, 3.5F, 2}, {1.2F, 1.4F, 1.2F, 1.4F}, {4.5F, 1.5F, 1.2F, 1.5F}, {7, 2, 7, 2}}};
  return kPatterns[static_cast<size_t>(dash)];
}

Colour colourOf(Theme theme, Ink ink, float opacity) {
  return {kColours[static_cast<size_t>(ink)][static_cast<size_t>(theme)], opacity};
}

Colour heatColour(Theme theme, double level) {
  // It stays near the ground's lightness, so that the curves over it keep their contrast.
  const uint32_t from = theme == Theme::dark ? 0x1C2A3D : 0xF0F6FE;
  const uint32_t to = theme == Theme::dark ? 0x3F79BD : 0x5E9BE2;
  uint32_t rgb = 0;
  for (const unsigned shift : {0U, 8U, 16U}) {
    const double channel = std::lerp(from >> shift & 0xFFU, to >> shift & 0xFFU, std::clamp(level, 0.0, 1.0));
    rgb |= static_cast<uint32_t>(channel) << shift;
  }
  return {rgb};
}

}  // namespace phasing

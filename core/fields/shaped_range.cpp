// The shapes and sizes that shaped_guide.h can vouch for.
#include <algorithm>
#include <cmath>

#include "core/base/format.h"
#include "core/fields/refinement.h"
#include "core/fields/shaped_guide.h"
#include "core/fields/shaped_uniform.h"

namespace phasing::fields {
namespace {

using Wall = CrossSection::Wall;
using Kind = ShapedMesh::Kind;

// In wavelengths. A wider feed carries modes that its absorbing slices are not tuned to.
constexpr double kWidest = 1.5;

// Over the size at cutoff. Nearer than this, the coarse grid may put the feed's mode on the wrong side of it.
constexpr double kCutoffMargin = 1.005;

// In wavelengths. The error of the phase grows as the length, and the work as the taper.
constexpr double kLongestShapedMiddle = 100;
constexpr double kLongestShapedTaper = 10;

// In wavelengths. A shorter taper shears the cells until they lock.
constexpr double kShortestTaper = 0.05;

// Beyond these the field varies within a card faster than the grids can follow.
constexpr double kMostPermittivity = 40;
constexpr double kMostLossTangent = 1;

// Sizes that are meant to be equal may have been rounded differently.
bool isSame(double a, double b) { return std::abs(a - b) <= 1e-9 * std::abs(b); }

bool isSound(const CrossSection& section) {
  const Insert& insert = section.insert;
  return section.flat > 0 && insert.halfWidth >= 0 && insert.from >= 0 && insert.to >= 0;
}

bool reaches(double height, const CrossSection& section) {
  return height >= section.halfHeight || isSame(height, section.halfHeight);
}

bool hasArea(const CrossSection& section) {
  const Insert& insert = section.insert;
  return insert.halfWidth > 0 && insert.to > insert.from && !reaches(insert.from, section);
}

bool hasGrid(const ShapedGuide& guide) {
  const CrossSection& mouth = guide.mouth;
  const CrossSection& middle = guide.middle;
  if (!isSound(mouth) || !isSound(middle) || mouth.wall != middle.wall) return false;
  if (hasArea(mouth) || !reaches(mouth.flat, mouth)) return false;
  if (mouth.wall != Wall::rectangle && !isSame(mouth.halfWidth, mouth.halfHeight)) return false;
  const bool isFull = middle.insert.from == 0 && reaches(middle.insert.to, middle);
  switch (ShapedMesh::kindOf(guide)) {
    case Kind::flat:
    case Kind::crossed:
      return !hasArea(middle);
    case Kind::ridge:
      return middle.wall == Wall::rectangle && middle.insert.from > 0;
    case Kind::pointedCard:
      return isFull && isSame(middle.insert.to, middle.halfHeight);
    case Kind::notchedCard:
      return isFull && isSame(mouth.insert.from, mouth.halfHeight);
    case Kind::card:
      return isFull || middle.insert.halfWidth == 0 || middle.insert.to == 0;
  }
  return false;
}

std::optional<Problem> checkNumber(const char* field, double value, double least, double most) {
  if (value >= least && value <= most) return std::nullopt;
  return Problem{field, "{0} is outside the range of the full-wave model, {1} to {2}."_t(
                            significant(value, 6), significant(least), significant(most))};
}

// A rectangle's sides, a circle's diameter, or the side of a square on its corner.
std::optional<Problem> checkWall(const CrossSection& section, double wavelength) {
  const bool isRegular = section.wall != Wall::rectangle && isSame(section.halfWidth, section.halfHeight);
  const bool isRhombus = section.wall == Wall::rhombus;
  const double scale = isRhombus ? std::sqrt(2.0) : 2;
  const double atCutoff = scale * feedCutoffs({section.wall, 1, 1}, true)[0] * wavelength / (2 * kPi);
  const auto check = [&](const char* field, double half) {
    const char* regularField = isRhombus ? "side" : "diameter";
    return checkSize(isRegular ? regularField : field, scale * half, kCutoffMargin * atCutoff, kWidest * wavelength,
                     "from just above cutoff to 1.5 wavelengths"_t);
  };
  if (auto problem = check("a", section.halfWidth)) return problem;
  return check("b", section.halfHeight);
}

}  // namespace

std::optional<Problem> checkRange(const ShapedGuide& guide, double wavelength) {
  const CrossSection& middle = guide.middle;
  if (auto problem = checkSize("wavelength", wavelength, kShortestWave, kLongestWave, "a nanometre to a kilometre"_t)) {
    return problem;
  }
  if (auto problem = checkWall(middle, wavelength)) return problem;
  if (auto problem = checkWall(guide.mouth, wavelength)) return problem;
  if (auto problem =
          checkSize("length", guide.length, 0, kLongestShapedMiddle * wavelength, "up to 100 wavelengths"_t)) {
    return problem;
  }
  const bool keepsWall =
      isSame(guide.mouth.halfWidth, middle.halfWidth) && isSame(guide.mouth.halfHeight, middle.halfHeight);
  const Kind kind = ShapedMesh::kindOf(guide);
  if (guide.taper != 0 || (!keepsWall && kind != Kind::crossed)) {
    const Phrase reason = keepsWall ? "a taper is 0, or from 0.05 to 10 wavelengths"_t
                                    : "this wall needs a taper of 0.05 to 10 wavelengths to meet the feed"_t;
    if (auto problem =
            checkSize("taper", guide.taper, kShortestTaper * wavelength, kLongestShapedTaper * wavelength, reason)) {
      return problem;
    }
  }
  if (!hasGrid(guide)) return Problem{"", "The full-wave model has no grid for this shape. Use the matched model."_t};
  if (auto problem = checkNumber("permittivity", middle.insert.permittivity, 1, kMostPermittivity)) return problem;
  if (auto problem = checkNumber("lossTangent", middle.insert.lossTangent, 0, kMostLossTangent)) return problem;
  if (middle.wall != Wall::ellipse || (kind != Kind::pointedCard && kind != Kind::notchedCard)) return std::nullopt;
  return checkSize("thickness", 2 * middle.insert.halfWidth, 0, kThickestCutCard * 2 * middle.halfWidth,
                   "a pointed or notched card fills up to 35% of the diameter"_t);
}

}  // namespace phasing::fields

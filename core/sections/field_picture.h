// The E field of a polarization across a section, for a drawing.
#pragma once

#include <vector>

#include "core/sections/section.h"

namespace phasing {

struct FieldArrow {
  Point at;  // In mm.
  Point e;   // The strongest has the size 1.
};

struct FieldPicture {
  std::vector<FieldArrow> arrows;  // None for a type with no shape.
  double pitch = 0;                // Of their square grid, which has a column and a row on the axes.
  double speed = kUndefined;       // The phase velocity over that of light.
};

FieldPicture fieldPictureOf(const SectionType& type, const Numbers& numbers, double wavelength, bool alongY);

}  // namespace phasing

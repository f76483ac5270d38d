// Wave plates of named crystals, with their dispersion. The optic axis lies along y, so the birefringence is ne − no.
#pragma once

#include <span>

#include "core/sections/section.h"

namespace phasing {

// Each has the name "plate", its material for an id, and one number: the length. They are not among sectionTypes().
std::span<const SectionType* const> crystalPlates();

bool isCrystalPlate(const SectionType* type);

}  // namespace phasing

// The size that makes a section uneven, such as its squeeze or its vane's thickness, for a lag in a given length.
#pragma once

#include <optional>

#include "core/sections/section.h"

namespace phasing {

// The number that the type's optimum varies, where it has one.
std::optional<size_t> naturalIndexOf(const SectionType& type);

// The least deformation whose matched phase, tapers included, has the size `degrees`. The natural one of `numbers` is
// not read. A problem's field is a bare name.
Result<double> naturalSizeFor(const SectionType& type, Numbers numbers, double wavelength, double degrees);

}  // namespace phasing

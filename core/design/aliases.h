// Keys that are another name for one of a section's: a plate's "thickness", a vane's "material", and a "birefringence"
// that names a crystal.
#pragma once

#include <string>
#include <string_view>

#include "core/design/document.h"

namespace phasing {

// The path itself, unless it is such a key in this document.
std::string usualPathOf(const Document& document, std::string_view path);

// A key stays as it is where its usual one is there too, for the reader to judge.
Document withUsualKeys(const Document& document);

}  // namespace phasing

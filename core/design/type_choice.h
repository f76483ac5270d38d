// Which type a stage of a document has. One name may stand for several, which its other keys tell apart.
#pragma once

#include <optional>
#include <string>

#include "core/design/document.h"
#include "core/design/materials.h"
#include "core/sections/types/vanes.h"

namespace phasing {

// Null where the document names no known type.
const SectionType* typeAt(const Document& document, const std::string& stagePath);

// The one among allSectionTypes() that this type is a kind of.
const SectionType& listedTypeOf(const SectionType& type);

// Wedges where the key is missing, and nothing where it has an unknown value.
std::optional<VaneEnds> vaneEndsAt(const Document& document, const std::string& stagePath);

// The material that a vane names, as such or in place of its permittivity. Null where it names none.
const Dielectric* dielectricAt(const Document& document, const std::string& stagePath);

}  // namespace phasing

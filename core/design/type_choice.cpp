#include "core/design/type_choice.h"

#include "core/design/fields.h"
#include "core/design/phrases.h"
#include "core/design/spelling.h"
#include "core/sections/types.h"

namespace phasing {
namespace {

// Where two types have one name, the later is chosen by any key that the first lacks.
const SectionType* byKeys(const Document& document, const std::string& stagePath, const SectionType& named) {
  for (const SectionType* other : allSectionTypes()) {
    if (std::string_view(named.id()) != other->name()) continue;
    for (const Parameter& parameter : other->parameters()) {
      if (!named.indexOf(parameter.name) && document.find(stagePath + '.' + parameter.name) != nullptr) return other;
    }
  }
  return &named;
}

const SectionType* vaneAt(const Document& document, const std::string& stagePath, bool isRound) {
  const VaneEnds ends = vaneEndsAt(document, stagePath).value_or(VaneEnds::wedge);
  const bool hasLoss = dielectricAt(document, stagePath) != nullptr ||
                       document.find(stagePath + ".lossTangent") != nullptr ||
                       document.find(tolerancesPathOf(stagePath) + ".lossTangent") != nullptr;
  return isRound || hasLoss || ends != VaneEnds::wedge ? &solvedVaneType(isRound, ends) : &vaneType();
}

}  // namespace

const SectionType* typeAt(const Document& document, const std::string& stagePath) {
  const SectionType* type = sectionTypeWithId(plainSpelling(document.text(stagePath + ".type")));
  if (type == nullptr) return nullptr;
  if (type == &plateType() && document.find(stagePath + ".birefringence") == nullptr) {
    if (const SectionType* crystal = crystalPlateNamed(document.text(stagePath + ".material"))) return crystal;
  }
  type = byKeys(document, stagePath, *type);
  return type == &vaneType() || type == &roundVaneType() ? vaneAt(document, stagePath, type != &vaneType()) : type;
}

const SectionType& listedTypeOf(const SectionType& type) {
  const SectionType* listed = sectionTypeWithId(type.id());
  return *(listed != nullptr ? listed : sectionTypeWithId(type.name()));
}

std::optional<VaneEnds> vaneEndsAt(const Document& document, const std::string& stagePath) {
  const Value* value = document.find(stagePath + ".ends");
  if (value == nullptr) return VaneEnds::wedge;
  const std::string name = squeezed(plainSpelling(textOf(*value)));
  if (isOneOf(name, "wedge|wedges|wedged|клин*")) return VaneEnds::wedge;
  if (isOneOf(name, "point|points|pointed|остри*|вістр*")) return VaneEnds::point;
  if (isOneOf(name, "notch|notches|notched|swallowtail|fishtail|вырез*|виріз*")) return VaneEnds::notch;
  return std::nullopt;
}

const Dielectric* dielectricAt(const Document& document, const std::string& stagePath) {
  for (const char* key : {".permittivity", ".material"}) {
    const auto* name = std::get_if<std::string>(document.find(stagePath + key));
    if (const Dielectric* named = name != nullptr ? dielectricNamed(*name) : nullptr) return named;
  }
  return nullptr;
}

}  // namespace phasing

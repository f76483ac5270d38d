// Materials by their names, trade names included, in English, Russian or Ukrainian and in any letter case.
// The values are typical ones from secondary sources, which docs/design-format.md lists. Real stock differs.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/sections/section.h"

namespace phasing {

// Near 10 GHz.
struct Dielectric {
  const char* name;
  const char* otherNames;
  double permittivity;
  double lossTangent;
  double spread;  // How far the furthest source is from that permittivity.
};

std::span<const Dielectric> dielectrics();

// Null for an unknown name.
const Dielectric* dielectricNamed(std::string_view name);

struct Metal {
  const char* name;
  Phrase label;
  const char* otherNames;
  double conductivity;  // In S/m, near 20 °C.
};

std::span<const Metal> metals();
std::optional<double> conductivityOf(std::string_view metal);

// One of crystalPlates(), or null.
const SectionType* crystalPlateNamed(std::string_view name);

// Lists for a message.
std::string dielectricNames();
std::string metalNames();
std::string crystalNames();

}  // namespace phasing

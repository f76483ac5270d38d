#include "core/sections/section.h"

#include <cmath>

#include "core/sections/types.h"
#include "core/sections/units.h"

namespace phasing {

std::optional<size_t> SectionType::indexOf(std::string_view parameter) const {
  for (size_t index = 0; index < parameters().size(); ++index) {
    if (parameter == parameters()[index].name) return index;
  }
  return std::nullopt;
}

std::optional<Problem> SectionType::check(const Numbers& /*numbers*/, double /*wavelength*/) const { return {}; }
std::optional<Cutoffs> SectionType::cutoffs(const Numbers& /*numbers*/) const { return {}; }
std::optional<HigherMode> SectionType::higherMode(const Numbers& /*numbers*/) const { return {}; }
std::optional<Variation> SectionType::variation(const Numbers& /*numbers*/, double /*wavelength*/) const { return {}; }
Outline SectionType::outline(const Numbers& /*numbers*/) const { return {}; }
std::vector<Derived> SectionType::derived(const Numbers& /*numbers*/) const { return {}; }
Numbers SectionType::alongTaper(const Numbers& numbers, double /*share*/) const { return numbers; }

std::optional<Numbers> SectionType::withCutoffRule(const Numbers& /*numbers*/, double /*wavelength*/,
                                                   double (* /*shorterFor*/)(double)) const {
  return {};
}

bool SectionType::phaseShifts(const Numbers& /*numbers*/, double /*wavelength*/,
                              std::span<const lanes::Block> /*errors*/, lanes::Block& /*shifts*/) const {
  return false;
}

std::span<const SectionType* const> sectionTypes() {
  static const std::array kTypes = {&rectangularType(), &squeezedType(), &ellipticalType(), &facetedType(),
                                    &vaneType(),        &plateType(),    &cutoffsType(),    &imbalanceType()};
  return kTypes;
}

const SectionType* sectionTypeWithId(std::string_view id) {
  for (const SectionType* type : sectionTypes()) {
    if (id == type->id()) return type;
  }
  return nullptr;
}

Result<double> lengthFor(const SectionType& type, const Numbers& numbers, double wavelength, double degrees) {
  const std::optional<size_t> length = type.indexOf("length");
  if (!length) return Problem{"type", "This type of section has no length."_t};
  if (std::optional<Problem> problem = type.check(numbers, wavelength)) return *problem;

  Numbers part = numbers;
  part[*length] = 0;
  const double ofTapers = type.retardance(part, wavelength).phase;
  if (const std::optional<size_t> taper = type.indexOf("taper")) part[*taper] = 0;
  part[*length] = wavelength;
  const double perWavelength = type.retardance(part, wavelength).phase;

  const double target = degrees * kDegree;
  if (!(std::abs(perWavelength) > kRoundingLevel)) {
    return Problem{"length", "Both polarizations travel alike, so no length gives {0}. Make the section less even."_t(
                                 withUnit(degrees, Kind::angle))};
  }
  if (std::abs(ofTapers) >= target) {
    return Problem{"length", "The tapers alone give {0}, which is past {1}. Shorten them, or give a length."_t(
                                 withUnit(std::abs(ofTapers) / kDegree, Kind::angle), withUnit(degrees, Kind::angle))};
  }
  return wavelength * (std::copysign(target, perWavelength) - ofTapers) / perWavelength;
}

}  // namespace phasing

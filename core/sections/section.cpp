#include "core/sections/section.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/sections/types.h"
#include "core/sections/units.h"

namespace phasing {
namespace {

fields::Solve atOnce(Result<Scattering> result) { co_return std::move(result); }

Point halfSizeOf(const std::vector<Point>& polygon) {
  Point half{0, 0};
  for (const Point corner : polygon) half = {std::max(half.x, corner.x), std::max(half.y, corner.y)};
  return half;
}

}  // namespace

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

std::optional<HigherMode> SectionType::excitedMode(const Numbers& /*numbers*/) const { return {}; }

Propagation SectionType::matched(const Numbers& numbers, fields::Conditions conditions) const {
  const auto [phase, gain] = retardance(numbers, conditions.wavelength);
  const double nepers = std::log(gain);
  return {std::max(nepers, 0.0), {std::max(-nepers, 0.0), phase}};
}

Propagation SectionType::alongFeed(const Numbers& /*numbers*/, fields::Conditions conditions) const {
  const Complex gamma(0, 2 * kPi / conditions.wavelength);
  return {gamma, gamma};
}

std::optional<Problem> SectionType::checkSolvable(const Numbers& /*numbers*/, const NumberLists& /*lists*/,
                                                  double /*wavelength*/) const {
  return Problem{"type", "This type of section has no field solution."_t};
}

fields::Solve SectionType::solve(const Numbers& numbers, const NumberLists& lists, fields::Conditions conditions,
                                 fields::Fidelity /*fidelity*/) const {
  return atOnce(*SectionType::checkSolvable(numbers, lists, conditions.wavelength));
}

fields::Solve SectionType::solveMatched(const Numbers& numbers, const NumberLists& /*lists*/,
                                        fields::Conditions conditions, fields::Fidelity /*fidelity*/) const {
  return atOnce(followedBy({}, matched(numbers, conditions)));
}

std::optional<fields::CrossSection> SectionType::crossSection(const Numbers& /*numbers*/) const { return {}; }

FourPort SectionType::network(const Numbers& numbers, double wavelength) const {
  return fourPortOf(followedBy({}, matched(numbers, {wavelength})), 0);
}

SideView SectionType::sideView(const Numbers& numbers, const NumberLists& /*lists*/) const {
  const std::array<Outline, 2> outlines = {outline(alongTaper(numbers, 0)), outline(numbers)};
  const std::optional<size_t> lengthIndex = indexOf("length");
  const std::optional<size_t> taperIndex = indexOf("taper");
  if (outlines[1].wall.empty() || !lengthIndex) return {};
  const double taper = taperIndex ? numbers[*taperIndex] : 0;
  const std::array places = {0.0, taper, taper + numbers[*lengthIndex], 2 * taper + numbers[*lengthIndex]};
  SideView view;
  for (size_t i = 0; i < places.size(); ++i) {
    const Outline& section = outlines[i == 1 || i == 2 ? 1 : 0];
    view.alongY.push_back({places[i], halfSizeOf(section.wall).y});
    view.alongX.push_back({places[i], halfSizeOf(section.wall).x});
    if (!outlines[1].dielectric.empty()) view.dielectricAlongX.push_back({places[i], halfSizeOf(section.dielectric).x});
  }
  if (!outlines[1].dielectric.empty()) {
    const double half = view.alongY.front().y;
    view.card = {{0, 0}, {0, half}, {places.back(), half}, {places.back(), 0}};
  }
  return view;
}

std::optional<Numbers> SectionType::withCutoffRule(const Numbers& /*numbers*/, double /*wavelength*/,
                                                   double (* /*shorterFor*/)(double)) const {
  return {};
}

bool SectionType::phaseShifts(const Numbers& /*numbers*/, double /*wavelength*/,
                              std::span<const lanes::Block> /*errors*/, lanes::Block& /*shifts*/) const {
  return false;
}

Scattering followedBy(const Scattering& part, const Propagation& line) {
  const auto extended = [](const TwoPort& port, Complex exponent) {
    const Complex pass = std::exp(-exponent);
    return TwoPort{port.s11, port.s21 * pass, port.s22 * pass * pass};
  };
  return {extended(part.x, line.x), extended(part.y, line.y), part.lag + (line.y - line.x).imag()};
}

std::span<const SectionType* const> allSectionTypes() {
  static const std::array kTypes = {&rectangularType(), &irisType(),      &squeezedType(), &ellipticalType(),
                                    &facetedType(),     &chamferedType(), &ridgedType(),   &vaneType(),
                                    &roundVaneType(),   &plateType(),     &cutoffsType(),  &imbalanceType(),
                                    &measuredType()};
  return kTypes;
}

std::span<const SectionType* const> sectionTypes() {
  static const std::vector<const SectionType*> kTypes = [] {
    std::vector<const SectionType*> types;
    for (const SectionType* type : allSectionTypes()) {
      if (type->listParameters().empty() && !type->needsSolver() && type != &measuredType()) types.push_back(type);
    }
    return types;
  }();
  return {kTypes.data(), kTypes.size()};
}

bool hasElements(const SectionType& type) {
  const std::span<const ListParameter> lists = type.listParameters();
  return std::any_of(lists.begin(), lists.end(),
                     [](const ListParameter& list) { return list.form == ListParameter::Form::each; });
}

const SectionType* sectionTypeWithId(std::string_view id) {
  for (const SectionType* type : allSectionTypes()) {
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

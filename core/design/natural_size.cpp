#include "core/design/natural_size.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/math/roots.h"
#include "core/sections/units.h"

namespace phasing {
namespace {

// A vane's phase rises and falls again, so the range is walked for the first crossing.
constexpr size_t kSteps = 48;

Numbers exampleOf(const SectionType& type) {
  Numbers example{};
  for (size_t i = 0; i < type.parameters().size(); ++i) example[i] = type.parameters()[i].example;
  return example;
}

}  // namespace

std::optional<size_t> naturalIndexOf(const SectionType& type) {
  const std::optional<Variation> range = type.variation(exampleOf(type), kExampleWavelength);
  return range ? std::optional(range->varied) : std::nullopt;
}

Result<double> naturalSizeFor(const SectionType& type, Numbers numbers, double wavelength, double degrees) {
  const Numbers example = exampleOf(type);
  const Variation usual = type.variation(example, kExampleWavelength).value_or(Variation{});
  const char* name = type.parameters()[usual.varied].name;
  double& size = numbers[usual.varied];
  size = numbers[usual.partner] * example[usual.varied] / example[usual.partner];
  const std::optional<Variation> range = type.variation(numbers, wavelength);
  if (!range) return type.check(numbers, wavelength).value_or(Problem{name, "Give a number here."_t});

  const auto lagAt = [&](double trial) {
    size = trial;
    return std::abs(type.retardance(numbers, wavelength).phase) / kDegree;
  };
  // A side narrows from its partner, and any other size grows from 0.
  const bool narrows = !type.parameters()[usual.varied].leastIsAllowed && type.parameters()[usual.varied].least == 0;
  const double from = narrows ? range->to : range->from;
  const double to = narrows ? range->from : range->to;
  double most = lagAt(from);
  if (const std::optional<Problem> problem = type.check(numbers, wavelength)) return *problem;
  if (most > degrees) {
    return Problem{name,
                   "The least that is tried gives {0}, which is past {1}. Shorten the section, or give a number."_t(
                       withUnit(most, Kind::angle), withUnit(degrees, Kind::angle))};
  }
  for (size_t step = 1; step < kSteps; ++step) {
    const double next = evenlySpaced(from, to, step, kSteps);
    most = std::max(most, lagAt(next));
    if (most < degrees) continue;
    return findRoot([&](double trial) { return lagAt(trial) - degrees; }, evenlySpaced(from, to, step - 1, kSteps),
                    next, 1e-13 * std::abs(to - from));
  }
  return Problem{name, "No size gives {0} in this length: the most is about {1}. Make the section longer."_t(
                           withUnit(degrees, Kind::angle), withUnit(std::round(most), Kind::angle))};
}

}  // namespace phasing

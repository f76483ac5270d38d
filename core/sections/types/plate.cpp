// A birefringent plate at normal incidence, with no dispersion.

#include <algorithm>

#include "core/sections/types.h"

namespace phasing {
namespace {

constexpr size_t kBirefringence = 0;
constexpr size_t kLength = 1;

constexpr std::array kParameters = {
    Parameter{.name = "birefringence",
              .label = "Birefringence"_t,
              .help = "The refractive index for E along y, minus that for E along x."_t,
              .kind = Kind::number,
              .least = -10,
              .leastIsAllowed = true,
              .most = 10,
              .example = 0.3,
              .exampleTolerance = 0.003},
    Parameter{.name = "length",
              .label = "Thickness"_t,
              .help = "The path through the plate. “auto” is the thinnest plate that gives 90°."_t,
              .example = 27,
              .exampleTolerance = 0.3,
              .role = Parameter::Role::length}};

class Plate final : public SectionType {
 public:
  Plate()
      : SectionType({"plate", "plate", "Wave plate"_t,
                     "A crystal or a grooved dielectric with two refractive indices."_t, kParameters}) {}

  [[nodiscard]] Retardance retardance(const Numbers& numbers, double wavelength) const override {
    if (!(wavelength > 0)) return {kUndefined};
    return {2 * kPi * numbers[kBirefringence] * std::max(numbers[kLength], 0.0) / wavelength};
  }
};

}  // namespace

const SectionType& plateType() {
  static const Plate kType;
  return kType;
}

}  // namespace phasing

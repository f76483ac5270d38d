// Any hollow guide, given by its two cutoff wavelengths.

#include "core/sections/shapes.h"
#include "core/sections/sided_guide.h"
#include "core/sections/types.h"

namespace phasing {
namespace {

constexpr Parameter cutoffParameter(Parameter::Role role, const char* name, Phrase label, Phrase help, double example) {
  Parameter parameter = sizeParameter(name, label, help, example, 0.16);
  parameter.kind = Kind::cutoff;
  return withRole(role, parameter);
}

constexpr std::array kParameters = {
    cutoffParameter(Parameter::Role::setsCutoffA, "cutoffA", "Cutoff A"_t,
                    "The cutoff wavelength, or frequency, of the wave with E along y."_t, 57.6),
    cutoffParameter(Parameter::Role::setsCutoffB, "cutoffB", "Cutoff B"_t,
                    "The cutoff wavelength, or frequency, of the wave with E along x."_t, 37.86),
    kGuideLength, kGuideTaper};

class TwoCutoffs final : public SidedGuide {
 public:
  TwoCutoffs()
      : SidedGuide(
            {"cutoffs", "cutoffs", "Two cutoffs"_t,
             "Any hollow guide whose two cutoffs you know, drawn as the rectangle that has them."_t, kParameters},
            1) {}

  // A side is half a cutoff wavelength, so there is no size to mark.
  [[nodiscard]] Outline outline(const Numbers& numbers) const override {
    return {rectangle(numbers[0] / 2, numbers[1] / 2)};
  }
};

}  // namespace

const SectionType& cutoffsType() {
  static const TwoCutoffs kType;
  return kType;
}

}  // namespace phasing

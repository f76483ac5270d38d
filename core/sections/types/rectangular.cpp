// The paper's section: a rectangular guide that carries H10 and H01.

#include <algorithm>

#include "core/fields/steps.h"
#include "core/fields/tapers.h"
#include "core/sections/rectangle_modes.h"
#include "core/sections/shapes.h"
#include "core/sections/sided_guide.h"
#include "core/sections/types.h"

namespace phasing {
namespace {

constexpr size_t kA = 0;
constexpr size_t kB = 1;
constexpr size_t kLength = 2;
constexpr size_t kTaper = 3;
constexpr size_t kFeed = 4;

constexpr std::array kParameters = {sideA(28.8, 0.08), sideB(18.93, 0.08), kGuideLength, kGuideTaper};

constexpr Parameter kFeedSide = {
    .name = "feed",
    .label = "Feed side"_t,
    .help = "The side of the square guide at both ends, where a taper starts. By default it is the mean of a and b."_t,
    .isOptional = true,
    .example = 23.865,
    .exampleTolerance = 0.08};

class Rectangular final : public SidedGuide {
 public:
  Rectangular()
      : SidedGuide({"rectangular", "rectangular", "Rectangular guide"_t,
                    "Two unequal sides give the two polarizations different speeds."_t, kParameters},
                   2) {}

  [[nodiscard]] std::optional<HigherMode> higherMode(const Numbers& numbers) const override {
    return rectangleHigherMode(numbers[kA], numbers[kB]);
  }

  [[nodiscard]] std::optional<HigherMode> excitedMode(const Numbers& numbers) const override {
    return rectangleExcitedMode(numbers[kA], numbers[kB]);
  }

  [[nodiscard]] std::optional<fields::CrossSection> crossSection(const Numbers& numbers) const override {
    return fields::CrossSection{fields::CrossSection::Wall::rectangle, numbers[kA] / 2, numbers[kB] / 2};
  }

  [[nodiscard]] Outline outline(const Numbers& numbers) const override {
    return measuredBothWays(rectangle(numbers[kA], numbers[kB]), numbers[kA], numbers[kB]);
  }

  [[nodiscard]] const Parameter* feedParameter() const override { return &kFeedSide; }
  [[nodiscard]] double defaultFeed(const Numbers& numbers) const override { return (numbers[kA] + numbers[kB]) / 2; }
  [[nodiscard]] Models models() const override { return Models::both; }

  [[nodiscard]] std::optional<Problem> checkSolvable(const Numbers& numbers, const NumberLists& /*lists*/,
                                                     double wavelength) const override {
    return numbers[kTaper] > 0 ? fields::checkRange(tapered(numbers), wavelength)
                               : fields::checkRange(stepped(numbers), wavelength);
  }

  [[nodiscard]] fields::Solve solve(const Numbers& numbers, const NumberLists& /*lists*/, fields::Conditions conditions,
                                    fields::Fidelity fidelity) const override {
    return numbers[kTaper] > 0 ? fields::solveTapers(tapered(numbers), conditions, fidelity)
                               : fields::solveSteps(stepped(numbers), conditions, fidelity);
  }

 private:
  [[nodiscard]] fields::SteppedGuide stepped(const Numbers& numbers) const {
    return {numbers[kFeed] > 0 ? numbers[kFeed] : defaultFeed(numbers), numbers[kA], numbers[kB], numbers[kLength]};
  }

  [[nodiscard]] fields::TaperedGuide tapered(const Numbers& numbers) const {
    const auto [feed, a, b, length] = stepped(numbers);
    return {feed, a, b, std::max(length, 0.0), numbers[kTaper]};
  }
};

}  // namespace

const SectionType& rectangularType() {
  static const Rectangular kType;
  return kType;
}

}  // namespace phasing

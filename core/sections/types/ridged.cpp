// A rectangular guide with a centred ridge on each wall that is normal to y.

#include <algorithm>

#include "core/math/roots.h"
#include "core/sections/guide.h"
#include "core/sections/shapes.h"
#include "core/sections/solved_guide.h"
#include "core/sections/types.h"
#include "core/sections/units.h"

namespace phasing {
namespace {

constexpr size_t kA = 0;
constexpr size_t kB = 1;
constexpr size_t kWidth = 2;
constexpr size_t kHeight = 3;
constexpr size_t kLength = 4;
constexpr size_t kTaper = 5;

// Over a and over b. The parts of such a design may stray beyond.
constexpr double kWidestDesign = 0.9;
constexpr double kTallestDesign = 0.45;

constexpr std::array kParameters = {
    sideA(22, 0.05),
    sideB(22, 0.05),
    sizeParameter("ridgeWidth", "Ridge width"_t, "Along x. Each ridge stands in the middle of its wall."_t, 3.3),
    Parameter{.name = "ridgeHeight",
              .label = "Ridge height"_t,
              .help = "How far each of the two ridges stands out from its wall."_t,
              .leastIsAllowed = true,
              .example = 2.8,
              .exampleTolerance = 0.05},
    kGuideLength,
    kGuideTaper};

class Ridged final : public SolvedGuide {
 public:
  Ridged()
      : SolvedGuide({"ridged", "ridged", "Ridged guide"_t,
                     "Two facing ridges slow the wave whose E runs between them."_t, kParameters}) {}

  [[nodiscard]] std::optional<Problem> check(const Numbers& numbers, double wavelength) const override {
    if (auto problem = checkShare(numbers, kWidth, kWidestDesign, kA)) return problem;
    if (auto problem = checkShare(numbers, kHeight, kTallestDesign, kB)) return problem;
    if (auto problem = rectangularType().check({numbers[kA], numbers[kB]}, wavelength)) return problem;
    // The ridges crowd the wave with E along x.
    Numbers trial = numbers;
    const auto marginAt = [&](double side) {
      trial[kB] = side;
      return cutoffs(trial)->b * kRangeSlack - wavelength;
    };
    if (marginAt(numbers[kB]) > 0) return std::nullopt;
    const double least = findRoot(marginAt, numbers[kB], wavelength + 2 * numbers[kHeight], 1e-5 * wavelength);
    return belowCutoff(kParameters[kB], numbers[kB], wavelength, least);
  }

  [[nodiscard]] std::optional<Variation> variation(const Numbers& numbers, double /*wavelength*/) const override {
    return Variation{kHeight, kB, 0.005 * numbers[kB], kTallestDesign * numbers[kB]};
  }

  [[nodiscard]] Outline outline(const Numbers& numbers) const override {
    const double x = numbers[kWidth] / 2;
    const double wall = numbers[kB] / 2;
    const double tip = wall - numbers[kHeight];
    const double gap = dimensionGap(numbers[kA], numbers[kB]);
    const double beside = -numbers[kA] / 2 - gap;
    Outline drawing = measuredBothWays(rectangle(numbers[kA], numbers[kB]), numbers[kA], numbers[kB]);
    drawing.ridges = {{{x, tip}, {x, wall}, {-x, wall}, {-x, tip}}, {{-x, -tip}, {-x, -wall}, {x, -wall}, {x, -tip}}};
    drawing.dimensions.push_back({kWidth, {-x, wall + gap}, {x, wall + gap}});
    drawing.dimensions.push_back({kHeight, {beside, tip}, {beside, wall}});
    return drawing;
  }

  [[nodiscard]] Numbers alongTaper(const Numbers& numbers, double share) const override {
    return {numbers[kA], numbers[kB], numbers[kWidth], share * numbers[kHeight]};
  }

  // Cut through the ridges.
  [[nodiscard]] SideView sideView(const Numbers& numbers, const NumberLists& lists) const override {
    SideView view = SolvedGuide::sideView(numbers, lists);
    view.alongY[1].y = view.alongY[2].y = numbers[kB] / 2 - numbers[kHeight];
    return view;
  }

 private:
  [[nodiscard]] fields::ShapedGuide shape(const Numbers& numbers, const NumberLists& /*lists*/) const override {
    const double wall = numbers[kB] / 2;
    const auto withRidges = [&](double height) {
      return fields::CrossSection{
          .wall = fields::CrossSection::Wall::rectangle,
          .halfWidth = numbers[kA] / 2,
          .halfHeight = wall,
          .insert = {
              .halfWidth = std::max(numbers[kWidth], 0.0) / 2, .from = wall - height, .to = wall, .isMetal = true}};
    };
    return {withRidges(0), withRidges(std::max(numbers[kHeight], 0.0)), std::max(numbers[kLength], 0.0),
            numbers[kTaper]};
  }
};

}  // namespace

const SectionType& ridgedType() {
  static const Ridged kType;
  return kType;
}

}  // namespace phasing

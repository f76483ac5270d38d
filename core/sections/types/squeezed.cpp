// An elliptical guide, given as a round tube and how far it is squeezed.

#include "core/sections/ellipse.h"
#include "core/sections/hollow_guide.h"
#include "core/sections/shaped.h"
#include "core/sections/shapes.h"
#include "core/sections/types.h"
#include "core/sections/units.h"

namespace phasing {
namespace {

constexpr size_t kDiameter = 0;
constexpr size_t kSqueeze = 1;
constexpr size_t kLength = 2;
constexpr size_t kTaper = 3;

constexpr std::array kParameters = {
    roundDiameter(22.2),
    Parameter{.name = "squeeze",
              .label = "Squeeze"_t,
              .help = "How much the tube is flattened along y: its diameter minus its new height."_t,
              .least = -kInfinity,
              .example = 1.6,
              .exampleTolerance = 0.05},
    kGuideLength, kGuideTaper};

Ellipse ellipseOf(const Numbers& numbers) { return Ellipse::squeezed(numbers[kDiameter], numbers[kSqueeze]); }

// The squeeze that makes b/a this ratio.
double squeezeFor(const Numbers& numbers, double ratio) {
  return numbers[kDiameter] * (1 - ratio / Ellipse{1, ratio}.roundDiameter());
}

class Squeezed final : public Shaped<HollowGuide> {
 public:
  Squeezed()
      : Shaped({"squeezed", "elliptical", "Squeezed tube"_t,
                "A round tube pressed into an ellipse of the same perimeter."_t, kParameters}) {}

  [[nodiscard]] std::optional<Problem> check(const Numbers& numbers, double wavelength) const override {
    if (numbers[kSqueeze] / deformation(numbers).to * kRangeSlack <= 1) {
      return checkDeformedRoundPropagates(numbers, wavelength);
    }
    return Problem{"squeeze", "{0} is outside the model's range, an axis ratio of 0.4 to 2.5. Use from {1} to {2}."_t(
                                  asReceived(numbers[kSqueeze]), asLeast(squeezeFor(numbers, 1 / kLeastAxisRatio)),
                                  asMost(squeezeFor(numbers, kLeastAxisRatio)))};
  }

  [[nodiscard]] std::optional<HigherMode> higherMode(const Numbers& numbers) const override {
    return ellipseOf(numbers).higherMode();
  }

  [[nodiscard]] std::vector<Derived> derived(const Numbers& numbers) const override {
    const auto [a, b] = ellipseOf(numbers);
    return {{"a", Kind::length, a}, {"b", Kind::length, b}};
  }

  [[nodiscard]] std::optional<HigherMode> excitedMode(const Numbers& numbers) const override {
    return ellipseOf(numbers).excitedMode();
  }

  [[nodiscard]] Outline outline(const Numbers& numbers) const override {
    const auto [a, b] = ellipseOf(numbers);
    const double radius = numbers[kDiameter] / 2;
    const double below = -b / 2 - dimensionGap(a, b);
    return {oval(a, b, b),
            {},
            {{kDiameter, {-radius, below}, {radius, below}}, {kSqueeze, {0, b / 2}, {0, b / 2 + numbers[kSqueeze]}}}};
  }

  [[nodiscard]] Numbers alongTaper(const Numbers& numbers, double share) const override {
    const Ellipse ellipse = ellipseOf(numbers).taperedFrom(numbers[kDiameter], share);
    const double diameter = ellipse.roundDiameter();
    return {diameter, diameter - ellipse.b};
  }

 private:
  [[nodiscard]] Cutoffs cutoffsAt(const Numbers& numbers, double share) const override {
    return ellipseOf(numbers).taperedFrom(numbers[kDiameter], share).cutoffs();
  }

  [[nodiscard]] WallLoss wallLossAt(const Numbers& numbers, double wavelength, double share) const override {
    const Ellipse ellipse = ellipseOf(numbers).taperedFrom(numbers[kDiameter], share);
    return {ellipse.wallLossX(wavelength), ellipse.wallLossY(wavelength)};
  }

  [[nodiscard]] Variation deformation(const Numbers& numbers) const override {
    return {kSqueeze, kDiameter, 0, squeezeFor(numbers, numbers[kSqueeze] < 0 ? 1 / kLeastAxisRatio : kLeastAxisRatio)};
  }

  [[nodiscard]] fields::ShapedGuide shape(const Numbers& numbers) const override {
    const auto [a, b] = ellipseOf(numbers);
    return ovalShape(numbers[kDiameter], a, b, numbers[kLength], numbers[kTaper]);
  }
};

}  // namespace

const SectionType& squeezedType() {
  static const Squeezed kType;
  return kType;
}

}  // namespace phasing

// An elliptical guide, given by its inner axes.

#include "core/sections/ellipse.h"
#include "core/sections/hollow_guide.h"
#include "core/sections/shaped.h"
#include "core/sections/shapes.h"
#include "core/sections/types.h"
#include "core/sections/units.h"

namespace phasing {
namespace {

constexpr size_t kLength = 2;
constexpr size_t kTaper = 3;

constexpr Parameter labelled(Parameter parameter, Phrase label) {
  parameter.label = label;
  return parameter;
}

constexpr std::array kParameters = {labelled(sideA(23.7, 0.05), "Axis a"_t), labelled(sideB(20.6, 0.05), "Axis b"_t),
                                    kGuideLength, kGuideTaper};

Ellipse ellipseOf(const Numbers& numbers) { return {numbers[0], numbers[1]}; }

class Elliptical final : public Shaped<HollowGuide> {
 public:
  Elliptical()
      : Shaped({"elliptical", "elliptical", "Elliptical guide"_t,
                "Two unequal axes give the two polarizations different speeds."_t, kParameters}) {}

  [[nodiscard]] std::optional<Problem> check(const Numbers& numbers, double wavelength) const override {
    const Variation range = deformation(numbers);
    if (numbers[range.varied] >= range.to * kRangeSlack) return checkSidesPropagate(numbers, wavelength);
    return Problem{kParameters[range.varied].name,
                   "{0} is outside the model's range, an axis ratio of 0.4 to 2.5. Use from {1} to {2}."_t(
                       asReceived(numbers[range.varied]), asLeast(range.to), asMost(range.from / kLeastAxisRatio))};
  }

  [[nodiscard]] std::optional<HigherMode> higherMode(const Numbers& numbers) const override {
    return ellipseOf(numbers).higherMode();
  }

  [[nodiscard]] std::optional<HigherMode> excitedMode(const Numbers& numbers) const override {
    return ellipseOf(numbers).excitedMode();
  }

  [[nodiscard]] Outline outline(const Numbers& numbers) const override {
    const auto [a, b] = ellipseOf(numbers);
    return measuredBothWays(oval(a, b, b), a, b);
  }

  [[nodiscard]] Numbers alongTaper(const Numbers& numbers, double share) const override {
    const Ellipse ellipse = ellipseOf(numbers);
    const auto [a, b] = ellipse.taperedFrom(ellipse.roundDiameter(), share);
    return {a, b};
  }

 private:
  [[nodiscard]] Cutoffs cutoffsAt(const Numbers& numbers, double share) const override {
    const Ellipse ellipse = ellipseOf(numbers);
    return (share < 1 ? ellipse.taperedFrom(ellipse.roundDiameter(), share) : ellipse).cutoffs();
  }

  [[nodiscard]] WallLoss wallLossAt(const Numbers& numbers, double wavelength, double share) const override {
    const Ellipse uniform = ellipseOf(numbers);
    const Ellipse ellipse = uniform.taperedFrom(uniform.roundDiameter(), share);
    return {ellipse.wallLossX(wavelength), ellipse.wallLossY(wavelength)};
  }

  [[nodiscard]] Variation deformation(const Numbers& numbers) const override {
    return narrowing(numbers, kLeastAxisRatio);
  }

  [[nodiscard]] fields::ShapedGuide shape(const Numbers& numbers) const override {
    const Ellipse ellipse = ellipseOf(numbers);
    return ovalShape(ellipse.roundDiameter(), ellipse.a, ellipse.b, numbers[kLength], numbers[kTaper]);
  }
};

}  // namespace

const SectionType& ellipticalType() {
  static const Elliptical kType;
  return kType;
}

}  // namespace phasing

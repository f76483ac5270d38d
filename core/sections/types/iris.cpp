// A rectangular guide with pairs of plates on the two walls normal to y.

#include <algorithm>

#include "core/fields/irises.h"
#include "core/sections/guide.h"
#include "core/sections/rectangle_modes.h"
#include "core/sections/shapes.h"
#include "core/sections/types.h"

namespace phasing {
namespace {

constexpr size_t kA = 0;
constexpr size_t kB = 1;

constexpr size_t kThicknesses = 0;
constexpr size_t kHeights = 1;
constexpr size_t kGaps = 2;

constexpr std::array kParameters = {sideA(26.6, 0.03), sideB(26.6, 0.03)};

constexpr std::array kExampleThickness = {1.87};
constexpr std::array kExampleHeights = {2.75, 4.0733, 4.0733, 2.75};
constexpr std::array kExampleGaps = {8.19, 8.23, 8.19};

using Form = ListParameter::Form;
constexpr std::array kLists = {
    ListParameter{sizeParameter("thickness", "Iris thickness"_t,
                                "Along the guide. Each iris has an error of its own."_t, kExampleThickness[0], 0.03),
                  Form::shared, kExampleThickness},
    ListParameter{
        sizeParameter("heights", "Iris height"_t, "How far each plate of a pair stands out from its wall, along y."_t,
                      kExampleHeights[0], 0.03),
        Form::each, kExampleHeights},
    ListParameter{
        sizeParameter("gaps", "Iris gap"_t, "The clear distance from one iris to the next."_t, kExampleGaps[0], 0.05),
        Form::between, kExampleGaps}};

fields::IrisGuide guideOf(const Numbers& numbers, const NumberLists& lists) {
  fields::IrisGuide guide{numbers[kA], numbers[kB]};
  if (lists.size() != kLists.size()) return guide;
  guide.heights = lists[kHeights].values;
  guide.thicknesses = lists[kThicknesses].values;
  guide.gaps = lists[kGaps].values;
  for (double& height : guide.heights) height = std::max(height, 0.0);
  return guide;
}

class Iris final : public SectionType {
 public:
  Iris()
      : SectionType({"iris", "iris", "Irises"_t,
                     "Pairs of plates slow the wave whose E points at them, and speed up the other."_t, kParameters}) {}

  // Without their lists the numbers describe a guide of no length.
  [[nodiscard]] Retardance retardance(const Numbers& numbers, double wavelength) const override {
    return rectangularType().retardance({numbers[kA], numbers[kB]}, wavelength);
  }

  [[nodiscard]] std::optional<Problem> check(const Numbers& numbers, double wavelength) const override {
    return rectangularType().check({numbers[kA], numbers[kB]}, wavelength);
  }

  [[nodiscard]] std::optional<Cutoffs> cutoffs(const Numbers& numbers) const override {
    return Cutoffs{2 * numbers[kA], 2 * numbers[kB]};
  }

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

  [[nodiscard]] SideView sideView(const Numbers& numbers, const NumberLists& lists) const override {
    const fields::IrisGuide guide = guideOf(numbers, lists);
    SideView view;
    double place = 0;
    for (size_t i = 0; i < guide.heights.size(); ++i) {
      if (i > 0) place += guide.gaps[i - 1];
      const double end = place + guide.thicknesses[i];
      const double opening = guide.b / 2 - guide.heights[i];
      for (const Point corner : {Point{place, guide.b / 2}, {place, opening}, {end, opening}, {end, guide.b / 2}}) {
        view.alongY.push_back(corner);
      }
      place = end;
    }
    view.alongX = {{0, guide.a / 2}, {place, guide.a / 2}};
    return view;
  }

  [[nodiscard]] Propagation alongFeed(const Numbers& numbers, fields::Conditions conditions) const override {
    return rectangularType().matched({numbers[kA], numbers[kB], 1}, conditions);
  }

  [[nodiscard]] std::span<const ListParameter> listParameters() const override { return kLists; }
  [[nodiscard]] Models models() const override { return Models::fullWave; }

  [[nodiscard]] std::optional<Problem> checkSolvable(const Numbers& numbers, const NumberLists& lists,
                                                     double wavelength) const override {
    std::optional<Problem> problem = fields::checkRange(guideOf(numbers, lists), wavelength);
    if (problem && problem->field.starts_with("thickness")) problem->field = "thickness";
    return problem;
  }

  [[nodiscard]] fields::Solve solve(const Numbers& numbers, const NumberLists& lists, fields::Conditions conditions,
                                    fields::Fidelity fidelity) const override {
    return fields::solveIrises(guideOf(numbers, lists), conditions, fidelity);
  }
};

}  // namespace

const SectionType& irisType() {
  static const Iris kType;
  return kType;
}

}  // namespace phasing

// A round guide with two flats normal to y.

#include <algorithm>
#include <cmath>

#include "core/fields/wall_loss.h"
#include "core/math/chebyshev.h"
#include "core/sections/hollow_guide.h"
#include "core/sections/shaped.h"
#include "core/sections/shapes.h"
#include "core/sections/table_domains.h"
#include "core/sections/types.h"
#include "core/sections/units.h"
#include "cutoff_tables.h"

namespace phasing {
namespace {

constexpr size_t kDiameter = 0;
constexpr size_t kDepth = 1;
constexpr size_t kLength = 2;
constexpr size_t kTaper = 3;

// Over the radius. The parts of such a design may stray well beyond.
constexpr double kDeepestDesign = 0.4;

constexpr std::array kParameters = {roundDiameter(23),
                                    Parameter{.name = "depth",
                                              .label = "Facet depth"_t,
                                              .help = "How far each of the two flats stands in from the round wall."_t,
                                              .leastIsAllowed = true,
                                              .example = 1.2,
                                              .exampleTolerance = 0.03},
                                    kGuideLength, kGuideTaper};

class Facets {
 public:
  Facets(double diameter, double depth)
      : diameter_(diameter),
        depthOverRadius_(std::clamp(2 * depth / diameter, 0.0, kDeepestFacet)),
        inTable_(2 * std::sqrt(depthOverRadius_ / kDeepestFacet) - 1) {}

  [[nodiscard]] double cutoff(double whenRound, std::span<const double> table) const {
    return diameter_ * (whenRound + depthOverRadius_ * chebyshevValue(table, inTable_));
  }

  // Of a table for a diameter of 1.
  [[nodiscard]] double valueIn(std::span<const double> table) const { return chebyshevValue(table, inTable_); }

 private:
  double diameter_;
  double depthOverRadius_;
  double inTable_;
};

class Faceted final : public Shaped<HollowGuide> {
 public:
  Faceted()
      : Shaped({"faceted", "faceted", "Faceted round guide"_t,
                "A round guide with two opposite flats, as used at millimetre waves."_t, kParameters}) {}

  [[nodiscard]] std::optional<Problem> check(const Numbers& numbers, double wavelength) const override {
    const double deepest = deformation(numbers).to;
    if (numbers[kDepth] * kRangeSlack <= deepest) return checkDeformedRoundPropagates(numbers, wavelength);
    return Problem{"depth", "{0} is outside the model's range, 0 to 0.4 of the radius. Use at most {1}."_t(
                                asReceived(numbers[kDepth]), asMost(deepest))};
  }

  // H21 overtakes it only in facets deeper than a design may have.
  [[nodiscard]] std::optional<HigherMode> higherMode(const Numbers& numbers) const override {
    return HigherMode{"E01", Facets(numbers[kDiameter], numbers[kDepth]).cutoff(kFacetedE01WhenRound, kFacetedE01)};
  }

  [[nodiscard]] std::optional<HigherMode> excitedMode(const Numbers& numbers) const override {
    return HigherMode{"E11", numbers[kDiameter] * Facets(numbers[kDiameter], numbers[kDepth]).valueIn(kFacetedE11)};
  }

  [[nodiscard]] Outline outline(const Numbers& numbers) const override {
    const double diameter = numbers[kDiameter];
    const double radius = diameter / 2;
    const double flat = radius - numbers[kDepth];
    const double below = -flat - dimensionGap(diameter, diameter);
    return {oval(diameter, diameter, 2 * flat),
            {},
            {{kDiameter, {-radius, below}, {radius, below}}, {kDepth, {0, flat}, {0, radius}}}};
  }

  [[nodiscard]] Numbers alongTaper(const Numbers& numbers, double share) const override {
    return {numbers[kDiameter], share * numbers[kDepth]};
  }

 private:
  // Both start from the one round value, so that a guide with no flats has no phase at all.
  [[nodiscard]] Cutoffs cutoffsAt(const Numbers& numbers, double share) const override {
    const Facets facets(numbers[kDiameter], share * numbers[kDepth]);
    return {facets.cutoff(kFacetedEyWhenRound, kFacetedEy), facets.cutoff(kFacetedEyWhenRound, kFacetedEx)};
  }

  [[nodiscard]] WallLoss wallLossAt(const Numbers& numbers, double wavelength, double share) const override {
    const Facets facets(numbers[kDiameter], share * numbers[kDepth]);
    const Cutoffs cutoffs = cutoffsAt(numbers, share);
    const auto lossOf = [&](std::span<const double> axial, std::span<const double> transverse, double cutoff) {
      return fields::wallLoss({facets.valueIn(axial), facets.valueIn(transverse)}, cutoff, wavelength) /
             numbers[kDiameter];
    };
    return {lossOf(kFacetedExAxialLoss, kFacetedExTransverseLoss, cutoffs.b),
            lossOf(kFacetedEyAxialLoss, kFacetedEyTransverseLoss, cutoffs.a)};
  }

  [[nodiscard]] Variation deformation(const Numbers& numbers) const override {
    return {kDepth, kDiameter, 0, kDeepestDesign * numbers[kDiameter] / 2};
  }

  [[nodiscard]] fields::ShapedGuide shape(const Numbers& numbers) const override {
    return flattenedShape(fields::CrossSection::Wall::ellipse, numbers[kDiameter], numbers[kDepth], numbers[kLength],
                          numbers[kTaper]);
  }
};

}  // namespace

const SectionType& facetedType() {
  static const Faceted kType;
  return kType;
}

}  // namespace phasing

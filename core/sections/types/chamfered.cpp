// A square guide with its diagonals along x and y, and the two corners on y cut to flats.

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/fields/wall_loss.h"
#include "core/math/chebyshev.h"
#include "core/sections/higher_modes.h"
#include "core/sections/hollow_guide.h"
#include "core/sections/shaped.h"
#include "core/sections/shapes.h"
#include "core/sections/table_domains.h"
#include "core/sections/types.h"
#include "core/sections/units.h"
#include "cutoff_tables.h"

namespace phasing {
namespace {

using std::numbers::sqrt2;

constexpr size_t kSide = 0;
constexpr size_t kChamfer = 1;
constexpr size_t kLength = 2;
constexpr size_t kTaper = 3;

// Over the side. The parts of such a design may stray well beyond.
constexpr double kWidestDesign = 0.8;

constexpr std::array kParameters = {
    sizeParameter("side", "Side"_t, "The inner side of the square guide, whose diagonals lie along x and y."_t, 21),
    Parameter{.name = "chamfer",
              .label = "Chamfer"_t,
              .help = "The width of each of the two flats that cut off opposite corners."_t,
              .leastIsAllowed = true,
              .example = 7,
              .exampleTolerance = 0.05},
    kGuideLength, kGuideTaper};

class Chamfers {
 public:
  explicit Chamfers(const Numbers& numbers, double share = 1)
      : side_(numbers[kSide]), overSide_(std::clamp(share * numbers[kChamfer] / side_, 0.0, kWidestChamfer)) {}

  // Of a table for a side of 1.
  [[nodiscard]] double valueIn(std::span<const double> table) const {
    return chebyshevValue(table, 2 * overSide_ / kWidestChamfer - 1);
  }

  // Both start from the square's, so that a guide with no chamfers has no phase at all.
  [[nodiscard]] Cutoffs cutoffs() const {
    return {side_ * (2 + overSide_ * valueIn(kChamferedEy)), side_ * (2 + overSide_ * valueIn(kChamferedEx))};
  }

  [[nodiscard]] HigherMode mode(const char* name, std::span<const double> table) const {
    return {name, side_ * valueIn(table)};
  }

 private:
  double side_;
  double overSide_;
};

class Chamfered final : public Shaped<HollowGuide> {
 public:
  Chamfered()
      : Shaped({"chamfered", "chamfered", "Chamfered square guide"_t,
                "A square guide with two opposite corners filled in."_t, kParameters}) {}

  [[nodiscard]] std::optional<Problem> check(const Numbers& numbers, double wavelength) const override {
    const double widest = deformation(numbers).to;
    if (numbers[kChamfer] * kRangeSlack > widest) {
      return Problem{"chamfer", "{0} is outside the model's range, 0 to 0.8 of the side. Use at most {1}."_t(
                                    asReceived(numbers[kChamfer]), asMost(widest))};
    }
    if (Chamfers(numbers).cutoffs().b > wavelength) return std::nullopt;
    const double least = valueWhereZero(numbers, kSide, numbers[kSide] + 2 * wavelength,
                                        [&](const Numbers& trial) { return Chamfers(trial).cutoffs().b - wavelength; });
    return belowCutoff(numbers, wavelength, kSide, least);
  }

  // The modes keep the names that they have in the square.
  [[nodiscard]] std::optional<HigherMode> higherMode(const Numbers& numbers) const override {
    const Chamfers chamfers(numbers);
    return firstOf({chamfers.mode("H11", kChamferedH11), chamfers.mode("E11", kChamferedE11)});
  }

  [[nodiscard]] std::optional<HigherMode> excitedMode(const Numbers& numbers) const override {
    const Chamfers chamfers(numbers);
    return firstOf({chamfers.mode("H12", kChamferedH12), chamfers.mode("H21", kChamferedH21),
                    chamfers.mode("E12", kChamferedE12)});
  }

  [[nodiscard]] Outline outline(const Numbers& numbers) const override {
    const double corner = numbers[kSide] / sqrt2;
    const double half = numbers[kChamfer] / 2;
    const double flat = corner - half;
    const double gap = dimensionGap(numbers[kSide], numbers[kSide]);
    const double off = gap / sqrt2;
    Outline drawing{
        {{corner, 0}, {half, flat}, {-half, flat}, {-corner, 0}, {-half, -flat}, {half, -flat}},
        {},
        {{kSide, {off, -corner - off}, {corner + off, -off}}, {kChamfer, {-half, flat + gap}, {half, flat + gap}}}};
    if (half == 0) drawing.wall = {{corner, 0}, {0, corner}, {-corner, 0}, {0, -corner}};
    return drawing;
  }

  [[nodiscard]] Numbers alongTaper(const Numbers& numbers, double share) const override {
    return {numbers[kSide], share * numbers[kChamfer]};
  }

 private:
  [[nodiscard]] Cutoffs cutoffsAt(const Numbers& numbers, double share) const override {
    return Chamfers(numbers, share).cutoffs();
  }

  [[nodiscard]] WallLoss wallLossAt(const Numbers& numbers, double wavelength, double share) const override {
    const Chamfers chamfers(numbers, share);
    const auto lossOf = [&](std::span<const double> axial, std::span<const double> transverse, double cutoff) {
      return fields::wallLoss({chamfers.valueIn(axial), chamfers.valueIn(transverse)}, cutoff, wavelength) /
             numbers[kSide];
    };
    return {lossOf(kChamferedExAxialLoss, kChamferedExTransverseLoss, chamfers.cutoffs().b),
            lossOf(kChamferedEyAxialLoss, kChamferedEyTransverseLoss, chamfers.cutoffs().a)};
  }

  [[nodiscard]] Variation deformation(const Numbers& numbers) const override {
    return {kChamfer, kSide, 0, kWidestDesign * numbers[kSide]};
  }

  [[nodiscard]] fields::ShapedGuide shape(const Numbers& numbers) const override {
    return flattenedShape(fields::CrossSection::Wall::rhombus, sqrt2 * numbers[kSide], numbers[kChamfer] / 2,
                          numbers[kLength], numbers[kTaper]);
  }
};

}  // namespace

const SectionType& chamferedType() {
  static const Chamfered kType;
  return kType;
}

}  // namespace phasing

// The vanes that have no closed form: any in a round guide, and one with loss or with cut ends in a rectangular guide.

#include <algorithm>
#include <cmath>

#include "core/fields/shaped_uniform.h"
#include "core/sections/guide.h"
#include "core/sections/shapes.h"
#include "core/sections/solved_guide.h"
#include "core/sections/types.h"
#include "core/sections/types/vanes.h"
#include "core/sections/units.h"

namespace phasing {
namespace {

using Wall = fields::CrossSection::Wall;

// Beyond the most, the second order of the loss no longer does.
constexpr std::array kLists = {
    ListParameter{{.name = "lossTangent",
                   .label = "Loss tangent"_t,
                   .help = "The vane's tan δ. Empty means that of the material that is named, or no loss."_t,
                   .kind = Kind::number,
                   .leastIsAllowed = true,
                   .most = 0.1,
                   .isOptional = true,
                   .example = 0.001},
                  ListParameter::Form::shared,
                  {}}};

constexpr std::array kRoundParameters = {
    withRole(Parameter::Role::bore, sizeParameter("diameter", "Diameter"_t, "The bore of the round guide."_t, 22)),
    kVaneThickness, kVanePermittivity, kGuideLength, kGuideTaper};

// The wall's sizes come first, and then the thickness, the permittivity, the length and the taper.
class SolvedVane : public SolvedGuide {
 public:
  SolvedVane(const Declaration& declaration, Wall wall, VaneEnds ends)
      : SolvedGuide(declaration), wall_(wall), ends_(ends) {}

  [[nodiscard]] std::span<const ListParameter> listParameters() const final { return kLists; }

  [[nodiscard]] std::optional<Choice> choice() const final {
    return Choice{"ends", kVaneEndNames[static_cast<size_t>(ends_)]};
  }

  [[nodiscard]] Numbers alongTaper(const Numbers& numbers, double share) const final {
    Numbers section = numbers;
    section[thickness()] *= share;
    section[thickness() + 2] = section[thickness() + 3] = 0;
    return section;
  }

  [[nodiscard]] SideView sideView(const Numbers& numbers, const NumberLists& lists) const final {
    SideView view = SolvedGuide::sideView(numbers, lists);
    const double taper = numbers[thickness() + 3];
    if (!isCut(numbers) || view.card.empty()) return view;
    view.dielectricAlongX.clear();
    view.card[ends_ == VaneEnds::point ? 1 : 0].x += taper;
    view.card[ends_ == VaneEnds::point ? 2 : 3].x -= taper;
    return view;
  }

 protected:
  [[nodiscard]] size_t thickness() const { return parameters().size() - 4; }
  [[nodiscard]] bool isCut(const Numbers& numbers) const {
    return ends_ != VaneEnds::wedge && numbers[thickness() + 3] > 0;
  }

 private:
  [[nodiscard]] fields::ShapedGuide shape(const Numbers& numbers, const NumberLists& lists) const final {
    const double* card = &numbers[thickness()];
    const double halfHeight = numbers[thickness() - 1] / 2;
    const fields::CrossSection middle{
        .wall = wall_,
        .halfWidth = numbers[0] / 2,
        .halfHeight = halfHeight,
        .insert = {std::max(0.0, std::min(card[0], numbers[0])) / 2, 0, halfHeight, std::max(card[1], 1.0),
                   lists.empty() ? 0 : std::max(lists[0].values[0], 0.0)}};
    fields::CrossSection mouth = middle;
    if (ends_ == VaneEnds::wedge) mouth.insert.halfWidth = 0;
    if (ends_ == VaneEnds::point) mouth.insert.to = 0;
    if (ends_ == VaneEnds::notch) mouth.insert.from = halfHeight;
    return {mouth, middle, std::max(card[2], 0.0), card[3]};
  }

  Wall wall_;
  VaneEnds ends_;
};

// Its cross-section is the plain vane's.
class RectangularVane final : public SolvedVane {
 public:
  explicit RectangularVane(VaneEnds ends)
      : SolvedVane({"solved-vane", "vane", vaneType().label(), vaneType().help(), vaneType().parameters()},
                   Wall::rectangle, ends) {}

  [[nodiscard]] std::optional<Problem> check(const Numbers& numbers, double wavelength) const override {
    return vaneType().check(numbers, wavelength);
  }
  [[nodiscard]] std::optional<Cutoffs> cutoffs(const Numbers& numbers) const override {
    return vaneType().cutoffs(numbers);
  }
  [[nodiscard]] std::optional<HigherMode> higherMode(const Numbers& numbers) const override {
    return vaneType().higherMode(numbers);
  }
  [[nodiscard]] std::optional<HigherMode> excitedMode(const Numbers& numbers) const override {
    return vaneType().excitedMode(numbers);
  }
  [[nodiscard]] std::optional<Variation> variation(const Numbers& numbers, double wavelength) const override {
    return vaneType().variation(numbers, wavelength);
  }
  [[nodiscard]] Outline outline(const Numbers& numbers) const override { return vaneType().outline(numbers); }
};

class RoundVane final : public SolvedVane {
 public:
  explicit RoundVane(VaneEnds ends)
      : SolvedVane({"round-vane", "vane", "Card in a round pipe"_t,
                    "A dielectric card across the pipe slows the wave whose E lies along it."_t, kRoundParameters},
                   Wall::ellipse, ends) {}

  [[nodiscard]] std::optional<Problem> check(const Numbers& numbers, double wavelength) const override {
    // The pipe must carry the wave before the card, too.
    const double least = fields::feedCutoffs({Wall::ellipse, 1, 1}, true)[0] * wavelength / kPi;
    if (numbers[0] * kRangeSlack <= least) return belowCutoff(parameters()[0], numbers[0], wavelength, least);
    return checkShare(numbers, thickness(), isCut(numbers) ? fields::kThickestCutCard : 1, 0);
  }

  // A thicker card gives less phase again.
  [[nodiscard]] std::optional<Variation> variation(const Numbers& numbers, double /*wavelength*/) const override {
    const double thickest = (isCut(numbers) ? fields::kThickestCutCard : 0.6) * numbers[0];
    return Variation{thickness(), 0, 0.005 * numbers[0], std::max(thickest, numbers[thickness()])};
  }

  [[nodiscard]] Outline outline(const Numbers& numbers) const override {
    const double diameter = numbers[0];
    const double radius = diameter / 2;
    const double half = numbers[thickness()] / 2;
    const double beyond = radius + dimensionGap(diameter, diameter);
    Outline drawing{oval(diameter, diameter, diameter),
                    {},
                    {{0, {-radius, -beyond}, {radius, -beyond}}, {thickness(), {-half, beyond}, {half, beyond}}}};
    if (half == 0) return drawing;
    for (const Point point : oval(diameter, diameter, 2 * half)) drawing.dielectric.push_back({-point.y, point.x});
    return drawing;
  }
};

}  // namespace

const SectionType& solvedVaneType(bool isRound, VaneEnds ends) {
  using Ends = VaneEnds;
  static const std::array<RoundVane, 3> kRound = {RoundVane(Ends::wedge), RoundVane(Ends::point),
                                                  RoundVane(Ends::notch)};
  static const std::array<RectangularVane, 3> kRectangular = {
      RectangularVane(Ends::wedge), RectangularVane(Ends::point), RectangularVane(Ends::notch)};
  if (isRound) return kRound[static_cast<size_t>(ends)];
  return kRectangular[static_cast<size_t>(ends)];
}

const SectionType& roundVaneType() { return solvedVaneType(true, VaneEnds::wedge); }

}  // namespace phasing

// The paper's section: a rectangular guide that carries H10 and H01.

#include <algorithm>
#include <cmath>

#include "core/sections/shapes.h"
#include "core/sections/sided_guide.h"
#include "core/sections/types.h"

namespace phasing {
namespace {

constexpr std::array kParameters = {sideA(28.8, 0.08), sideB(18.93, 0.08), kGuideLength, kGuideTaper};

class Rectangular final : public SidedGuide {
 public:
  Rectangular()
      : SidedGuide({"rectangular", "rectangular", "Rectangular guide"_t,
                    "Two unequal sides give the two polarizations different speeds."_t, kParameters},
                   2) {}

  [[nodiscard]] std::optional<HigherMode> higherMode(const Numbers& numbers) const override {
    const double a = numbers[0];
    const double b = numbers[1];
    const double diagonal = 2 * a * b / std::sqrt(a * a + b * b);
    if (diagonal >= std::max(a, b)) return HigherMode{"H11", diagonal};
    return a > b ? HigherMode{"H20", a} : HigherMode{"H02", b};
  }

  [[nodiscard]] Outline outline(const Numbers& numbers) const override {
    return measuredBothWays(rectangle(numbers[0], numbers[1]), numbers[0], numbers[1]);
  }
};

}  // namespace

const SectionType& rectangularType() {
  static const Rectangular kType;
  return kType;
}

}  // namespace phasing

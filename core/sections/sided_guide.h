// A hollow guide whose first two numbers are each in proportion to one cutoff wavelength.
#pragma once

#include "core/sections/hollow_guide.h"

namespace phasing {

class SidedGuide : public HollowGuide {
 public:
  SidedGuide(const Declaration& declaration, double cutoffPerSide)
      : HollowGuide(declaration), cutoffPerSide_(cutoffPerSide) {}

  [[nodiscard]] std::optional<Problem> check(const Numbers& numbers, double wavelength) const final;
  bool phaseShifts(const Numbers& numbers, double wavelength, std::span<const lanes::Block> errors,
                   lanes::Block& shifts) const final;
  [[nodiscard]] Numbers alongTaper(const Numbers& numbers, double share) const override;

 private:
  [[nodiscard]] Cutoffs cutoffsAt(const Numbers& numbers, double share) const final;
  [[nodiscard]] Variation deformation(const Numbers& numbers) const final { return narrowing(numbers, 0); }

  // That of the rectangle with these cutoffs.
  [[nodiscard]] WallLoss wallLossAt(const Numbers& numbers, double wavelength, double share) const override;

  double cutoffPerSide_;
};

}  // namespace phasing

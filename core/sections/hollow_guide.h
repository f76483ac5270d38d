// A guide with nothing in it, which its two cutoff wavelengths describe: the paper's (12).
//
// A wave with the cutoff wavelength λc has β = (2π/λ)·√(1 − λ²/λc²), and the lag is the difference of two such. It is
// computed with no cancellation, so it keeps its digits in a nearly even guide. At or below either cutoff it is NaN.
#pragma once

#include "core/sections/guide.h"

namespace phasing {

class HollowGuide : public Guide {
 public:
  using Guide::Guide;

  [[nodiscard]] bool isHollow() const final { return true; }
  [[nodiscard]] std::optional<Cutoffs> cutoffs(const Numbers& numbers) const final;
  [[nodiscard]] std::optional<Variation> variation(const Numbers& numbers, double wavelength) const final;
  [[nodiscard]] std::optional<Numbers> withCutoffRule(const Numbers& numbers, double wavelength,
                                                      double (*shorterFor)(double longer)) const final;

 protected:
  // `share` is as for phaseRate.
  [[nodiscard]] virtual Cutoffs cutoffsAt(const Numbers& numbers, double share) const = 0;

  // From the undeformed guide to the strongest deformation in the type's range, whatever the wavelength.
  [[nodiscard]] virtual Variation deformation(const Numbers& numbers) const = 0;

  // For a type whose first two numbers are its sizes along x and y: the narrow one, down to `leastRatio` of the other.
  static Variation narrowing(const Numbers& numbers, double leastRatio);
  [[nodiscard]] std::optional<Problem> checkSidesPropagate(const Numbers& numbers, double wavelength) const;

  // For a type whose first two numbers are a round guide's diameter and what is done to it.
  [[nodiscard]] std::optional<Problem> checkDeformedRoundPropagates(const Numbers& numbers, double wavelength) const;

 private:
  [[nodiscard]] double phaseRate(const Numbers& numbers, double wavelength, double share) const final;
  [[nodiscard]] double phaseConstantX(const Numbers& numbers, double wavelength, double share) const override;
  [[nodiscard]] double shorterCutoff(const Numbers& numbers) const;
  [[nodiscard]] double valueAtCutoff(const Numbers& numbers, double wavelength, size_t index, double limit) const;

  // The part of deformation() in which both polarizations propagate.
  [[nodiscard]] std::optional<Variation> propagatingDeformation(Numbers numbers, double wavelength) const;
};

}  // namespace phasing

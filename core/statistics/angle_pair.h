// Two independent random angles χ and ψ, and the wave (cos χ, sin χ cos ψ, sin χ sin ψ) that they make.
//
// Its ellipticity depends on sin χ · sin ψ alone. So for each value of one angle, the wave reaches a given ellipticity
// while the other lies in a window around 90° or 270°, and the share of that window comes from the other's law.
// What is left is one integral over the first angle (normal_integral.h), or none if it does not vary.
//
// The tests hold a share of one in a million to 5%, against Rayleigh's closed form.
#pragma once

#include "core/math/law.h"
#include "core/polarization/stokes.h"

namespace phasing {

class AnglePair {
 public:
  AnglePair(const Law& first, const Law& second);

  // The share of waves that fall short of the ellipticity or, unless `hand` is linear, have the other hand.
  // `tolerance` is relative, so small shares keep their digits.
  [[nodiscard]] double shareFailing(double ellipticity, Hand hand, double tolerance) const;

 private:
  // The linear part and s3 of the wave with the least ellipticity that passes.
  struct Limit {
    double linear;
    double circular;
    Hand hand;
  };

  [[nodiscard]] double shareFailingAt(double outerAngle, const Limit& limit) const;

  // The outer angle moves the ellipticity less, which leaves a smooth integral over it.
  Law outer_;
  Law inner_;
};

}  // namespace phasing

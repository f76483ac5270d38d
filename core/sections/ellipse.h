// An elliptical guide with the inner axes a along x and b along y, which two section types describe in their own ways.
//
// Its shape is the ovality v = (b − a)/(b + a). The cutoffs and the wall losses are Chebyshev series in v, which the
// build makes by the Rayleigh–Ritz method (generator/ritz.h). The perimeter is Gauss and Kummer's series, to 1e-13, and
// the wall loss is right to 0.001%. A circle is no special case. Beyond table_domains.h, v is held at its limit.
#pragma once

#include "core/sections/section.h"

namespace phasing {

// The least minor axis over the major one that a design may have. Its parts may stray well beyond.
inline constexpr double kLeastAxisRatio = 0.4;

struct Ellipse {
  double a;
  double b;

  // The tube of this diameter with b = diameter − squeeze, and its perimeter unchanged.
  static Ellipse squeezed(double diameter, double squeeze);

  // That of the round tube with the same perimeter.
  [[nodiscard]] double roundDiameter() const;

  // `share` of the way along a linear taper from a round guide.
  [[nodiscard]] Ellipse taperedFrom(double diameter, double share) const;

  [[nodiscard]] Cutoffs cutoffs() const;
  [[nodiscard]] HigherMode higherMode() const;
  [[nodiscard]] HigherMode excitedMode() const;

  // α of the wave with E along x or along y, in nepers a millimetre, for walls with the impedance of free space.
  [[nodiscard]] double wallLossX(double wavelength) const;
  [[nodiscard]] double wallLossY(double wavelength) const;
};

}  // namespace phasing

// What the waveguide types share. The last two numbers of each are its length and its taper.
//
// The phase is ∫ (βy − βx) dz with no reflections. Along a taper each cross-section is taken as a uniform guide (the
// adiabatic, or WKB, approximation), and the integral is Gauss and Legendre's. It is NaN where a node is below cutoff.
#pragma once

#include <functional>

#include "core/sections/section.h"

namespace phasing {

constexpr Parameter sizeParameter(const char* name, Phrase label, Phrase help, double example,
                                  double exampleTolerance = 0.05) {
  return {.name = name, .label = label, .help = help, .example = example, .exampleTolerance = exampleTolerance};
}

constexpr Parameter sideA(double example, double exampleTolerance) {
  return withRole(
      Parameter::Role::setsCutoffA,
      sizeParameter("a", "Side a"_t, "The inner width, along x. It sets the speed of the wave with E along y."_t,
                    example, exampleTolerance));
}

constexpr Parameter sideB(double example, double exampleTolerance) {
  return withRole(
      Parameter::Role::setsCutoffB,
      sizeParameter("b", "Side b"_t, "The inner height, along y. It sets the speed of the wave with E along x."_t,
                    example, exampleTolerance));
}

constexpr Parameter roundDiameter(double example) {
  return withRole(Parameter::Role::bore,
                  sizeParameter("diameter", "Diameter"_t,
                                "The inner diameter of the round guide, before it is deformed."_t, example));
}

inline constexpr Parameter kGuideLength = withRole(
    Parameter::Role::length,
    sizeParameter("length", "Length"_t,
                  "The uniform part. “auto” is the shortest length that gives the lag: 90°, unless you set another."_t,
                  27, 0.5));

inline constexpr Parameter kGuideTaper = {
    .name = "taper",
    .label = "Taper"_t,
    .help = "The length of a linear transition from the undeformed guide, at each end. It adds phase."_t,
    .leastIsAllowed = true,
    .isOptional = true,
    .role = Parameter::Role::taper};

// Keeps rounding from deciding on which side of a limit a value lies.
inline constexpr double kRangeSlack = 1 - 1e-12;

class Guide : public SectionType {
 public:
  using SectionType::SectionType;

  [[nodiscard]] Retardance retardance(const Numbers& numbers, double wavelength) const final;
  [[nodiscard]] Propagation matched(const Numbers& numbers, fields::Conditions conditions) const override;
  [[nodiscard]] Propagation alongFeed(const Numbers& numbers, fields::Conditions conditions) const override;

 protected:
  // γy − γx in radians a millimetre, or NaN below cutoff. `share` runs along a taper, from 0 in the undeformed guide
  // to 1 in the uniform part.
  [[nodiscard]] virtual double phaseRate(const Numbers& numbers, double wavelength, double share) const = 0;

  // Into how many equal pieces a taper is cut for its integral.
  [[nodiscard]] virtual int taperPieces(const Numbers& /*numbers*/, double /*wavelength*/) const { return 1; }

  [[nodiscard]] Problem belowCutoff(const Numbers& numbers, double wavelength, size_t size, double least) const;

  // The value of one number, between its own and `limit`, at which `margin` is zero.
  static double valueWhereZero(Numbers numbers, size_t index, double limit,
                               const std::function<double(const Numbers&)>& margin);

  // β of the wave with E along x, in radians a millimetre. `share` is as for phaseRate.
  [[nodiscard]] virtual double phaseConstantX(const Numbers& numbers, double wavelength, double share) const;

  // α of each polarization in nepers a millimetre, for walls whose surface resistance is the impedance of free space.
  // It is in proportion to that resistance.
  struct WallLoss {
    double x = 0;
    double y = 0;
  };
  [[nodiscard]] virtual WallLoss wallLossAt(const Numbers& numbers, double wavelength, double share) const;

 private:
  [[nodiscard]] Propagation propagationAt(const Numbers& numbers, fields::Conditions conditions, double share) const;
};

}  // namespace phasing

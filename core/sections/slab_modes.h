// The modes of an a × b guide with a centred, full-height dielectric slab parallel to y.
//
// Across x a mode has the wavenumber kd in the slab, of half-thickness h, and ka in each air gap d. With K = kd² and
// Ka = ka² = K − (ε − 1)k², its phase constant is γ² = εk² − K − ky². With C = cos(k·size) and S = sin(k·size)/k in
// each region, the conditions at the slab's face have no poles, and hold for real and imaginary ka alike:
//
//   LSE, even: K·Sd·Sa = Cd·Ca            LSM, even: K·Sd·Ca/ε = −Ka·Sa·Cd
//   LSE, odd:  Cd·Sa = −Sd·Ca             LSM, odd:  Cd·Ca/ε = Ka·Sa·Sd
//
// The wave with E along y is the first even LSE mode, with ky = 0. That with E along x is the first even LSM mode,
// with ky = π/b.
#pragma once

namespace phasing {

struct SlabFamily {
  bool isLsm;
  bool isOdd;
};

inline constexpr SlabFamily kEvenLse = {false, false};
inline constexpr SlabFamily kOddLse = {false, true};
inline constexpr SlabFamily kEvenLsm = {true, false};
inline constexpr SlabFamily kOddLsm = {true, true};

// With 0 ≤ thickness ≤ a and permittivity ≥ 1.
struct Slab {
  double a;
  double thickness;
  double permittivity;

  // K of the first even mode at this k².
  [[nodiscard]] double lseSquare(double kSquared) const;
  [[nodiscard]] double lsmSquare(double kSquared) const;

  // The cutoff wavelength of the family's first mode with this ky.
  [[nodiscard]] double cutoff(SlabFamily family, double ky) const;

  // That of an even family's second mode, which has two more half-waves along x.
  [[nodiscard]] double secondCutoff(SlabFamily family, double ky) const;

  // α of the waves with E along y and along x in a guide of height b, in nepers a millimetre, for walls with the
  // impedance of free space. It is the power-loss method on the true fields, and NaN below cutoff.
  [[nodiscard]] double lseWallLoss(double kSquared, double b) const;
  [[nodiscard]] double lsmWallLoss(double kSquared, double b) const;
};

}  // namespace phasing

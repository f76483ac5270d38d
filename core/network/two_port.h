// What a part with two mirror planes does to each polarization, with time factor exp(jωt) and waves normalised to
// power.
#pragma once

#include <complex>

namespace phasing {

using Complex = std::complex<double>;

// Reciprocal, so S12 = S21.
struct TwoPort {
  Complex s11 = 0;
  Complex s21 = 1;
  Complex s22 = 0;
};

// In the part's own frame, where the waves with E along x and along y do not couple.
struct Scattering {
  TwoPort x;
  TwoPort y;
  double lag = 0;  // Of y.s21 behind x.s21, in radians and not wrapped. NaN where there is no wave.
};

}  // namespace phasing

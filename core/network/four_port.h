// A part as a four-port, and parts in a row.
//
// Ports 1 to 4 are x in, y in, x out and y out: the fundamental modes of the feeds, normalised to power. The scattering
// matrix is held as four Jones matrices, one from each end to each end. Parts join by the Redheffer star product, which
// sums every echo between them. Angles are in radians, from x toward y.
//
// The sum is in closed form, so it is exact to rounding. It has no value where a wave is trapped with no loss between
// two total reflections.
#pragma once

#include <cstddef>

#include "core/network/two_port.h"
#include "core/polarization/stokes.h"

namespace phasing {

// `xy` is what comes out along x for a wave that goes in along y.
struct JonesMatrix {
  Complex xx = 0;
  Complex xy = 0;
  Complex yx = 0;
  Complex yy = 0;
};

// Multiplies the component along `angle` by `along`, and the other by `across`.
JonesMatrix turnedDiagonal(Complex along, Complex across, double angle);

// End 1 is the input. The default passes everything unchanged.
struct FourPort {
  JonesMatrix s11;
  JonesMatrix s12 = {1, 0, 0, 1};
  JonesMatrix s21 = {1, 0, 0, 1};
  JonesMatrix s22;

  // Ports are counted from 0 here.
  [[nodiscard]] Complex at(size_t row, size_t column) const;
};

FourPort fourPortOf(const Scattering& part, double angle);

// The same part, turned by this angle.
FourPort turned(const FourPort& part, double angle);

// `first`, then `second`.
FourPort star(const FourPort& first, const FourPort& second);

// What a linear wave at this angle becomes.
Stokes waveFrom(const JonesMatrix& through, double inputAngle);

// In dB. A loss with nothing left is infinite.
struct Match {
  double amplitude = 0;  // The gain of a wave along y over that of one along x.
  double returnLossX = kInfinity;
  double returnLossY = kInfinity;
  double insertionLossX = 0;  // Of all the power that arrives, in either polarization. Reflection counts as loss.
  double insertionLossY = 0;
  double returnLoss = kInfinity;  // Back along the input's E.
  double isolation = kInfinity;   // Back across it.
};

Match matchOf(const FourPort& part, double inputAngle);

}  // namespace phasing

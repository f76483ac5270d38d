#include "core/sections/sided_guide.h"

#include <cmath>

#include "core/sections/rectangle_modes.h"

namespace phasing {
namespace {

using lanes::Floats;

constexpr size_t kA = 0;
constexpr size_t kB = 1;
constexpr size_t kLength = 2;
constexpr size_t kTaper = 3;
constexpr size_t kFeed = 4;        // Among the numbers.
constexpr size_t kWavelength = 4;  // Among the errors.

// 1/(1 + e)² − 1 without cancellation.
Floats inverseSquareChange(Floats e) { return e * (-2 - e) / ((1 + e) * (1 + e)); }

// One polarization, with γ in units of the nominal 2π/λ.
class Mode {
 public:
  Mode(double side, double wavelengthOverCutoff)
      : gamma_(std::sqrt(1 - square(wavelengthOverCutoff))),
        perSide_(static_cast<float>(1 / side)),
        cutoffTerm_(static_cast<float>(square(wavelengthOverCutoff))) {}

  [[nodiscard]] double gamma() const { return gamma_; }

  [[nodiscard]] Floats relative(Floats sideError) const { return sideError * perSide_; }

  [[nodiscard]] Floats squareChange(Floats relativeError, Floats sourceChange) const {
    return sourceChange - cutoffTerm_ * inverseSquareChange(relativeError);
  }

  // The part's γ plus the nominal one, which turns a change of γ² into that of γ.
  [[nodiscard]] Floats gammaSum(Floats squareChange) const {
    return lanes::sqrt(lanes::all(square(gamma_)) + squareChange) + lanes::all(gamma_);
  }

 private:
  double gamma_;
  float perSide_;
  float cutoffTerm_;
};

}  // namespace

Numbers SidedGuide::alongTaper(const Numbers& numbers, double share) const {
  if (feedParameter() != nullptr && numbers[kFeed] > 0) {
    return {std::lerp(numbers[kFeed], numbers[kA], share), std::lerp(numbers[kFeed], numbers[kB], share)};
  }
  const double towardMean = (1 - share) * (numbers[kA] - numbers[kB]) / 2;
  return {numbers[kA] - towardMean, numbers[kB] + towardMean};
}

Cutoffs SidedGuide::cutoffsAt(const Numbers& numbers, double share) const {
  const Numbers sides = share == 1 ? numbers : alongTaper(numbers, share);
  return {cutoffPerSide_ * sides[kA], cutoffPerSide_ * sides[kB]};
}

Guide::WallLoss SidedGuide::wallLossAt(const Numbers& numbers, double wavelength, double share) const {
  const auto [a, b] = cutoffsAt(numbers, share);
  return {rectangleWallLoss(b / 2, a / 2, wavelength), rectangleWallLoss(a / 2, b / 2, wavelength)};
}

std::optional<Problem> SidedGuide::check(const Numbers& numbers, double wavelength) const {
  const double leastFeed = wavelength / cutoffPerSide_;
  if (feedParameter() != nullptr && numbers[kFeed] > 0 && numbers[kFeed] <= leastFeed &&
      !checkSidesPropagate(numbers, wavelength)) {
    return Problem{feedParameter()->name, belowCutoff({numbers[kFeed]}, wavelength, 0, leastFeed).message};
  }
  return checkSidesPropagate(numbers, wavelength);
}

bool SidedGuide::phaseShifts(const Numbers& numbers, double wavelength, std::span<const lanes::Block> errors,
                             lanes::Block& shifts) const {
  if (numbers[kTaper] > 0) return false;
  const Mode y(numbers[kA], wavelength / (cutoffPerSide_ * numbers[kA]));
  const Mode x(numbers[kB], wavelength / (cutoffPerSide_ * numbers[kB]));
  const Floats wavenumber = lanes::all(2 * kPi / wavelength);
  const Floats nominalRate = lanes::all(y.gamma() - x.gamma());
  const Floats length = lanes::all(numbers[kLength]);
  // Two short loops overlap their rounds better than one long one.
  lanes::Block changesY;
  lanes::Block changesX;
#pragma GCC unroll 2
  for (size_t i = 0; i < lanes::kBlockVectors; ++i) {
    const Floats a = y.relative(errors[kA][i]);
    const Floats b = x.relative(errors[kB][i]);
    const Floats source = inverseSquareChange(errors[kWavelength][i]);
    // A true mask is NaN.
    const lanes::Mask leavesNoSize = lanes::min(lanes::min(a, b), errors[kWavelength][i]) <= -1;
    changesY[i] =
        lanes::fromBits(lanes::bitsOf(y.squareChange(a, source)) | reinterpret_cast<lanes::Bits>(leavesNoSize));
    changesX[i] = x.squareChange(b, source);
  }
#pragma GCC unroll 2
  for (size_t i = 0; i < lanes::kBlockVectors; ++i) {
    const Floats sumY = y.gammaSum(changesY[i]);
    const Floats sumX = x.gammaSum(changesX[i]);
    const Floats rateChange = (changesY[i] * sumX - changesX[i] * sumY) / (sumY * sumX);
    const Floats lengthChange = lanes::max(errors[kLength][i], -length);
    shifts[i] = wavenumber * (rateChange * (length + lengthChange) + nominalRate * lengthChange);
  }
  return true;
}

}  // namespace phasing

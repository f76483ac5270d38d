#include "core/sections/sided_guide.h"

#include <cmath>

namespace phasing {
namespace {

using lanes::Floats;

constexpr size_t kA = 0;
constexpr size_t kB = 1;
constexpr size_t kLength = 2;
constexpr size_t kTaper = 3;
constexpr size_t kWavelength = 4;

// 1/(1 + e)² − 1 without cancellation. It is NaN where the error e leaves no size at all.
Floats inverseSquareChange(Floats e) {
  const Floats size = 1 + e;
  return lanes::select(size > 0, -e * (2 + e) / (size * size), lanes::all(kUndefined));
}

// One polarization, with γ in units of the nominal 2π/λ.
class Mode {
 public:
  Mode(double side, double wavelengthOverCutoff)
      : gamma_(std::sqrt(1 - square(wavelengthOverCutoff))),
        perSide_(static_cast<float>(1 / side)),
        cutoffTerm_(static_cast<float>(square(wavelengthOverCutoff))) {}

  [[nodiscard]] double gamma() const { return gamma_; }

  [[nodiscard]] Floats gammaChange(Floats sideError, Floats sourceChange) const {
    const Floats squareChange = sourceChange - cutoffTerm_ * inverseSquareChange(sideError * perSide_);
    return squareChange / (lanes::sqrt(lanes::all(square(gamma_)) + squareChange) + lanes::all(gamma_));
  }

 private:
  double gamma_;
  float perSide_;
  float cutoffTerm_;
};

}  // namespace

Cutoffs SidedGuide::cutoffsAt(const Numbers& numbers, double share) const {
  const double towardMean = (1 - share) * (numbers[kA] - numbers[kB]) / 2;
  return {cutoffPerSide_ * (numbers[kA] - towardMean), cutoffPerSide_ * (numbers[kB] + towardMean)};
}

std::optional<Problem> SidedGuide::check(const Numbers& numbers, double wavelength) const {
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
  for (size_t i = 0; i < lanes::kBlockVectors; ++i) {
    const Floats source = inverseSquareChange(errors[kWavelength][i]);
    const Floats rateChange = y.gammaChange(errors[kA][i], source) - x.gammaChange(errors[kB][i], source);
    const Floats lengthChange = lanes::max(errors[kLength][i], -length);
    shifts[i] = wavenumber * (rateChange * (length + lengthChange) + nominalRate * lengthChange);
  }
  return true;
}

}  // namespace phasing

// What is known of all the parts of a design, as the two ways of integrating over them give it.
#pragma once

#include <array>
#include <complex>
#include <functional>

#include "core/statistics/analysis.h"
#include "core/statistics/parts.h"

namespace phasing {

inline constexpr size_t kEllipticityBins = 48;
inline constexpr size_t kTiltBins = 36;

// The weighted mean and spread of a quantity. Sums are taken from a value near the mean, to keep their digits.
class Moments {
 public:
  explicit Moments(double centre) : centre_(centre) {}

  void add(double value, double weight) {
    weight_ += weight;
    sum_ += weight * (value - centre_);
    squares_ += weight * square(value - centre_);
  }

  [[nodiscard]] Spread spread() const {
    const double offset = sum_ / weight_;
    return {centre_ + offset, std::sqrt(std::abs(squares_ / weight_ - square(offset)))};
  }

 private:
  double centre_;
  double weight_ = 0;
  double sum_ = 0;
  double squares_ = 0;
};

// The weighted sums of the ellipticity, of exp(2j·tilt) and of exp(4j·tilt).
struct EllipseSums {
  Moments ellipticity;
  std::complex<double> axis2;
  std::complex<double> axis4;

  void add(const Stokes& wave, double weight) {
    const double linear = wave.linearPart();
    ellipticity.add(std::abs(wave.s3) / (1 + linear), weight);
    if (linear <= kRoundingLevel) return;
    const double inverse = 1 / linear;
    const double cos = wave.s1 * inverse;
    const double sin = wave.s2 * inverse;
    axis2 += std::complex(weight * cos, weight * sin);
    axis4 += std::complex(weight * (cos * cos - sin * sin), weight * 2 * cos * sin);
  }
};

// Every figure but `lost` is taken over the parts that are above cutoff.
struct Population {
  double lost = 0;
  double failing = 0;
  double wrongHand = 0;
  double leastShare = 0;  // A smaller one is not resolved.
  Spread ellipticity;
  Spread phase;  // In radians.
  std::complex<double> axis2;
  std::complex<double> axis4;
  std::array<double, kTiltBins> tilts{};

  // The share with a smaller ellipticity, to about `tolerance` of itself.
  std::function<double(double ellipticity, double tolerance)> shareBelow;

  SamplingError samplingError{};  // Over all parts.
};

// Whether it is one ideal stage at a fixed angle, whose phase and amplitudes vary, and do so independently.
bool isSeparable(const Design& design);

// For such a design.
Task<Population> separablePopulation(const Design& design, const Nominal& nominal, Effort effort, Scope scope);

// For any design.
Task<Population> sampledPopulation(const Design& design, const Nominal& nominal, Effort effort, Scope scope);

// Whether a wave has the hand and at least this ellipticity.
inline bool passes(const Stokes& wave, Hand hand, double leastEllipticity) {
  return static_cast<int>(hand) * wave.s3 > 0 && ellipticity(wave) >= leastEllipticity;
}

inline bool passes(const Output& output, Hand hand, double leastEllipticity) {
  return output.isWellMatched && passes(output.wave, hand, leastEllipticity);
}

}  // namespace phasing

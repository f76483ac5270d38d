// A part known only by what it does: a septum, a hybrid, or anything that has been measured.

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/sections/types.h"

namespace phasing {
namespace {

constexpr size_t kPhase = 0;
constexpr size_t kAmplitude = 1;

constexpr std::array kParameters = {Parameter{.name = "phase",
                                              .label = "Phase"_t,
                                              .help = "How far the wave with E along y lags the other."_t,
                                              .kind = Kind::angle,
                                              .least = -kInfinity,
                                              .example = 90,
                                              .exampleTolerance = 2},
                                    Parameter{.name = "amplitude",
                                              .label = "Amplitude"_t,
                                              .help = "The gain of the wave with E along y over the other."_t,
                                              .kind = Kind::decibel,
                                              .least = -100,
                                              .leastIsAllowed = true,
                                              .most = 100,
                                              .isOptional = true,
                                              .exampleTolerance = 0.2}};

class Imbalance final : public SectionType {
 public:
  Imbalance()
      : SectionType({"imbalance", "imbalance", "Phase and amplitude"_t,
                     "A septum, a hybrid or a measured part, given by its imbalance."_t, kParameters}) {}

  [[nodiscard]] bool needsWavelength() const override { return false; }

  [[nodiscard]] Retardance retardance(const Numbers& numbers, double /*wavelength*/) const override {
    // Beyond this the weaker wave is lost in rounding, and the widest errors would overflow.
    constexpr double kMostDecibels = 300;
    const double decibels = std::clamp(numbers[kAmplitude], -kMostDecibels, kMostDecibels);
    return {numbers[kPhase] * kDegree, std::exp(decibels * (std::numbers::ln10 / 20))};
  }
};

}  // namespace

const SectionType& imbalanceType() {
  static const Imbalance kType;
  return kType;
}

}  // namespace phasing

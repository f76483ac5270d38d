// A block of parts at a time, with SIMD: the wave is turned on the Poincaré sphere by each stage's fitted response.
//
// Each angle is a nominal one plus an error, and its sine and cosine come from the formulas for a sum. So behind one
// stage with no gain the distance from circular is right to 10⁻⁷ of itself, however small. Otherwise each Stokes
// parameter is right to a few times 10⁻⁷.
#pragma once

#include <optional>
#include <vector>

#include "core/statistics/batch.h"
#include "core/statistics/stage_fit.h"

namespace phasing {

struct LaneModel {
  // In degrees, with the index of its error if it has one.
  struct Angle {
    double nominal;
    std::optional<size_t> error;
  };

  struct FittedStage {
    StageFit fit;
    Angle angle;

    [[nodiscard]] bool hasGain() const {
      return std::abs(fit.centre.gain - 1) > kRoundingLevel || !fit.logGain.isZero();
    }
  };

  Angle input;
  std::vector<FittedStage> stages;

  // `ownShifts`, if there are any, stand in for the first stage's polynomial of the phase.
  void make(const lanes::Block* errors, const lanes::Block* ownShifts, const Gauge& gauge, Batch& batch) const;
};

// 1 − ellipticity, with its digits kept near circular.
inline lanes::Floats ellipticityLoss(lanes::Floats s1, lanes::Floats s2, lanes::Floats s3) {
  const lanes::Floats squared = s1 * s1 + s2 * s2;
  const lanes::Floats linear = lanes::sqrt(squared);
  const lanes::Floats circular = 1 + lanes::abs(s3);
  return lanes::min(lanes::all(1), (linear * circular + squared) / (circular * (1 + linear)));
}

}  // namespace phasing

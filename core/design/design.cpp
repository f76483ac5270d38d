#include "core/design/design.h"

#include <algorithm>
#include <numbers>

namespace phasing {

bool isFullWave(const Design& design) {
  return std::any_of(design.stages.begin(), design.stages.end(),
                     [&design](const Stage& stage) { return isFullWave(design, stage); });
}

bool isSolved(const Design& design) {
  return std::any_of(design.stages.begin(), design.stages.end(),
                     [&design](const Stage& stage) { return isSolved(design, stage); });
}

bool isIdeal(const Design& design) {
  return design.mismatch.load == kInfinity &&
         std::all_of(design.stages.begin(), design.stages.end(),
                     [&design](const Stage& stage) { return isIdeal(design, stage); });
}

void useDefaultFeed(Stage& stage) {
  stage.values[feedIndexOf(stage)] = stage.type->defaultFeed(stage.values);
  stage.hasDefaultFeed = true;
}

double sigmaPerLimit(const Design& design) {
  return design.distribution == Distribution::normal ? 1 / design.coverage : std::numbers::inv_sqrt3;
}

}  // namespace phasing

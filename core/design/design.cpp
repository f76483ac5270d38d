#include "core/design/design.h"

#include <algorithm>

#include "core/design/error_law.h"

namespace phasing {

bool isFullWave(const Design& design) {
  return std::any_of(design.stages.begin(), design.stages.end(),
                     [&design](const Stage& stage) { return isFullWave(design, stage); });
}

bool hasEchoes(const Design& design) {
  return isFullWave(design) || std::any_of(design.stages.begin(), design.stages.end(),
                                           [](const Stage& stage) { return stage.type->isNetwork(); });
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

double sigmaPerLimit(const Design& design) { return ErrorLaw{design.distribution, design.coverage}.sigma(); }

}  // namespace phasing

#include "core/synthesis/ends.h"

#include <algorithm>

#include "core/response/preparation.h"
#include "core/statistics/parts.h"

namespace phasing {

bool leavesOutEnds(const Design& design) {
  return design.model == WaveModel::matched &&
         std::any_of(design.stages.begin(), design.stages.end(),
                     [](const Stage& stage) { return stage.type->models() == Models::both; });
}

Task<Result<Nominal>> nominalWithEnds(Design design, Effort effort) {
  const Result<Design> asBuilt = co_await built(withScaledTolerances(design, 0), effort);
  if (!asBuilt) co_return asBuilt.problem();
  design = *asBuilt;
  design.model = WaveModel::fullWave;
  const Result<Design> ready = co_await prepared(design, effort);
  if (!ready) co_return ready.problem();
  co_return nominalOf(*ready);
}

}  // namespace phasing

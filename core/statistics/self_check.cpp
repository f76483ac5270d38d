#include "core/statistics/self_check.h"

#include <cmath>

#include "core/design/examples.h"
#include "core/design/reader.h"
#include "core/statistics/analysis.h"
#include "core/statistics/monte_carlo.h"

namespace phasing {

bool givesKnownAnswer() {
  // From a separate SciPy model.
  constexpr double kMean = 0.8985;
  constexpr double kYield = 0.603;
  constexpr uint64_t kParts = 16384;

  const Result<Design> design = designOf(examples().front().document);
  if (!design) return false;
  ProductionRun run(*design, 1);
  run.make(kParts);
  const Simulation sample = run.result();
  // Four standard errors of so many parts.
  if (!(std::abs(sample.meanEllipticity - kMean) < 0.0022 && std::abs(sample.yield - kYield) < 0.016)) return false;
  return std::abs(analyze(*design, Effort::draft).finish().ellipticity.mean - kMean) < 3e-4;
}

}  // namespace phasing

#include "core/response/auto_size.h"

#include <algorithm>
#include <cmath>

#include "core/response/specimen.h"
#include "core/response/stage_response.h"
#include "core/sections/units.h"

namespace phasing {
namespace {

using fields::Fidelity;

constexpr double kSizePhaseTolerance = 1e-3 * kDegree;
constexpr int kMostSizeSteps = 12;

Memo<Result<double>>& sizes() {
  thread_local Memo<Result<double>> memo;
  return memo;
}

// How the size of the matched phase changes with the number.
double matchedSlopeIn(const Stage& stage, size_t index, double wavelength) {
  constexpr double kStep = 1e-6;  // Relative. The slope only starts the secant method.
  Numbers moved = stage.values;
  moved[index] *= 1 + kStep;
  return (std::abs(stage.type->retardance(moved, wavelength).phase) -
          std::abs(stage.type->retardance(stage.values, wavelength).phase)) /
         (moved[index] - stage.values[index]);
}

// Leaves the size in the stage, and the last slope for the next search.
Task<Result<double>> settle(const Design& design, Stage& stage, double& slope, Fidelity fidelity) {
  const size_t index = stage.autoSize.value_or(0);
  const Variation range = stage.type->variation(stage.values, design.wavelength).value_or(Variation{});
  double& size = stage.values[index];
  Point last{kUndefined, kUndefined};
  for (int step = 0; step < kMostSizeSteps && size != last.x; ++step) {
    if (stage.hasDefaultFeed) useDefaultFeed(stage);
    const Result<Retardance> solved = co_await solveRetardance(design, stage, fidelity);
    if (!solved) co_return solved.problem();
    const double excess = std::abs(solved->phase) - stage.lag * kDegree;
    if (std::abs(excess) <= kSizePhaseTolerance) co_return size;
    if (std::isnan(excess)) break;
    // An echo may turn the secant over, and the last slope then still points the right way.
    if (const double secant = (excess - last.y) / (size - last.x); secant * slope > 0) slope = secant;
    last = {size, excess};
    size = std::max(range.from, std::min(size - excess / slope, range.to));
  }
  co_return Problem{stage.type->parameters()[index].name,
                    "The search for the size that gives {0} did not settle. Give a number, or change the length."_t(
                        withUnit(stage.lag, Kind::angle))};
}

}  // namespace

Task<Result<double>> solveSize(Design design, size_t stageIndex, Effort effort) {
  Stage& stage = design.stages[stageIndex];
  const MemoKey key = specimenOf(design, stage, design.wavelength)
                          .key(std::array{stage.lag, stage.gap, stage.hasDefaultFeed ? 1.0 : 0.0});
  if (std::optional<Result<double>> known = sizes().find(key)) co_return std::move(*known);
  double slope = matchedSlopeIn(stage, stage.autoSize.value_or(0), design.wavelength);
  Result<double> size = co_await settle(design, stage, slope, Fidelity::coarse);
  if (effort == Effort::draft) co_return size;
  if (size && isSolved(design, stage)) size = co_await settle(design, stage, slope, Fidelity::checked);
  sizes().keep(key, size);
  co_return size;
}

}  // namespace phasing

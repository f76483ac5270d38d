#include "core/synthesis/optimum.h"

#include <algorithm>
#include <cmath>

#include "core/base/format.h"
#include "core/math/minimize.h"
#include "core/response/preparation.h"
#include "core/sections/units.h"
#include "core/statistics/analysis.h"
#include "core/statistics/paper.h"
#include "core/statistics/parts.h"
#include "core/synthesis/trial.h"
#include "core/synthesis/variants.h"

namespace phasing {
namespace {

constexpr int kOptimumDigits = 6;
constexpr double kLastDigit = 1e-5;  // Relative: at least one unit in the last of those.

// The scan has only to find the right dip.
constexpr size_t kFullScan = 41;
constexpr size_t kDraftScan = 13;

// Of the range. A closed form is searched to about the digits that are kept, and a slow field solution less far.
constexpr double kFullTolerance = 2e-6;
constexpr double kSolvedTolerance = 2e-4;
constexpr double kDraftTolerance = 1e-3;

// Rounds the varied dimension without letting a higher mode in.
double roundedVaried(const Design& design, Numbers values, size_t index) {
  const bool wasSingleMode = higherModeExcess(design, values) <= 0;
  const double exactValue = values[index];
  for (const double nudge : {0.0, -kLastDigit, kLastDigit}) {
    values[index] = roundToDigits(exactValue * (1 + nudge), kOptimumDigits);
    if (!wasSingleMode || higherModeExcess(design, values) <= 0) return values[index];
  }
  return exactValue;
}

std::optional<Candidate> candidateOf(const Design& original, const Variation& variation, const Trial& trial) {
  if (!trial.design) return std::nullopt;
  const Design& design = *trial.design;
  const Stage& stage = design.stages.front();
  Candidate candidate{.values = stage.values,
                      .varied = stage.values[variation.varied],
                      .length = stage.values[lengthIndexOf(design)],
                      .phaseSd = firstOrderOf(design).phase / kDegree,
                      .worstError = design.band && std::isfinite(trial.error) ? trial.error / kDegree : kUndefined,
                      .hasHigherMode = higherModeExcess(design, stage.values) > 0};
  const auto pathOf = [&stage](size_t index) { return std::string("section.") + stage.type->parameters()[index].name; };
  Numbers rounded = stage.values;
  if (rounded[variation.partner] != original.stages.front().values[variation.partner]) {
    rounded[variation.partner] = roundToDigits(rounded[variation.partner], kOptimumDigits);
    candidate.edits.set(pathOf(variation.partner), rounded[variation.partner]);
  }
  candidate.edits.set(pathOf(variation.varied), roundedVaried(design, rounded, variation.varied));
  candidate.edits.set("section.length",
                      stage.hasAutoLength ? Value("auto") : roundToDigits(candidate.length, kOptimumDigits));
  return candidate;
}

std::optional<Numbers> classicalValues(const Design& design, const Numbers& values) {
  return design.stages.front().type->withCutoffRule(values, design.wavelength, optimalBeta);
}

// The least error along the varied dimension: a scan, then golden sections around its best point.
class Search {
 public:
  Search(const Design& design, const Variation& variation, Effort effort)
      : design_(design),
        variation_(variation),
        effort_(effort),
        errors_(effort == Effort::full ? kFullScan : kDraftScan) {}

  Task<double> scan() {
    for (size_t i = 0; i < errors_.size(); ++i) {
      const Trial trial = co_await trialOf(design_, valuesAt(variedAt(i)), true);
      errors_[i] = trial.error;
    }
    co_return *std::min_element(errors_.begin(), errors_.end());
  }

  [[nodiscard]] Task<Trial> best(bool singleMode) const {
    const auto isAllowed = [&](double varied) {
      return !singleMode || higherModeExcess(design_, valuesAt(varied)) <= 0;
    };
    size_t least = 0;
    double leastError = kInfinity;
    for (size_t i = 0; i < errors_.size(); ++i) {
      if (errors_[i] < leastError && isAllowed(variedAt(i))) leastError = errors_[least = i];
      co_yield Pause{};
    }
    Trial trial;
    if (std::isinf(leastError)) co_return trial;
    MinimumSearch search(variedAt(std::max<size_t>(least, 1) - 1), variedAt(least), leastError,
                         variedAt(std::min(least + 1, errors_.size() - 1)),
                         (variation_.to - variation_.from) * (effort_ == Effort::draft ? kDraftTolerance
                                                              : isSolved(design_)      ? kSolvedTolerance
                                                                                       : kFullTolerance));
    while (!search.done()) {
      trial.error = kInfinity;
      if (isAllowed(search.trial())) trial = co_await trialOf(design_, valuesAt(search.trial()), true);
      search.report(trial.error);
      co_yield Pause{};
    }
    trial = co_await trialOf(design_, valuesAt(search.best()), true);
    trial.isAtEdge = co_await isAtEdge(search.best());
    co_return trial;
  }

 private:
  [[nodiscard]] Task<bool> isAtEdge(double varied) const {
    const double step = 2 * kDraftTolerance * (variation_.to - variation_.from);
    for (int side = -1; side <= 1; side += 2) {
      const double beside = varied + side * step;
      if (beside < variation_.from || beside > variation_.to) co_return true;
      const Trial trial = co_await trialOf(design_, valuesAt(beside), true);
      if (std::isinf(trial.error)) co_return true;
    }
    co_return false;
  }

  [[nodiscard]] double variedAt(size_t index) const {
    return evenlySpaced(variation_.from, variation_.to, index, errors_.size());
  }

  [[nodiscard]] Numbers valuesAt(double varied) const {
    return valuesWith(design_, variation_, {design_.stages.front().values[variation_.partner], varied});
  }

  const Design& design_;
  Variation variation_;
  Effort effort_;
  std::vector<double> errors_;
};

Text whyNothingVaries(const Design& design) {
  if (design.isCascade) return "A cascade has no one dimension to vary. Optimise a stage as a single section."_t;
  if (hasElements(*design.stages.front().type)) {
    return "Irises have no one dimension to vary. Design them for a band instead."_t;
  }
  return "This type of section has no cross-section to vary."_t;
}

Text whyNoBest(const Variation& variation, const Trial& trial) {
  const Stage& stage = trial.design->stages.front();
  const Parameter& parameter = stage.type->parameters()[variation.varied];
  return "There is no best size: the error keeps falling as far as the search goes ({0}: {1}, length {2}). Give the other tolerances, or choose by length."_t(
      parameter.label, withUnit(stage.values[variation.varied], parameter.kind),
      withUnit(stage.values[lengthIndexOf(*trial.design)], Kind::length));
}

}  // namespace

Task<Optimum> optimize(Design design, Effort effort) {
  Optimum optimum{.variation = variationOf(design)};
  if (!optimum.variation) {
    optimum.reason = whyNothingVaries(design);
    co_return optimum;
  }

  const Result<Design> asBuilt = co_await built(design, effort);
  if (asBuilt) design = *asBuilt;
  std::array<Trial, 3> trials;
  auto& [classical, best, singleMode] = trials;
  if (const std::optional<Numbers> values = classicalValues(design, design.stages.front().values)) {
    classical = co_await trialOf(design, *values, false);
  }
  Search search(design, *optimum.variation, effort);
  const double leastError = co_await search.scan();
  if (std::isinf(leastError) && design.returnLossLimit > 0 && isFullWave(design)) {
    optimum.reason = "No size meets the limit on return loss. Add tapers, or lower the limit."_t;
  } else if (std::isinf(leastError)) {
    optimum.reason = "No size stays clear of cutoff with these tolerances and this band. Make the guide larger."_t;
  } else if (leastError == 0) {
    optimum.reason = "No tolerance moves the phase, so every size is as good as another."_t;
  } else {
    best = co_await search.best(false);
    singleMode = best;
    if (higherModeExcess(design, best.design->stages.front().values) > 0) singleMode = co_await search.best(true);
    if (best.isAtEdge || singleMode.isAtEdge) {
      optimum.reason = whyNoBest(*optimum.variation, best.isAtEdge ? best : singleMode);
    }
    if (best.isAtEdge) best = {};
    if (singleMode.isAtEdge) singleMode = {};
  }

  const std::array<std::optional<Candidate>*, 3> candidates = {&optimum.classical, &optimum.best, &optimum.singleMode};
  for (size_t i = 0; i < trials.size(); ++i) {
    co_yield Pause{};
    trials[i] = co_await finished(trials[i], effort);
    *candidates[i] = candidateOf(design, *optimum.variation, trials[i]);
    if (!trials[i].design) continue;
    const Analysis analysis = co_await analyze(*trials[i].design, effort, Scope::moments);
    (*candidates[i])->phaseSd = analysis.phase.sd;
  }
  co_return optimum;
}

Advice adviceFrom(const Design& design, const Optimum& optimum) {
  const auto& [reason, variation, classical, best, singleMode] = optimum;
  const bool isClean = higherModeExcess(design, design.stages.front().values) <= 0;
  if (classical && !(classical->hasHigherMode && isClean)) return {classical};
  if (singleMode) {
    return {singleMode,
            classical ? "The paper's optimum has a higher mode, so this is the best without one."_t : Text()};
  }
  if (!classical && !best) return {std::nullopt, reason};
  if (isClean) {
    return {std::nullopt,
            "Every optimum has a higher mode, and your design has none, so it was kept. See the Optimum tab."_t};
  }
  return {best};
}

Task<std::optional<Candidate>> solveCandidate(Design design, Point partnerAndVaried) {
  const std::optional<Variation> variation = variationOf(design);
  if (!variation) co_return std::nullopt;
  Trial trial = co_await trialOf(design, valuesWith(design, *variation, partnerAndVaried), false);
  trial = co_await finished(trial, Effort::full);
  co_return candidateOf(design, *variation, trial);
}

std::optional<Candidate> candidateAt(const Design& design, double partner, double varied) {
  return solveCandidate(design, {partner, varied}).finish();
}

std::optional<Candidate> classicalAt(const Design& design, double alpha) {
  const std::optional<Point> sizes = classicalSizesAt(design, alpha);
  return sizes ? candidateAt(design, sizes->x, sizes->y) : std::nullopt;
}

std::optional<Point> classicalSizesAt(const Design& design, double alpha) {
  const std::optional<Variation> variation = variationOf(design);
  const std::optional<Normalized> now = normalizedOf(design);
  if (!variation || !now || !(alpha > 1)) return std::nullopt;

  // Cutoffs scale with the cross-section, and its shape changes slowly with α, so rescaling converges.
  constexpr int kMostRounds = 40;
  constexpr double kSettled = 1e-9;  // Well below the digits that are kept.
  const SectionType& type = *design.stages.front().type;
  Numbers values = design.stages.front().values;
  for (int round = 0; round < kMostRounds; ++round) {
    const Cutoffs cutoffs = type.cutoffs(values).value_or(Cutoffs{});
    const double scale = alpha * design.wavelength / std::max(cutoffs.a, cutoffs.b);
    if (round > 0 && std::abs(scale - 1) < kSettled) {
      return Point{values[variation->partner], values[variation->varied]};
    }
    values[variation->partner] *= scale;
    values[variation->varied] *= scale;
    const std::optional<Numbers> next = classicalValues(design, values);
    if (!next) break;
    values = *next;
  }
  return std::nullopt;
}

}  // namespace phasing

#include "core/statistics/warnings.h"

#include <algorithm>

#include "core/base/format.h"
#include "core/sections/higher_modes.h"
#include "core/sections/units.h"

namespace phasing {
namespace {

// The mode that the part launches where one propagates, and else the first that does.
std::optional<Warning> higherModeOf(const Design& design, const Stage& stage) {
  for (const Modes modes : {Modes::excited, Modes::all}) {
    const std::optional<PlacedMode> first = firstHigherMode(*stage.type, stage.values, modes);
    if (!first || design.wavelength >= first->mode.cutoff) continue;
    const bool isExcited = modes == Modes::excited;
    const Phrase where = design.wavelength >= first->uniformCutoff
                             ? "The higher mode {0} propagates at the ends, in the feeds or the tapers, above {1}."_t
                             : "The higher mode {0} propagates above {1}."_t;
    const Phrase meaning =
        !isExcited ? "A symmetric part does not launch it."_t
        : isFullWave(design, stage)
            ? "The part launches it, and any power that it carries off counts as lost. Make the guide smaller or the frequency lower."_t
            : "The part launches it, which these figures leave out. Make the guide smaller or the frequency lower."_t;
    const Text frequency = withUnit(kLightSpeed / first->mode.cutoff, Kind::frequency);
    return Warning{"higher-mode", spaced(where(first->mode.name, frequency), meaning), isExcited};
  }
  return std::nullopt;
}

// Stages that have the same warning share one.
void addHigherModes(std::vector<Warning>& warnings, const Design& design) {
  struct Shared {
    Warning warning;
    std::string stages;
  };
  std::vector<Shared> found;
  for (size_t i = 0; i < design.stages.size(); ++i) {
    const std::optional<Warning> warning = higherModeOf(design, design.stages[i]);
    if (!warning) continue;
    const auto same = std::find_if(found.begin(), found.end(), [&warning](const Shared& other) {
      return other.warning.message.render() == warning->message.render();
    });
    if (same == found.end()) {
      found.push_back({*warning, std::to_string(i + 1)});
    } else {
      same->stages += ", " + std::to_string(i + 1);
    }
  }
  for (Shared& shared : found) {
    const Phrase place = shared.stages.find(',') == std::string::npos ? "Stage {0}"_t : "Stages {0}"_t;
    if (design.isCascade) shared.warning.message = "{0}: {1}"_symbols(place(shared.stages), shared.warning.message);
    warnings.push_back(shared.warning);
  }
}

void addMatchedStages(std::vector<Warning>& warnings, const Design& design) {
  if (design.model != WaveModel::fullWave) return;
  for (auto stage = design.stages.begin(); stage != design.stages.end(); ++stage) {
    const auto isAlike = [&stage](const Stage& other) { return other.type == stage->type; };
    if (isFullWave(design, *stage) || stage->type->isNetwork() || std::any_of(design.stages.begin(), stage, isAlike))
      continue;
    warnings.push_back(
        {"stays-matched",
         "{0}: this type has no field solution, so it stays matched, with no reflections."_t(stage->type->label())});
  }
}

}  // namespace

std::vector<Warning> warningsOf(const Design& design, double lost, double wrongHand) {
  constexpr double kLeastShare = 1e-6;
  std::vector<Warning> warnings;
  for (const Doubt& doubt : design.doubts) warnings.push_back({"suspect-input", doubt.message});
  if (lost > kLeastShare) {
    warnings.push_back({"below-cutoff",
                        "Errors take {0} of the parts below cutoff. Make the guide larger or its tolerances tighter."_t(
                            smallShare(lost))});
  }
  addHigherModes(warnings, design);
  addMatchedStages(warnings, design);
  if (wrongHand > kLeastShare) {
    warnings.push_back(
        {"wrong-hand", "Errors give {0} of the parts the wrong hand, and those fail."_t(smallShare(wrongHand))});
  }
  return warnings;
}

Text belowCutoffAt(double frequency) {
  return "The section is below cutoff at {0}. Make the guide larger or start the band higher."_t(
      withUnit(frequency, Kind::frequency));
}

}  // namespace phasing

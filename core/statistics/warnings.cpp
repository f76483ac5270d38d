#include "core/statistics/warnings.h"

#include "core/base/format.h"
#include "core/sections/higher_modes.h"
#include "core/sections/units.h"

namespace phasing {

std::vector<Warning> warningsOf(const Design& design, double lost, double wrongHand) {
  constexpr double kLeastShare = 1e-6;
  std::vector<Warning> warnings;
  if (lost > kLeastShare) {
    warnings.push_back({"below-cutoff",
                        "Errors take {0} of the parts below cutoff. Make the guide larger or its tolerances tighter."_t(
                            smallShare(lost))});
  }
  for (size_t i = 0; i < design.stages.size(); ++i) {
    const Stage& stage = design.stages[i];
    const std::optional<PlacedMode> first = firstHigherMode(*stage.type, stage.values);
    if (!first || design.wavelength >= first->mode.cutoff) continue;
    const Phrase message =
        design.isCascade
            ? "The higher mode {0} propagates in stage {2} above {1}. Make the guide smaller or the frequency lower."_t
            : "The higher mode {0} propagates above {1}. Make the guide smaller or the frequency lower."_t;
    const Text frequency = withUnit(kLightSpeed / first->mode.cutoff, Kind::frequency);
    const Text where = design.wavelength >= first->uniformCutoff ? "It is only in the mouths of the tapers."_t : Text();
    warnings.push_back(
        {"higher-mode", spaced(message(first->mode.name, frequency, fixed(static_cast<double>(i + 1), 0)), where)});
  }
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

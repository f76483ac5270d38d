#include "web/ui/views/centring_line.h"

#include "core/base/format.h"
#include "web/ui/widgets/buttons.h"
#include "web/ui/widgets/words.h"

namespace phasing {

void showCentringLine(Ui& ui, State& state, Column& column, const Analyzed& done) {
  if (!isOffCentre(done.question)) return;
  // A moving slider needs the frame for the results themselves.
  const auto* found =
      state.scheduler.isHurried() ? state.centring.latest() : state.centring.update(state.scheduler, done.question);
  if (found == nullptr || !found->answer || found->answer->edits.entries().empty()) return;
  const auto& [now, centred, edits] = *found->answer;
  message(ui, column, "centring",
          "A zone is off centre. With centred sizes the mean would be {0}, not {1}, and the yield {2}, not {3}."_t(
              meanText(centred.meanEllipticity), meanText(now.meanEllipticity), shareText(centred.yield, 1e-3),
              shareText(now.yield, 1e-3)),
          Tone::caution);
  const bool isReady = found->effort == Effort::full && state.model.design() == found->question;
  if (button(ui, column, {"centring.apply", "Centre the parts"_t, Look::outlined, isReady})) state.model.apply(edits);
  column.y += 8;
}

}  // namespace phasing

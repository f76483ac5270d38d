#include "web/ui/state/state.h"

namespace phasing {

const Analyzed* State::analyzed() {
  if (!model.design()) return nullptr;
  const Analyzed* done = analysis.update(scheduler, *model.design());
  if (done == nullptr) return nullptr;
  const Analysis& answer = done->answer;
  if (model.noteSolution(done->question, answer.problem ? Result<Design>(*answer.problem) : answer.design)) {
    scheduler.stayBusy();
  }
  if (answer.problem) return lastSolved ? &*lastSolved : nullptr;
  if (!lastSolved || lastSolved->effort != done->effort || lastSolved->question != done->question) lastSolved = *done;
  return done;
}

const Analyzed* State::finalAnalysis() const {
  const Analyzed* done = analysis.latest();
  const bool isFinal = done != nullptr && done->effort == Effort::full && model.design() == done->question;
  return isFinal && model.isValid() ? done : nullptr;
}

const Analyzed* State::analyzedPinned() {
  const Analyzed* done = model.pinned ? pinnedAnalysis.update(scheduler, *model.pinned) : nullptr;
  return done != nullptr && !done->answer.problem ? done : nullptr;
}

}  // namespace phasing

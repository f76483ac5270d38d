#include "web/figures/results/band_figures.h"
#include "web/figures/results/overlay.h"
#include "web/ui/state/errand.h"
#include "web/ui/tabs/tab.h"
#include "web/ui/views/measured_stage.h"
#include "web/ui/widgets/buttons.h"
#include "web/ui/widgets/figure_cards.h"
#include "web/ui/widgets/words.h"

namespace phasing {
namespace {

class BandTab : public Tab {
 public:
  void showLead(Ui& /*ui*/, State& state, FigureCards& cards, const Subject& subject) override {
    advanceWideband(state, subject.design);
    const auto* study = study_.update(state.scheduler, subject.design);
    if (state.model.pinned) pinned_.update(state.scheduler, *state.model.pinned);
    if (study == nullptr) return cards.addPlaceholder();
    if (!study->answer) return cards.addReason(study->answer.problem().message);
    cards.add(withOverlay(bandFigure(study->question, *study->answer, pinnedStudy(state)), Overlaid::axialRatio,
                          state.overlay, subject.design.inputAngle));
  }

  void showRest(Ui& /*ui*/, State& state, FigureCards& cards, const Subject& /*subject*/) override {
    const auto* study = study_.latest();
    if (study == nullptr) return cards.addPlaceholder();
    if (study->answer) cards.add(bandYieldFigure(*study->answer, pinnedStudy(state)));
  }

  void showTools(Ui& ui, State& state, Column& column, const Subject& subject) override {
    const auto* study = study_.latest();
    if (study != nullptr && !study->answer) return;
    Block card(ui, column, "div", "band.tools");
    Column& inside = card.asCard().column;
    if (study != nullptr) {
      for (const Warning& warning : study->answer->warnings) showWarning(ui, inside, warning);
    }
    const Text about = outcomeFor_ == subject.design ? outcome_
                       : subject.design.band
                           ? Text()
                           : "The design has no band, so this one is ±5%. Set your own under Specification."_t;
    paragraph(ui, inside,
              spaced(about, "A half-wave stage before a quarter-wave one cancels most of the change with frequency."_t),
              Face::small)
        .with("role", "status");
    inside.y += 8;
    const bool canStart = state.model.isValid() && !subject.design.isCascade && !wideband_.isRunning();
    if (button(ui, inside, {"wideband", "Make it wideband"_t, Look::filled, canStart})) {
      single_ = subject.design;
      wideband_.start(makeWideband(single_));
    }
    showOverlayButton(ui, state, inside);
  }

 private:
  [[nodiscard]] const BandStudy* pinnedStudy(const State& state) const {
    const auto* other = state.model.pinned ? pinned_.latest() : nullptr;
    return other != nullptr && other->answer ? &*other->answer : nullptr;
  }

  // The single section is pinned, so that the figures compare the two.
  void advanceWideband(State& state, const Design& design) {
    if (design != single_) wideband_.stop();
    const std::optional<Result<Wideband>> made = wideband_.advance(state.scheduler);
    if (!made) return;
    const Result<Wideband>& pair = *made;
    outcomeFor_ = single_;
    outcome_ = pair.problem().message;
    if (!pair) return;
    single_.band = pair->design.band;
    state.model.pinned = single_;
    state.model.replace(documentOf(pair->design));
    if (const Result<Design> applied = designOf(state.model.document())) outcomeFor_ = *applied;
    outcome_ = "The worst nominal axial ratio in the band went from {0} to {1}."_t(decibels(pair->worstBefore),
                                                                                   decibels(pair->worstAfter));
  }

  Job<Design, Result<BandStudy>> study_{studyBand};
  Job<Design, Result<BandStudy>> pinned_{studyBand};
  Design single_;
  Errand<Result<Wideband>> wideband_;
  Design outcomeFor_;
  Text outcome_;
};

}  // namespace

std::unique_ptr<Tab> bandTab() { return std::make_unique<BandTab>(); }

}  // namespace phasing

#include <utility>

#include "core/synthesis/scatter.h"
#include "web/figures/results/match_figures.h"
#include "web/figures/results/overlay.h"
#include "web/ui/state/errand.h"
#include "web/ui/tabs/tab.h"
#include "web/ui/views/measured_stage.h"
#include "web/ui/widgets/buttons.h"
#include "web/ui/widgets/figure_cards.h"
#include "web/ui/widgets/words.h"

namespace phasing {
namespace {

constexpr size_t kSavedPoints = 101;

class MatchTab : public Tab {
 public:
  void showLead(Ui& /*ui*/, State& state, FigureCards& cards, const Subject& subject) override {
    if (savedFor_ != state.model.design()) {
      saving_.stop();
      failure_ = {};
    }
    if (const auto text = saving_.advance(state.scheduler)) {
      if (*text) state.host.download("section.s4p", **text);
      failure_ = text->problem().message;
    }
    const auto* study = study_.update(state.scheduler, subject.design);
    if (study == nullptr) return cards.addPlaceholder();
    if (!study->answer) return cards.addReason(study->answer.problem().message);
    const bool hasEnds = hasEchoes(study->question);
    cards.add(withOverlay((hasEnds ? returnLossFigure : phaseFigure)(study->question, *study->answer),
                          hasEnds ? Overlaid::returnLoss : Overlaid::phase, state.overlay, subject.design.inputAngle));
  }

  void showRest(Ui& /*ui*/, State& state, FigureCards& cards, const Subject& subject) override {
    const auto* study = study_.latest();
    if (study == nullptr) return cards.addPlaceholder();
    if (!study->answer) return;
    const auto add = [&](Figure figure, Overlaid quantity) {
      cards.add(withOverlay(std::move(figure), quantity, state.overlay, subject.design.inputAngle));
    };
    if (hasEchoes(study->question)) {
      add(phaseFigure(study->question, *study->answer), Overlaid::phase);
      add(isolationFigure(*study->answer), Overlaid::isolation);
    }
    add(insertionLossFigure(*study->answer), Overlaid::insertionLoss);
  }

  void showTools(Ui& ui, State& state, Column& column, const Subject& subject) override {
    const auto* study = study_.latest();
    if (study == nullptr || !study->answer) return;
    const Design& design = subject.design;
    const Band band = study->answer->band;
    Block card(ui, column, "div", "match.tools");
    Column& inside = card.asCard().column;
    const Text ends = leavesOutEnds(design) ? "Include the ends to see the return loss and the isolation."_t : Text();
    const Text about =
        design.band ? Text() : "The design has no band, so this one is ±5%. Set your own under Specification."_t;
    paragraph(ui, inside, spaced(spaced(ends, about), "The file holds the nominal part as a four-port."_t),
              Face::small);
    inside.y += 8;
    if (!failure_.empty()) message(ui, inside, "match.failure", failure_, Tone::error);
    const Button save{"match.save", saving_.isRunning() ? "Working…"_t : "Save as Touchstone"_t, Look::filled,
                      state.model.isValid()};
    const bool isPressed = button(ui, inside, save);
    showOverlayButton(ui, state, inside);
    if (!isPressed || saving_.isRunning()) return;
    savedFor_ = *state.model.design();
    saving_.start(touchstoneOf(savedFor_, {band.from, band.to, kSavedPoints}));
  }

 private:
  Job<Design, Result<MatchStudy>> study_{studyMatch};
  Errand<Result<std::string>> saving_;
  Design savedFor_;
  Text failure_;
};

}  // namespace

std::unique_ptr<Tab> matchTab() { return std::make_unique<MatchTab>(); }

}  // namespace phasing

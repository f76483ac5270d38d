#include "core/base/format.h"
#include "core/design/quantity.h"
#include "web/figures/results/trim_figure.h"
#include "web/ui/tabs/tab.h"
#include "web/ui/widgets/figure_cards.h"
#include "web/ui/widgets/inputs.h"
#include "web/ui/widgets/words.h"

namespace phasing {
namespace {

struct TrimQuestion {
  Design design;
  Measurement measurement;

  bool operator==(const TrimQuestion&) const = default;
};

class TrimTab : public Tab {
 public:
  void showLead(Ui& /*ui*/, State& state, FigureCards& cards, const Subject& subject) override {
    // Until the user gives a measurement, a made-up one shows what the tab does.
    if (!hasOwnPhase_) phase_ = exact(roundToDigits(1.04 * subject.analysis.nominal.phase, 4));
    const bool isByPhase = measured_ == "phase";
    Measurement measurement = {.phase = phase_};
    if (!isByPhase) measurement = {.axialRatio = axialRatio_, .tilt = tilt_};
    if (!isByPhase && !hand_.empty()) measurement.hand = hand_ == "right" ? Hand::right : Hand::left;
    const auto* done = trim_.update(state.scheduler, {subject.design, measurement});
    if (done == nullptr) return cards.addPlaceholder();
    const Result<Trim>& result = done->answer;
    if (result) return static_cast<void>(cards.add(trimFigure(done->question.design, *result, state.units())));
    cards.addReason(result.problem().field == "section.type" ? result.problem().message
                                                             : "Mend the marked field to see the results."_t);
  }

  void showTools(Ui& ui, State& /*state*/, Column& column, const Subject& /*subject*/) override {
    const auto* done = trim_.latest();
    if (done == nullptr || done->answer.problem().field == "section.type") return;
    const Result<Trim>& result = done->answer;
    const Problem& problem = result.problem();
    const bool isByPhase = measured_ == "phase";
    Block card(ui, column, "div", "trim.question");
    Column& inside = card.asCard().column;
    paragraph(ui, inside, "Enter what you measured on the built part, at the design's frequency."_t, Face::small);
    inside.y += 6;
    ControlGrid grid(ui, inside, 4);
    grid.list("trim.measured", "You measured"_t, {{"phase", "Phase lag"_t}, {"ellipse", "Axial ratio and tilt"_t}},
              measured_);
    if (isByPhase) {
      if (grid.field("trim.phase", "Phase lag"_t, phase_, "°", problem.field == "phase")) hasOwnPhase_ = true;
    } else {
      grid.field("trim.axialRatio", "Axial ratio"_t, axialRatio_, unitOf(Kind::decibel), problem.field == "axialRatio");
      grid.field("trim.tilt", "Tilt"_t, tilt_, "°", problem.field == "tilt");
      grid.list("trim.hand", "Hand"_t, {{"", "As designed"_t}, {"right", "Right"_t}, {"left", "Left"_t}}, hand_);
    }
    if (!result) message(ui, inside, problemIdOf("trim." + problem.field), problem.message, Tone::error);
    inside.y -= 8;
  }

 private:
  Job<TrimQuestion, Result<Trim>> trim_{[](TrimQuestion asked, Effort /*effort*/) {
    return solveTrim(std::move(asked.design), std::move(asked.measurement));
  }};
  std::string measured_ = "phase";
  std::string phase_;
  std::string axialRatio_ = "0.6";
  std::string tilt_ = "-45";
  std::string hand_;
  bool hasOwnPhase_ = false;
};

}  // namespace

std::unique_ptr<Tab> trimTab() { return std::make_unique<TrimTab>(); }

}  // namespace phasing

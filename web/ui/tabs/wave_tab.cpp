#include <algorithm>
#include <cmath>

#include "web/figures/results/wave_figure.h"
#include "web/ui/tabs/tab.h"
#include "web/ui/widgets/buttons.h"
#include "web/ui/widgets/figure_cards.h"
#include "web/ui/widgets/inputs.h"

namespace phasing {
namespace {

class WaveTab : public Tab {
 public:
  void showLead(Ui& ui, State& state, FigureCards& cards, const Subject& subject) override {
    if (subject.design != design_) waves_ = wavesAlong(design_ = subject.design, 81);
    const bool isPlaying = chosenToPlay_.value_or(!state.prefersStill);
    if (isPlaying && ui.isDrawing()) advance(state.host.milliseconds());
    if (const Event* drag = ui.eventFor("figure.wave", "turn"))
      view_.turn = std::clamp(view_.turn + 180 * drag->at.x, -90.0, 90.0);

    if (ui.isDrawing() && state.gripped.starts_with("wave.") && !ui.isTouch) state.host.reveal("figure.wave.card");
    const Nominal& nominal = subject.analysis.nominal;
    cards.answer("One component falls {0} behind the other, for an axial ratio of {1}."_t(
        degrees(nominal.phase, 4), decibels(nominal.axialRatio)));
    cards.add(waveFigure(design_, waves_, view_));
    if (isPlaying && cards.isLastInSight()) state.isAnimating = true;
  }

  void showTools(Ui& ui, State& state, Column& column, const Subject& /*subject*/) override {
    const bool isPlaying = chosenToPlay_.value_or(!state.prefersStill);
    Block card(ui, column, "div", "wave.controls");
    Column& inside = card.asCard().column;
    ControlGrid grid(ui, inside, 3);
    if (button(ui, grid.place("Motion"_t), {"wave.play", isPlaying ? "Pause"_t : "Play"_t})) chosenToPlay_ = !isPlaying;
    if (const auto turn = slider(ui, grid.place("Viewing angle"_t),
                                 {"wave.turn", "Viewing angle"_t, -90, 90, 1, view_.turn, degrees(view_.turn, 2)})) {
      view_.turn = *turn;
    }
    const double time = view_.time / kDegree;
    if (const auto moved = slider(ui, grid.place("Time, ωt"_t, true),
                                  {"wave.time", "Time, ωt"_t, 0, 360, 2, time, degrees(std::round(time))})) {
      view_.time = *moved * kDegree;
      chosenToPlay_ = false;
    }
    inside.y -= 8;
  }

 private:
  void advance(double now) {
    constexpr double kMillisecondsPerPeriod = 3000;
    // After a pause it goes on from where it was.
    view_.time = std::fmod(view_.time + 2 * kPi * std::min(now - drawnAt_, 100.0) / kMillisecondsPerPeriod, 2 * kPi);
    drawnAt_ = now;
  }

  Design design_;
  std::vector<Jones> waves_;
  WaveView view_;
  std::optional<bool> chosenToPlay_;
  double drawnAt_ = 0;
};

}  // namespace

std::unique_ptr<Tab> waveTab() { return std::make_unique<WaveTab>(); }

}  // namespace phasing

#include "web/ui/views/remarks.h"

#include <algorithm>

#include "web/ui/views/centring_line.h"
#include "web/ui/widgets/buttons.h"
#include "web/ui/widgets/words.h"

namespace phasing {
namespace {

Text nominalSentence(const Analysis& analysis) {
  const Text phase = degrees(analysis.nominal.phase, 4);
  const Text spread = degrees(analysis.phase.sd);
  if (analysis.nominal.hand == Hand::linear)
    return "The nominal wave is linear, with a lag of {0} (σ = {1})."_t(phase, spread);
  return analysis.nominal.hand == Hand::right
             ? "The nominal wave is right-hand, with a lag of {0} (σ = {1})."_t(phase, spread)
             : "The nominal wave is left-hand, with a lag of {0} (σ = {1})."_t(phase, spread);
}

bool isQuiet(const Warning& warning) { return !warning.isExcited && std::string_view(warning.code) == "higher-mode"; }

}  // namespace

void showCautions(Ui& ui, State& state, Column& column, const Analyzed* done) {
  if (!state.model.isValid()) {
    paragraph(ui, column,
              done != nullptr ? "These are the results of the last design that worked. Mend the marked field."_t
                              : "Mend the marked field to see the results."_t,
              Face::small, Ink::error);
    column.y += 8;
    return;
  }
  if (done == nullptr) return;
  // A doubt can come or go with no change to the design, and so with no new analysis.
  for (const Doubt& doubt : state.model.design()->doubts) message(ui, column, "", doubt.message, Tone::caution);
  for (const Warning& warning : done->answer.warnings) {
    if (std::string_view(warning.code) != "suspect-input" && !isQuiet(warning)) showWarning(ui, column, warning);
  }
  showCentringLine(ui, state, column, *done);
}

void showNotes(Ui& ui, State& state, Column& column, const Analyzed* done) {
  constexpr float kPinWidth = 190;
  Model& model = state.model;
  const bool isPinBeside = column.width >= 560;
  Column pin = {column.x + column.width - kPinWidth, kPinWidth, column.y + 2};
  Column words = {column.x, column.width - (isPinBeside ? kPinWidth + 16 : 0), column.y};
  if (model.isValid() && done != nullptr) {
    for (const Warning& warning : done->answer.warnings) {
      if (isQuiet(warning)) showWarning(ui, words, warning);
    }
    const Text about = spaced(whyTheyDiffer(done->question, done->answer), nominalSentence(done->answer));
    paragraph(ui, words, spaced(about, samplingSentence(done->answer)), Face::small);
  }
  column.y = words.y + (isPinBeside ? 0 : 8);
  const Button one = {"pin", model.pinned ? "Unpin"_t : "Pin to compare"_t, Look::outlined,
                      model.pinned || model.isValid()};
  if (button(ui, (isPinBeside ? pin : column).take(ui.controlHeight()), one)) {
    model.pinned = model.pinned ? std::nullopt : model.design();
  }
  if (isPinBeside) column.y = std::max(column.y, pin.y);
}

}  // namespace phasing

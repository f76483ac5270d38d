#include "web/ui/views/model_line.h"

#include <algorithm>

#include "core/response/preparation.h"
#include "core/synthesis/ends.h"
#include "web/ui/widgets/buttons.h"
#include "web/ui/widgets/words.h"

namespace phasing {
namespace {

Text whatEndsWouldDo(State& state, const Design& design) {
  // A moving slider needs the frame for the results themselves.
  const auto* ends =
      state.scheduler.isHurried() ? state.withEnds.latest() : state.withEnds.update(state.scheduler, design);
  if (ends == nullptr) return "It leaves out the ends, which change the lag and the axial ratio."_t;
  if (!ends->answer) return "It leaves out the ends, and this part is outside the range in which they are solved."_t;
  return "With its ends this part would lag {0}, for an axial ratio of {1}."_t(degrees(ends->answer->phase),
                                                                               decibels(ends->answer->axialRatio));
}

Text sentenceFor(State& state, const Analyzed& done) {
  const Match& match = done.answer.nominal.match;
  if (leavesOutEnds(done.question)) return whatEndsWouldDo(state, done.question);
  if (!hasEchoes(done.question)) return "Reflections are left out."_t;
  return "Reflections are included: the return loss is {0}."_t(
      decibels(std::min(match.returnLossX, match.returnLossY)));
}

}  // namespace

void useModel(State& state, WaveModel model) {
  state.model.apply({{"model", model == WaveModel::fullWave ? "full-wave" : "matched"}});
}

void showModelLine(Ui& ui, State& state, Column& column, const Analyzed& done) {
  constexpr float kButtonWidth = 190;
  const Design& design = done.question;
  const bool mayInclude = leavesOutEnds(design);
  const bool hasButton = mayInclude || (isFullWave(design) && leavesOutEnds(withoutEnds(design)));
  const bool isBeside = hasButton && column.width >= 560;
  const float top = column.y;
  Column words = {column.x, column.width - (isBeside ? kButtonWidth + 16 : 0), top};
  const Text sentence = "{0}. {1}"_symbols(modelName(design), sentenceFor(state, done));
  if (isBeside) {
    const auto lines = static_cast<float>(ui.painter.wrap(ui.say(sentence), Face::small, words.width).size());
    words.y += std::max(0.0F, (ui.controlHeight() - lines * leadingOf(Face::small)) / 2);
  }
  {
    Block line(ui, words, "div", "model.line");
    paragraph(ui, line.column, sentence, Face::small);
  }
  column.y = words.y + 4;
  if (!hasButton) return;
  const Rect place = isBeside ? Rect{column.x + column.width - kButtonWidth, top, kButtonWidth, ui.controlHeight()}
                              : column.take(ui.controlHeight());
  column.y = std::max(column.y, place.bottom() + 4);
  if (button(ui, place, {"model.switch", mayInclude ? "Include the ends"_t : "Leave out the ends"_t})) {
    useModel(state, mayInclude ? WaveModel::fullWave : WaveModel::matched);
  }
}

}  // namespace phasing

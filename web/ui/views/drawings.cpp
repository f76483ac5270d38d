#include "web/ui/views/drawings.h"

#include <utility>

#include "web/figures/results/side_figure.h"
#include "web/ui/widgets/buttons.h"
#include "web/ui/widgets/figure_cards.h"
#include "web/ui/widgets/words.h"

namespace phasing {
namespace {

bool isTapered(const Stage& stage) {
  const std::span<const Parameter> parameters = stage.type->parameters();
  for (size_t i = 0; i < parameters.size(); ++i) {
    if (parameters[i].role == Parameter::Role::taper) return stage.values[i] > 0;
  }
  return false;
}

}  // namespace

void Drawings::showFieldChoice(Ui& ui, Column& column, const std::string& stageId) {
  std::array choices = {
      Button{"field.x." + stageId, "Field of the x wave"_t, Look::outlined, true, view_ == SectionView::fieldX},
      Button{"field.y." + stageId, "Field of the y wave"_t, Look::outlined, true, view_ == SectionView::fieldY}};
  for (Button& one : choices) one.isTight = true;
  if (const std::optional<size_t> pressed = buttons(ui, column, choices, true)) {
    const SectionView wanted = *pressed == 0 ? SectionView::fieldX : SectionView::fieldY;
    view_ = view_ == wanted ? SectionView::input : wanted;
  }
  column.y += 6;
}

void Drawings::show(Ui& ui, const State& state, Column& column, size_t stageIndex, bool isSideWanted) {
  const std::optional<Design>& design = state.model.shown();
  column.y += 4;
  if (!ui.draggedSlider().empty() || !design || stageIndex >= design->stages.size()) {
    column.y += 162;
    return;
  }
  const Stage& stage = design->stages[stageIndex];
  const std::string stageId = std::to_string(stageIndex);
  const bool hasFields = stage.type->crossSection(stage.values).has_value();
  const bool showsField = hasFields && view_ != SectionView::input;
  Figure section = sectionFigure(*design, stageIndex, state.units(), showsField ? view_ : SectionView::input);
  const Text sentence = section.sentence;
  ui.painter.setOpacity(state.model.isValid() ? 1 : 0.4F);
  figureIn(ui, column.take(showsField ? 240 : 156, 6), "figure.section." + stageId, std::move(section));
  if (showsField) paragraph(ui, column, sentence, Face::small, Ink::muted);
  if (hasFields) showFieldChoice(ui, column, stageId);
  if (isSideWanted || isFullWave(*design, stage) || isTapered(stage)) {
    if (std::optional<Figure> side = sideFigure(*design, stageIndex, state.units())) {
      figureIn(ui, column.take(112, 8), "figure.side-view." + stageId, std::move(*side));
    }
  }
  ui.painter.setOpacity(1);
}

}  // namespace phasing

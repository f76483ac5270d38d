// A stage's cross-section and side view in the form, and the choice of the field that the first shows.
#pragma once

#include "web/figures/results/section_figure.h"
#include "web/ui/state/state.h"
#include "web/ui/widgets/ui.h"

namespace phasing {

class Drawings {
 public:
  void show(Ui& ui, const State& state, Column& column, size_t stageIndex, bool isSideWanted);

 private:
  void showFieldChoice(Ui& ui, Column& column, const std::string& stageId);

  SectionView view_ = SectionView::input;
};

}  // namespace phasing

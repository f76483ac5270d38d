// A measured stage in the form: its files, what was read from them, and each assumption to change.
#pragma once

#include "web/ui/state/state.h"
#include "web/ui/widgets/ui.h"

namespace phasing {

void showMeasuredStage(Ui& ui, State& state, Column& column, const StageFields& stage);

// Whether that shows it.
bool isOfMeasuredStage(const Model& model, const Problem& problem);

// The button that lays measured data over a tab's curves, or takes them off.
void showOverlayButton(Ui& ui, State& state, Column& column);

}  // namespace phasing

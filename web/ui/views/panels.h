// What the menu opens, under the header.
#pragma once

#include "web/ui/state/state.h"
#include "web/ui/widgets/ui.h"

namespace phasing {

void showPanel(Ui& ui, State& state, Column& column);
void copyLink(State& state);

}  // namespace phasing

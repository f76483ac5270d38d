#pragma once

#include "web/ui/state/state.h"
#include "web/ui/widgets/ui.h"

namespace phasing {

// The title, the menu, the panel that it opened, and the notice.
// Gives its height with no panel and no notice open.
float showHeader(Ui& ui, State& state, Column& column);

void showFooter(Ui& ui, const State& state, Column& column);

// Gives the focus back to the button that opened it.
void closePanel(State& state);

}  // namespace phasing

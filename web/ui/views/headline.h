#pragma once

#include "web/ui/state/state.h"
#include "web/ui/widgets/ui.h"

namespace phasing {

// The main figures. Once they have scrolled away they stand in a bar along the top of the screen.
void showHeadline(Ui& ui, State& state, Column& column, bool offersJump);

}  // namespace phasing

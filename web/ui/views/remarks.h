// What is said about the results in words.
#pragma once

#include "web/ui/state/state.h"
#include "web/ui/widgets/ui.h"

namespace phasing {

// What the user must see: doubts, warnings, and that the design does not work.
void showCautions(Ui& ui, State& state, Column& column, const Analyzed* done);

// What can wait: why the two means differ, the nominal wave, and the button that pins it.
void showNotes(Ui& ui, State& state, Column& column, const Analyzed* done);

}  // namespace phasing

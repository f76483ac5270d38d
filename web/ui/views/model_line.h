// Under the headline: the model in use, what the other would change, and one press to switch.
#pragma once

#include "web/ui/state/state.h"
#include "web/ui/widgets/ui.h"

namespace phasing {

void showModelLine(Ui& ui, State& state, Column& column, const Analyzed& done);

void useModel(State& state, WaveModel model);

}  // namespace phasing

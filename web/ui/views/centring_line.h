#pragma once

#include "web/ui/state/state.h"
#include "web/ui/widgets/ui.h"

namespace phasing {

// Where a zone is off centre: what that costs, and a button for the sizes that centre the parts.
void showCentringLine(Ui& ui, State& state, Column& column, const Analyzed& done);

}  // namespace phasing

#pragma once

#include "web/ui/state/state.h"
#include "web/ui/widgets/ui.h"

namespace phasing {

std::string tabId(size_t index);

// One row. The first three tabs stand out, and the others fold behind one button where they do not fit.
void showTabList(Ui& ui, State& state, Column& column);

}  // namespace phasing

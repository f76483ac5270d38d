#pragma once

#include "web/ui/state/state.h"
#include "web/ui/widgets/ui.h"

namespace phasing {

void showLesson(Ui& ui, State& state, Column& column);

}  // namespace phasing

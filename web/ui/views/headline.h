#pragma once

#include "web/ui/state/state.h"
#include "web/ui/widgets/ui.h"

namespace phasing {

// With a line under each figure, without it, or as a low strip for a phone.
enum class Headroom { full, brief, strip };

// The main figures. Once the large ones have scrolled away they stand in a bar along the top of the screen.
void showHeadline(Ui& ui, State& state, Column& column, const Analyzed* done, Headroom room);

}  // namespace phasing

// What lies behind a tolerance's ±: its zone as a picture, its own distribution, and the error that it shares.
#pragma once

#include "web/ui/state/state.h"
#include "web/ui/widgets/inputs.h"

namespace phasing {

// The button that opens them, at the left of the rectangle. Gives the rest, for the tolerance's field.
Rect showPlusMinus(Ui& ui, State& state, const Rect& rect, const Field& field);

// Nothing unless they are open.
void showToleranceDetails(Ui& ui, State& state, Column& column, const Field& field);

std::vector<Option> distributionOptions();

}  // namespace phasing

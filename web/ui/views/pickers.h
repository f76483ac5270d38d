// Lists of real materials and stock, each of which writes a name into one field of a stage.
#pragma once

#include "core/design/fields.h"
#include "web/ui/state/state.h"
#include "web/ui/widgets/ui.h"

namespace phasing {

// The list that suits the field, if any does.
void showPicker(Ui& ui, State& state, Column& column, const Field& field);

}  // namespace phasing

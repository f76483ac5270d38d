#include "web/ui/views/pickers.h"

#include <utility>

#include "core/base/format.h"
#include "core/design/materials.h"
#include "core/design/stock_sizes.h"
#include "web/ui/widgets/buttons.h"
#include "web/ui/widgets/inputs.h"
#include "web/ui/widgets/words.h"

namespace phasing {
namespace {

// The first option has no name, and leaves the number that the last name stood for.
void showNames(Ui& ui, State& state, Column& column, const Field& field, const Text& label,
               const std::vector<Option>& options, const char* current) {
  const auto chosen = choice(ui, column.take(ui.controlHeight(), 6), "picker." + field.path, label, options, current);
  const std::optional<double> number = state.model.understood(field.path);
  if (!chosen || (chosen->empty() && !number)) return;
  state.model.apply({{field.path, chosen->empty() ? Value(*number) : Value(*chosen)}});
}

void showDielectrics(Ui& ui, State& state, Column& column, const Field& field) {
  std::vector<Option> options = {{"", "Material: given by its permittivity"_t}};
  for (const Dielectric& one : dielectrics()) options.push_back({one.name, one.name});
  const Dielectric* named = dielectricNamed(state.model.document().text(field.path));
  showNames(ui, state, column, field, "Material"_t, options, named != nullptr ? named->name : "");
  if (named == nullptr) return;
  paragraph(ui, column, "Typical values near 10 GHz. Real stock differs."_t, Face::small, Ink::muted);
  column.y += 6;
  if (named->spread == 0 || state.model.understood(field.tolerancePath) == named->spread) return;
  if (button(ui, column.take(ui.controlHeight(), 8),
             {"spread." + field.path, "Use ±{0}, as sources differ"_t(exact(named->spread))})) {
    state.model.apply({{field.tolerancePath, named->spread}});
  }
}

void showPipes(Ui& ui, State& state, Column& column, const Field& field) {
  std::vector<Option> options = {{"", "Copper pipe: none chosen"_t}};
  for (const CopperPipe& one : copperPipes()) options.push_back({one.name, one.name});
  const CopperPipe* named = copperPipeNamed(state.model.document().text(field.path));
  showNames(ui, state, column, field, "Copper pipe"_t, options, named != nullptr ? named->name : "");
  if (named == nullptr) return;
  paragraph(ui, column, "The standard's bore. Measure your own pipe."_t, Face::small, Ink::muted);
  column.y += 6;
}

}  // namespace

void showPicker(Ui& ui, State& state, Column& column, const Field& field) {
  if (!ui.draggedSlider().empty()) return;
  if (field.parameter->role == Parameter::Role::permittivity) showDielectrics(ui, state, column, field);
  if (field.parameter->role == Parameter::Role::bore) showPipes(ui, state, column, field);
}

}  // namespace phasing

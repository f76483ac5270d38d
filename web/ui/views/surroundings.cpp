#include "web/ui/views/surroundings.h"

#include <algorithm>
#include <utility>

#include "core/design/materials.h"
#include "core/design/zones.h"
#include "web/ui/views/iris_table.h"
#include "web/ui/widgets/buttons.h"
#include "web/ui/widgets/words.h"

namespace phasing {
namespace {

// A lone section's gap only moves its far port, so it is shown only where the design has one.
std::vector<Field> stageFieldsOf(const Model& model) {
  std::vector<Field> fields;
  for (const StageFields& stage : model.fields().stages) {
    const auto isGiven = [&model](const Field& field) {
      return model.document().find(field.path) != nullptr || hasToleranceAt(model.document(), field.tolerancePath);
    };
    if (stage.feed) fields.push_back(*stage.feed);
    if (stage.gap && (model.fields().isCascade || isGiven(*stage.gap))) fields.push_back(*stage.gap);
    if (stage.lag) fields.push_back(*stage.lag);
  }
  return fields;
}

// A list with its name beside it, as wide as a value with no tolerance.
std::optional<std::string> namedChoice(Ui& ui, Column& column, const std::string& name, const Text& label,
                                       const std::vector<Option>& options, std::string_view current) {
  const Rect row = column.take(ui.controlHeight(), ui.isTouch ? 4 : 8);
  const float nameWidth = nameWidthIn(column, false);
  caption(ui, {row.x, row.y, nameWidth - 6, row.height}, label, Face::body, Ink::text);
  return choice(ui, {row.x + nameWidth, row.y, row.width - nameWidth, row.height}, name, label, options, current);
}

void showModel(Ui& ui, State& state, Column& column) {
  const Problem* problem = state.model.problemAt("model");
  const std::string current = problem != nullptr ? "" : state.model.reading().understood.text("model");
  const auto chosen =
      namedChoice(ui, column, "model", "Model"_t, {{"matched", "Matched"_t}, {"full-wave", "Full-wave"_t}}, current);
  if (chosen) state.model.apply({{"model", *chosen}});
  if (problem != nullptr) message(ui, column, problemIdOf("model"), problem->message, Tone::error);
}

void showMetal(Ui& ui, State& state, Column& column) {
  const std::string typed = state.model.document().text("walls");
  std::vector<Option> options = {{"", "Perfect"_t}};
  std::string current = typed;
  for (const Metal& metal : metals()) {
    options.push_back({metal.name, metal.label});
    if (state.model.understood("walls") == metal.conductivity) current = metal.name;
  }
  if (std::none_of(options.begin(), options.end(), [&current](const Option& one) { return one.value == current; })) {
    options.push_back({current, "As given below"_t});
  }
  const auto chosen = namedChoice(ui, column, "walls.metal", "Walls"_t, options, current);
  if (!chosen) return;
  Document document = state.model.document();
  chosen->empty() ? document.erase("walls") : document.set("walls", *chosen);
  state.model.replace(std::move(document));
}

}  // namespace

void Surroundings::show(Ui& ui, State& state, Column& column, NumberRows& rows) {
  if (!ui.draggedSlider().empty()) return;
  const Model& model = state.model;
  const std::vector<Field> ofStages = stageFieldsOf(model);
  bool isInUse = false;
  bool hasProblem = model.problemAt("model") != nullptr;
  for (const std::vector<Field>* fields : {&ofStages, &model.fields().surroundings}) {
    for (const Field& field : *fields) {
      isInUse |= model.document().find(field.path) != nullptr || hasToleranceAt(model.document(), field.tolerancePath);
      hasProblem |= model.problemAt(field.path) != nullptr || model.problemAt(field.tolerancePath) != nullptr;
    }
  }
  // It opens for a design that uses it, and stays open while something in it is wrong.
  if (hasProblem || (isInUse && !wasInUse_)) isOpen_ = true;
  wasInUse_ = isInUse;
  Button toggle = disclosure("surroundings", "Feeds, walls and mismatch"_t, isOpen_);
  toggle.look = Look::outlined;
  if (button(ui, column.take(ui.controlHeight(), isOpen_ ? 10 : 0), toggle)) isOpen_ = !isOpen_;
  if (!isOpen_) return;

  // A lone section of irises has only the one model.
  if (model.fields().isCascade || !hasIrises(model.fields().stages.front()) || hasProblem) showModel(ui, state, column);
  for (const Field& field : ofStages) {
    const std::optional<size_t> stage = stageIndexOf(field.path);
    rows.show(ui, state, column, field, stage ? "Stage {0}"_t(std::to_string(*stage + 1)) : Text(), false);
  }
  showMetal(ui, state, column);
  for (const Field& field : model.fields().surroundings) rows.show(ui, state, column, field, {}, false);
}

}  // namespace phasing

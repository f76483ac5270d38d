#include "web/ui/views/measured_stage.h"

#include <algorithm>
#include <utility>

#include "core/base/format.h"
#include "core/design/measured_part.h"
#include "core/network/traces.h"
#include "core/sections/types.h"
#include "web/ui/widgets/buttons.h"
#include "web/ui/widgets/inputs.h"
#include "web/ui/widgets/words.h"

namespace phasing {
namespace {

bool isOf(const StageFields& stage, const Problem& problem) {
  return stage.type == &measuredType() && std::any_of(kMeasuredKeys.begin(), kMeasuredKeys.end(), [&](const char* key) {
           return isAtOrUnder(problem.field, stage.path + '.' + key);
         });
}

void chooseFiles(State& state, const std::string& target) {
  state.fileTarget = target;
  state.host.chooseDesignFile();
}

void swapFiles(State& state, const std::string& path) {
  Document document = state.model.document();
  for (const std::string& key : {path + ".name", path + ".data"}) {
    const std::string ofX = document.text(key);
    document.set(key, document.text(key + 'Y'));
    document.set(key + 'Y', ofX);
  }
  state.model.replace(std::move(document));
}

// The port that had the number takes this one's, so the four always differ.
void showPorts(State& state, ControlGrid& grid, const std::string& path, const Document& choices) {
  constexpr std::array kNames = {"Port: x in"_t, "Port: y in"_t, "Port: x out"_t, "Port: y out"_t};
  const auto keyOf = [](size_t index) { return "ports." + std::to_string(index); };
  for (size_t index = 0; index < kNames.size(); ++index) {
    const std::string before = choices.text(keyOf(index));
    std::string chosen = before;
    if (!grid.list(path + '.' + keyOf(index), kNames[index], {{"1", "1"}, {"2", "2"}, {"3", "3"}, {"4", "4"}}, chosen))
      continue;
    Document edits;
    for (size_t other = 0; other < kNames.size(); ++other) {
      const std::string own = choices.text(keyOf(other));
      edits.set(path + '.' + keyOf(other), other == index ? chosen : own == chosen ? before : own);
    }
    state.model.apply(edits);
  }
}

void showChoices(Ui& ui, State& state, Column& column, const std::string& path, const MeasuredPart& part) {
  ControlGrid grid(ui, column, 2, 110);
  const auto list = [&](const char* key, const Text& label, const std::vector<Option>& options) {
    std::string current = part.choices.text(key);
    if (grid.list(path + '.' + key, label, options, current)) state.model.apply({{path + '.' + key, current}});
  };
  if (part.form == MeasuredPart::Form::fourPort) showPorts(state, grid, path, part.choices);
  std::vector<Option> units(kFrequencyUnits.size());
  for (size_t i = 0; i < units.size(); ++i) units[i] = {kFrequencyUnits[i], kFrequencyUnits[i]};
  list("frequencyUnit", "Frequency"_t, units);
  list("sign", "Sign of the lag"_t, {{"1", "As in the file"_t}, {"-1", "Turned over"_t}});
  if (part.form != MeasuredPart::Form::table) return;
  list("phaseUnit", "Phase"_t, {{"deg", "Degrees"_t}, {"rad", "Radians"_t}});
  list("amplitudeUnit", "Amplitude"_t, {{"dB", "dB"_t}, {"ratio", "Ratio"_t}});
}

}  // namespace

void showMeasuredStage(Ui& ui, State& state, Column& column, const StageFields& stage) {
  if (!ui.draggedSlider().empty()) return;
  column.y += 8;
  const std::shared_ptr<const MeasuredPart> part = state.model.measuredPartAt(stage.path);
  std::vector<Button> row = {{stage.path + ".open", "Open a file"_t, Look::filled}};
  if (part && part->form == MeasuredPart::Form::twoPorts) row.push_back({stage.path + ".swap", "Swap x and y"_t});
  const std::optional<size_t> pressed = buttons(ui, column, row, true);
  if (pressed == 0U) chooseFiles(state, stage.path);
  if (pressed == 1U) swapFiles(state, stage.path);
  column.y += 8;
  for (const Problem& problem : state.model.reading().problems) {
    if (isOf(stage, problem)) message(ui, column, problemIdOf(problem.field), problem.message, Tone::error);
  }
  if (!part) return;
  {
    Block words(ui, column, "div", stage.path + ".read");
    const std::string name = part->keys.text("name");
    if (part->form != MeasuredPart::Form::twoPorts) {
      paragraph(ui, words.column, name.empty() ? Text("Example data, until you open a file."_t) : Text(inQuotes(name)),
                Face::strong);
    }
    paragraph(ui, words.column, part->summary(), Face::small);
  }
  column.y += 8;
  showChoices(ui, state, column, stage.path, *part);
}

bool isOfMeasuredStage(const Model& model, const Problem& problem) {
  const std::vector<StageFields>& stages = model.fields().stages;
  return std::any_of(stages.begin(), stages.end(),
                     [&problem](const StageFields& stage) { return isOf(stage, problem); });
}

void showOverlayButton(Ui& ui, State& state, Column& column) {
  column.y += 8;
  if (state.overlay) {
    paragraph(ui, column, state.overlay->measured->summary(), Face::small);
    column.y += 8;
  }
  if (!button(ui, column, {"overlay", state.overlay ? "Take off the measured data"_t : "Lay measured data over it"_t}))
    return;
  state.overlay ? state.overlay.reset() : chooseFiles(state, kOverlay);
}

}  // namespace phasing

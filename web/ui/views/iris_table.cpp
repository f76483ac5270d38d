#include "web/ui/views/iris_table.h"

#include <algorithm>
#include <cmath>

#include "core/design/editing.h"
#include "web/ui/views/tolerance_details.h"
#include "web/ui/widgets/buttons.h"
#include "web/ui/widgets/words.h"

namespace phasing {
namespace {

// The lists that are written out, which are the table's columns.
std::vector<const ListFields*> columnsOf(const StageFields& stage) {
  std::vector<const ListFields*> columns;
  for (const ListFields& list : stage.lists) {
    if (list.whole.isGroup) columns.push_back(&list);
  }
  return columns;
}

bool isSymmetric(const Document& document, const StageFields& stage) {
  return std::all_of(stage.lists.begin(), stage.lists.end(), [&document](const ListFields& list) {
    return std::equal(list.members.begin(), list.members.end(), list.members.rbegin(),
                      [&](const Field& a, const Field& b) { return document.text(a.path) == document.text(b.path); });
  });
}

void copyToMirror(Document& document, const ListFields& list, size_t index) {
  const Value* value = document.find(list.members[index].path);
  if (value != nullptr) document.set(list.members[list.members.size() - 1 - index].path, Value(*value));
}

void makeSymmetric(State& state, const StageFields& stage) {
  Document document = state.model.document();
  for (const ListFields& list : stage.lists) {
    for (size_t i = 0; i < list.members.size() / 2; ++i) copyToMirror(document, list, i);
  }
  state.model.replace(std::move(document));
}

void showProblems(Ui& ui, const State& state, Column& column, std::initializer_list<std::string> paths) {
  for (const std::string& path : paths) {
    if (const Problem* problem = state.model.problemAt(path)) {
      message(ui, column, problemIdOf(path), problem->message, Tone::error);
    }
  }
}

}  // namespace

void IrisTable::show(Ui& ui, State& state, Column& column, const StageFields& stage) {
  if (!ui.draggedSlider().empty()) return;
  const bool keepsSymmetry = !releasedSymmetry_[stage.path] && isSymmetric(state.model.document(), stage);
  showCount(ui, state, column, stage, keepsSymmetry);

  const std::vector<const ListFields*> lists = columnsOf(stage);
  const float nameWidth = nameWidthIn(column, true);
  const auto cellOf = [&](const Rect& row, size_t index) {
    return Column{row.x + nameWidth, row.width - nameWidth, row.y}.part(index, lists.size(), 6).take(row.height);
  };
  const auto takeRow = [&](const Text& name) {
    const Rect row = column.take(ui.controlHeight(), ui.isTouch ? 0 : 4);
    caption(ui, {row.x, row.y, nameWidth - 6, row.height}, name, Face::small, Ink::muted);
    return row;
  };
  const Rect titles = column.take(ui.isTouch ? 44 : 26);
  for (size_t i = 0; i < lists.size(); ++i) {
    term(ui, cellOf(titles, i), "term." + lists[i]->whole.path, lists[i]->whole.parameter->label, {}, state.explained);
  }
  for (const ListFields* list : lists) {
    if (state.explained == "term." + list->whole.path)
      message(ui, column, "explanation", list->whole.parameter->help, Tone::note);
  }
  for (size_t iris = 0; iris < lists.front()->members.size(); ++iris) {
    const Rect row = takeRow("Iris {0}"_t(std::to_string(iris + 1)));
    for (size_t i = 0; i < lists.size(); ++i) {
      if (iris >= lists[i]->members.size()) continue;
      const Field& field = lists[i]->members[iris];
      if (NumberRows::showCell(ui, state, cellOf(row, i), field, false) && keepsSymmetry) {
        Document document = state.model.document();
        copyToMirror(document, *lists[i], iris);
        state.model.replace(std::move(document), field.path);
      }
      showProblems(ui, state, column, {field.path});
    }
  }
  const Rect row = takeRow("Each"_t);
  for (size_t i = 0; i < lists.size(); ++i) {
    NumberRows::showCell(ui, state, cellOf(row, i), lists[i]->whole, true);
    showProblems(ui, state, column, {lists[i]->whole.path, lists[i]->whole.tolerancePath});
  }
  for (const ListFields* list : lists) showToleranceDetails(ui, state, column, list->whole);
  column.y += 6;
  if (!state.model.fields().isCascade) showDesigner(ui, state, column, lists.front()->members.size());
}

void IrisTable::showCount(Ui& ui, State& state, Column& column, const StageFields& stage, bool keepsSymmetry) {
  std::vector<Option> counts;
  for (size_t count = 1; count <= kMostElements; ++count)
    counts.push_back({std::to_string(count), std::to_string(count)});
  const Rect row = column.take(ui.controlHeight(), 4);
  const float nameWidth = nameWidthIn(column, true);
  const Column controls{row.x + nameWidth, row.width - nameWidth, row.y};
  caption(ui, {row.x, row.y, nameWidth - 6, row.height}, "Irises"_t, Face::body, Ink::text);
  const auto chosen = choice(ui, controls.part(0, 2, 6).take(row.height), stage.path + ".irises", "Number of irises"_t,
                             counts, std::to_string(columnsOf(stage).front()->members.size()));
  for (size_t i = 0; chosen && i < counts.size(); ++i) {
    if (counts[i].value != *chosen) continue;
    Document document = state.model.document();
    resizeLists(document, stage.path, i + 1);
    state.model.replace(std::move(document));
  }
  if (button(ui, controls.part(1, 2, 6).take(row.height),
             {stage.path + ".symmetric", "Symmetric"_t, Look::outlined, true, keepsSymmetry})) {
    releasedSymmetry_[stage.path] = keepsSymmetry;
    if (!keepsSymmetry) makeSymmetric(state, stage);
  }
}

void IrisTable::showDesigner(Ui& ui, State& state, Column& column, size_t count) {
  if (state.model.document() != designedFor_) {
    designer_.stop();
    outcome_ = {};
  }
  if (const auto made = designer_.advance(state.scheduler)) {
    const Result<IrisDesign>& irises = *made;
    outcome_ = {irises.problem().message, true};
    if (irises) {
      state.model.replace(designedFor_ = irises->document);
      outcome_ = {"Across the band the nominal axial ratio is at most {0}, and the return loss at least {1}."_t(
          decibels(irises->worstAxialRatio), decibels(irises->worstReturnLoss))};
    }
  }
  const bool isRunning = designer_.isRunning();
  if (button(ui, column.take(ui.controlHeight(), 8),
             {"irises.design", isRunning ? "Stop"_t : "Design them for the band"_t})) {
    designedFor_ = state.model.document();
    progress_ = std::make_shared<double>(0);
    outcome_ = {};
    isRunning ? designer_.stop() : designer_.start(designIrises(designedFor_, count, progress_));
  }
  if (isRunning) {
    progressBar(ui, column.take(8, 8), "irises.progress", "Design them for the band"_t, std::round(100 * *progress_),
                100);
    state.scheduler.stayBusy();
  }
  if (!outcome_.text.empty())
    message(ui, column, "irises.outcome", outcome_.text, outcome_.isError ? Tone::error : Tone::note);
}

}  // namespace phasing

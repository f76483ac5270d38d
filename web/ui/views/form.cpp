#include "web/ui/views/form.h"

#include <algorithm>

#include "core/base/format.h"
#include "core/design/editing.h"
#include "core/design/examples.h"
#include "core/design/notation.h"
#include "core/design/type_choice.h"
#include "core/design/zones.h"
#include "core/sections/types.h"
#include "core/sections/types/crystal_plate.h"
#include "core/statistics/paper.h"
#include "core/synthesis/optimum.h"
#include "web/ui/views/measured_stage.h"
#include "web/ui/views/pickers.h"
#include "web/ui/views/tolerance_details.h"
#include "web/ui/widgets/buttons.h"
#include "web/ui/widgets/words.h"

namespace phasing {
namespace {

template <class Change>
void edit(State& state, const Change& change) {
  Document document = state.model.document();
  change(document);
  state.model.replace(std::move(document));
}

void showProblem(Ui& ui, const State& state, Column& column, const std::string& path) {
  if (const Problem* problem = state.model.problemAt(path)) {
    message(ui, column, problemIdOf(path), problem->message, Tone::error);
  }
}

void showTypeChoice(Ui& ui, State& state, Column& column, const std::string& stagePath, const SectionType* type) {
  const bool isTop = stagePath == "section";
  const bool isCascade = isTop && state.model.fields().isCascade;
  std::vector<Option> options;
  if (type == nullptr && !isCascade) options.push_back({"", "Choose a type"_t});
  for (const SectionType* one : allSectionTypes()) options.push_back({one->id(), one->label()});
  if (isTop) options.push_back({"cascade", "Cascade of stages"_t});
  const std::string path = stagePath + ".type";
  const auto chosen = choice(ui, column.take(ui.controlHeight(), 6), path, "Type of section"_t, options,
                             isCascade         ? "cascade"
                             : type != nullptr ? listedTypeOf(*type).id()
                                               : "");
  if (chosen) {
    edit(state, [&](Document& document) {
      const SectionType* wanted = sectionTypeWithId(*chosen);
      if (wanted == nullptr) return makeCascade(document);
      changeType(document, stagePath, *wanted);
      // A new design starts in the truer model, where its type has a choice.
      if (isTop) wanted->models() == Models::both ? document.set("model", "full-wave") : document.erase("model");
    });
  }
  showProblem(ui, state, column, path);
}

bool isNamed(const StageFields& stage, std::string_view name) {
  return stage.type != nullptr && stage.type->name() == name;
}

void showEndsChoice(Ui& ui, State& state, Column& column, const StageFields& stage) {
  const std::string path = stage.path + ".ends";
  const std::optional<VaneEnds> ends = vaneEndsAt(state.model.document(), stage.path);
  const auto chosen = choice(ui, column.take(ui.controlHeight(), 8), path, "The shape of the tapers"_t,
                             {{"wedge", "Tapers: thinned to a wedge"_t},
                              {"point", "Tapers: cut to a point"_t},
                              {"notch", "Tapers: cut with a notch"_t}},
                             ends ? kVaneEndNames[static_cast<size_t>(*ends)] : "");
  if (chosen) state.model.apply({{path, *chosen}});
  showProblem(ui, state, column, path);
}

void showMaterialChoice(Ui& ui, State& state, Column& column, const StageFields& stage) {
  std::vector<Option> options = {{"", "Given by its birefringence"_t}};
  for (const SectionType* crystal : crystalPlates()) options.push_back({crystal->id(), crystal->label()});
  const std::string path = stage.path + ".material";
  const auto chosen = choice(ui, column.take(ui.controlHeight(), 6), path, "Material"_t, options,
                             isCrystalPlate(stage.type) ? stage.type->id() : "");
  if (chosen) edit(state, [&](Document& document) { changeCrystal(document, stage.path, *chosen); });
  // Any other fault of this key is shown with a button that removes it.
  if (isCrystalPlate(stage.type)) showProblem(ui, state, column, path);
}

// The paper's α, β and ζ, beside the numbers that they come from.
Text noteFor(const Model& model, size_t stageIndex, size_t parameter) {
  if (!model.isValid()) return {};
  const Design& design = *model.shown();
  const SectionType& type = *design.stages[stageIndex].type;
  const std::optional<Normalized> own = normalizedOf(design);
  if (!own) return {};
  const Parameter::Role role = type.parameters()[parameter].role;
  if (role == Parameter::Role::setsCutoffA) return "α = " + fixed(own->alpha, 3);
  if (role == Parameter::Role::setsCutoffB) return "β = " + fixed(own->beta, 3);
  return role == Parameter::Role::length ? "ζ = " + significant(own->zeta, 4) : "";
}

void showStageTools(Ui& ui, State& state, Column& column, size_t index) {
  const size_t count = state.model.fields().stages.size();
  const std::string number = std::to_string(index + 1);
  const std::string path = stagePathOf(index);
  const Rect row = column.take(ui.controlHeight(), 4);
  Column tools = {row.right() - 3 * row.height - 5, 3 * row.height + 5, row.y};
  caption(ui, {row.x, row.y, tools.x - row.x, row.height}, "Stage {0}"_t(number), Face::strong, Ink::text, "h2");
  const std::optional<size_t> pressed =
      buttons(ui, tools,
              std::array{iconButton(path + ".up", "Move stage {0} earlier"_t(number), Icon::up, index > 0),
                         iconButton(path + ".down", "Move stage {0} later"_t(number), Icon::down, index + 1 < count),
                         iconButton(path + ".remove", "Remove stage {0}"_t(number), Icon::close, count > 1)});
  if (!pressed) return;
  edit(state, [&](Document& document) {
    *pressed == 2 ? removeStage(document, index) : swapStages(document, index, *pressed == 0 ? index - 1 : index + 1);
  });
}

bool showsSource(const Model& model) {
  return model.fields().needsWavelength || model.problemAt(model.fields().source.path) != nullptr ||
         model.problemAt(model.fields().source.tolerancePath) != nullptr;
}

// A link or a file can hold keys that the form has no field for.
void showStrayProblems(Ui& ui, State& state, Column& column) {
  const Model& model = state.model;
  if (model.isValid()) return;
  std::vector<std::string> shown = {"section.type", "distribution", "model"};
  for (const StageFields& stage : model.fields().stages) {
    shown.push_back(stage.path + ".type");
    if (isCrystalPlate(stage.type)) shown.push_back(stage.path + ".material");
    if (isNamed(stage, "vane")) shown.push_back(stage.path + ".ends");
  }
  for (const Field& field : model.fields().withExtras()) shown.insert(shown.end(), {field.path, field.tolerancePath});
  size_t count = 0;
  for (const Problem& problem : model.reading().problems) {
    if (!problem.field.empty() && std::find(shown.begin(), shown.end(), problem.field) != shown.end()) continue;
    if (isOfMeasuredStage(model, problem)) continue;
    const bool isInDetails = !state.detailed.empty() &&
                             (isAtOrUnder(problem.field, state.detailed) || isAtOrUnder(problem.field, "correlations"));
    if (isInDetails) continue;
    if (++count > 5) return;
    const std::string id = "stray." + std::to_string(count);
    message(ui, column, id, problem.message, Tone::error);
    Document without = model.document();
    without.erase(problem.field);
    if (without == model.document()) continue;
    if (button(ui, column, {id + ".remove", "Remove {0}"_t(inQuotes(problem.field))})) state.model.replace(without);
    column.y += 8;
  }
}

void showDivider(Ui& ui, Column& column) {
  column.y += 10;
  ui.painter.line({column.x, column.y}, {column.x + column.width, column.y}, {ui.colour(Ink::grid)});
  column.y += 10;
}

}  // namespace

void Form::showStage(Ui& ui, State& state, Column& column, size_t index) {
  const Model& model = state.model;
  const StageFields& stage = model.fields().stages[index];
  if (model.fields().isCascade) showStageTools(ui, state, column, index);
  showTypeChoice(ui, state, column, stage.path, stage.type);
  if (stage.type == nullptr) return;
  if (isNamed(stage, "plate")) showMaterialChoice(ui, state, column, stage);
  if (!model.fields().isCascade) paragraph(ui, column, stage.type->help(), Face::small, Ink::muted);
  if (stage.type == &measuredType()) {
    showMeasuredStage(ui, state, column, stage);
  } else {
    drawings_.show(ui, state, column, index, surroundings_.isOpen());
  }
  for (size_t i = 0; i < stage.fields.size(); ++i) {
    const Field& field = stage.fields[i];
    const bool isDeclared = i < stage.type->parameters().size();
    const bool isTaper = field.parameter->role == Parameter::Role::taper;
    rows_.show(ui, state, column, field, isDeclared ? noteFor(model, index, i) : Text(), !isTaper);
    showPicker(ui, state, column, field);
    if (isTaper && isNamed(stage, "vane")) showEndsChoice(ui, state, column, stage);
  }
  for (const ListFields& list : stage.lists) {
    if (!list.whole.isGroup) rows_.show(ui, state, column, list.whole, {}, !list.whole.parameter->isOptional);
  }
  // The plain vane has no loss tangent until one is typed.
  if (stage.type == &vaneType()) {
    rows_.show(ui, state, column, stageField(roundVaneType().listParameters()[0].parameter, stage.path), {}, false);
  }
  if (hasIrises(stage)) irises_.show(ui, state, column, stage);
  if (!model.isValid()) return;
  Text derived;
  for (const Derived& one : stage.type->derived(model.design()->stages[index].values)) {
    const Text pair = "{0} = {1}"_symbols(one.name, state.units().show(one.value, one.kind, 5));
    derived = derived.empty() ? pair : "{0},  {1}"_symbols(derived, pair);
  }
  if (!derived.empty()) caption(ui, column.take(leadingOf(Face::small), 6), derived, Face::small, Ink::muted);
}

void Form::showActions(Ui& ui, State& state, Column& column) {
  const Model& model = state.model;
  if (model.design() != optimized_) optimum_.stop();
  if (const std::optional<Optimum> optimum = optimum_.advance(state.scheduler)) {
    const Advice advice = adviceFrom(optimized_, *optimum);
    state.notice = {advice.remark};
    if (advice.candidate) state.model.apply(advice.candidate->edits);
  }
  const Stage* stage = model.design() && !model.design()->isCascade ? &model.design()->stages.front() : nullptr;
  const bool canOptimize = stage != nullptr && !model.fields().isCascade &&
                           stage->type == model.fields().stages.front().type &&
                           stage->type->variation(stage->values, model.design()->wavelength);
  const Button first =
      model.fields().isCascade
          ? Button{"stage.add", "Add a stage"_t, Look::outlined, model.fields().stages.size() < kMostStages}
          : Button{"optimum.use", optimum_.isRunning() ? "Working…"_t : "Use the optimum"_t, Look::outlined,
                   canOptimize};
  const std::optional<size_t> pressed = buttons(ui, column, std::array{first, Button{"reset", "Reset"_t}}, true);
  if (pressed == 0U && model.fields().isCascade) {
    edit(state, addStage);
  } else if (pressed == 0U) {
    optimized_ = *model.design();
    optimum_.start(optimize(optimized_, Effort::full));
  }
  if (pressed == 1U) state.model.replace(examples().front().document);
}

void Form::showSource(Ui& ui, State& state, Column& column) {
  const Model& model = state.model;
  const Field& source = model.fields().source;
  if (showsSource(model)) {
    const Rect row = column.take(ui.controlHeight(), 8);
    const float listWidth = std::min(0.56F * row.width, 200.0F);
    caption(ui, {row.x, row.y, row.width - listWidth - 6, row.height}, "Input wave"_t, Face::strong, Ink::text, "h2");
    const auto chosen =
        choice(ui, {row.right() - listWidth, row.y, listWidth, row.height}, "source", "How the source is given"_t,
               {{"wavelength", "By wavelength"_t}, {"frequency", "By frequency"_t}}, source.path);
    if (chosen) {
      edit(state, [&](Document& document) {
        giveSourceAs(document, *chosen == "frequency" ? Kind::frequency : Kind::length);
      });
    }
    const double value = model.understood(source.path).value_or(0);
    const Kind other = source.path == "frequency" ? Kind::length : Kind::frequency;
    rows_.show(ui, state, column, source, value > 0 ? state.units().show(kLightSpeed / value, other) : Text(), true);
  } else {
    heading(ui, column, "Input wave"_t);
  }
  rows_.show(ui, state, column, model.fields().inputAngle, {}, true);
}

void Form::showSpecification(Ui& ui, State& state, Column& column) {
  const Fields& fields = state.model.fields();
  heading(ui, column, "Specification"_t);
  for (const Field* field : {&fields.axialRatioLimit, &fields.bandFrom, &fields.bandTo, &fields.coverage}) {
    rows_.show(ui, state, column, *field, {}, false);
  }
  const Rect row = column.take(ui.controlHeight());
  const float nameWidth = nameWidthIn(column, false);
  term(ui, {row.x, row.y, nameWidth - 6, row.height}, "term.distribution", "Errors"_t, {}, state.explained);
  const Distribution named =
      distributionNamed(state.model.document().text("distribution")).value_or(Distribution::normal);
  const char* current = state.model.problemAt("distribution") != nullptr ? "" : nameOf(named);
  const auto chosen = choice(ui, {row.x + nameWidth, row.y, row.width - nameWidth, row.height}, "distribution",
                             "Distribution of the errors"_t, distributionOptions(), current);
  if (chosen) state.model.apply({{"distribution", *chosen}});
  const bool isExplained = state.explained == "term.distribution";
  if (isExplained || *current == '\0') column.y += 8;
  showProblem(ui, state, column, "distribution");
  if (isExplained) {
    message(
        ui, column, "explanation",
        "Normal errors have σ = tolerance / coverage factor. Uniform errors fill the tolerance evenly, and triangular ones peak in its middle. Inspection throws away the normal errors outside it."_t,
        Tone::note);
  }
}

void Form::show(Ui& ui, State& state, Column& column) {
  Block card(ui, column, "div", "design");
  Column& inside = card.named("form", "Design"_t).asCard().column;
  showStrayProblems(ui, state, inside);
  const Fields& fields = state.model.fields();
  if (fields.isCascade) showTypeChoice(ui, state, inside, "section", nullptr);
  for (size_t index = 0; index < fields.stages.size(); ++index) {
    if (fields.isCascade) showDivider(ui, inside);
    showStage(ui, state, inside, index);
  }
  if (ui.hasHandledEvent()) return;
  inside.y += 4;
  showActions(ui, state, inside);
  showDivider(ui, inside);
  showSource(ui, state, inside);
  showDivider(ui, inside);
  showSpecification(ui, state, inside);
  showDivider(ui, inside);
  surroundings_.show(ui, state, inside, rows_);
}

}  // namespace phasing

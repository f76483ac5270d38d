#include "web/ui/views/lesson_card.h"

#include <algorithm>
#include <cmath>

#include "core/design/zones.h"
#include "web/ui/state/lesson.h"
#include "web/ui/widgets/buttons.h"
#include "web/ui/widgets/inputs.h"
#include "web/ui/widgets/words.h"

namespace phasing {
namespace {

void showControl(Ui& ui, State& state, Column& column, const LessonControl& control) {
  const std::string path = control.path;
  const std::vector<PlacedField> fields = toleratedFields(state.model.fields());
  const PlacedField* placed = toleratedFieldAt(fields, path);
  // The user has changed the type of section.
  if (placed == nullptr) return;
  const Field& field = placed->field;
  if (control.step == 0) {
    const bool isAuto = state.model.document().text(path) == "auto";
    const Button one = {"lesson.auto", "Set the length to auto"_t, Look::outlined, !isAuto};
    if (button(ui, column.take(ui.controlHeight(), 2), one)) state.model.apply({{path, "auto"}});
    return;
  }
  const bool isTolerance = path != field.path;
  const Text name = isTolerance ? "Tolerance on “{0}”"_t(field.name) : field.name;
  const double value = state.model.understood(path).value_or(0);
  const Text shown = state.units().show(value, isTolerance ? field.toleranceKind : field.parameter->kind, 4);
  const Rect words = column.take(leadingOf(Face::small), ui.isTouch ? -6 : 0);
  caption(ui, {words.x, words.y, words.width - 84, words.height}, name, Face::small, Ink::text);
  ui.painter.fittedText(words, ui.say(shown), {Face::strong, ui.colour(Ink::exact), Align::right});
  const std::optional<double> moved =
      slider(ui, column.take(ui.isTouch ? 44 : 26),
             {"lesson.slider." + path, name, control.from, control.to, control.step, value, shown});
  if (!moved) return;
  Document document = state.model.document();
  document.erase(path);
  document.set(path, *moved);
  state.model.replace(std::move(document), path);
  state.scheduler.hurry();
}

void showSteps(Ui& ui, State& state, Column& column, size_t number) {
  std::array row = {iconButton("lesson.back", "Back"_t, Icon::back, number > 1),
                    iconButton("lesson.next", "Next"_t, Icon::next, number < kLessonSteps),
                    iconButton("lesson.leave", "End the lesson"_t, Icon::close)};
  row[1].look = Look::filled;
  const std::optional<size_t> pressed = buttons(ui, column, row);
  if (pressed == 0U) goToLessonStep(state, number - 1);
  if (pressed == 1U) goToLessonStep(state, number + 1);
  if (pressed == 2U) leaveLesson(state);
}

}  // namespace

void showLesson(Ui& ui, State& state, Column& column) {
  const size_t number = state.lessonStep;
  if (number == 0) return;
  const LessonStep& step = lessonStep(number);
  Block card(ui, column, "div", "lesson.card");
  Column& inside = card.asCard(Ink::tint1, ui.isTouch ? 10 : 14).column;
  {
    Block lesson(ui, inside, "div", "lesson");
    lesson.named("region", "Lesson"_t).twin().with("tabindex", "-1");
    const float stepsWidth = 3 * ui.controlHeight() + 5;
    Column steps = {inside.x + inside.width - stepsWidth, stepsWidth, inside.y};
    {
      Block words(ui, lesson.column, "div", "lesson.words");
      words.twin().with("aria-live", "polite");
      Column title = {inside.x, inside.width - stepsWidth - 6, inside.y};
      heading(ui, title, "Step {0} of {1}. {2}"_t(std::to_string(number), std::to_string(kLessonSteps), step.title));
      words.column.y = std::max(title.y - 2, steps.y + ui.controlHeight() + 2);
      paragraph(ui, words.column, step.text, ui.isTouch || ui.window.y < 620 ? Face::small : Face::body);
    }
    showSteps(ui, state, steps, number);
  }
  if (ui.hasHandledEvent()) return;
  inside.y += 8;
  for (const LessonControl& control : step.controls) {
    if (control.path != nullptr) showControl(ui, state, inside, control);
  }
  inside.y -= 6;
}

}  // namespace phasing

#include "web/ui/views/lesson_card.h"

#include "web/ui/state/lesson.h"
#include "web/ui/widgets/buttons.h"
#include "web/ui/widgets/words.h"

namespace phasing {

void showLesson(Ui& ui, State& state, Column& column) {
  const size_t number = state.lessonStep;
  if (number == 0) return;
  Block card(ui, column, "div", "lesson");
  card.named("region", "Lesson"_t).twin().with("tabindex", "-1");
  Column& inside = card.asCard(Ink::tint1).column;
  {
    Block words(ui, inside, "div", "lesson.words");
    words.twin().with("aria-live", "polite");
    heading(ui, words.column,
            "Step {0} of {1}. {2}"_t(std::to_string(number), std::to_string(kLessonSteps), lessonStep(number).title));
    paragraph(ui, words.column, lessonStep(number).text);
  }
  inside.y += 10;
  const std::optional<size_t> pressed =
      buttons(ui, inside,
              std::array<Button, 3>{{{"lesson.back", "Back"_t, Look::outlined, number > 1},
                                     {"lesson.next", "Next"_t, Look::filled, number < kLessonSteps},
                                     {"lesson.leave", "End the lesson"_t}}});
  if (pressed == 0U) goToLessonStep(state, number - 1);
  if (pressed == 1U) goToLessonStep(state, number + 1);
  if (pressed == 2U) leaveLesson(state);
}

}  // namespace phasing

// The guided lesson: each step has its words, a design and a tab.
#pragma once

#include "web/ui/state/state.h"

namespace phasing {

// A slider for a number of the design, or with no step a button that sets it to "auto".
struct LessonControl {
  const char* path = nullptr;
  double from = 0;
  double to = 0;
  double step = 0;
};

struct LessonStep {
  Phrase title;
  Phrase text;
  const char* tab;
  const char* changes;  // To the paper's example, written as in a link.
  std::array<LessonControl, 2> controls;
};

// From 1 to kLessonSteps.
const LessonStep& lessonStep(size_t number);
void goToLessonStep(State& state, size_t number);

// Brings back the design that the user had before.
void leaveLesson(State& state);

}  // namespace phasing

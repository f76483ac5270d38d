// The guided lesson: each step has its words, a design and a tab.
#pragma once

#include "web/ui/state/state.h"

namespace phasing {

struct LessonStep {
  Phrase title;
  Phrase text;
  const char* tab;
  const char* changes;  // To the paper's example, written as in a link.
};

// From 1 to kLessonSteps.
const LessonStep& lessonStep(size_t number);
void goToLessonStep(State& state, size_t number);

// Brings back the design that the user had before.
void leaveLesson(State& state);

}  // namespace phasing

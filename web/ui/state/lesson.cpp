#include "web/ui/state/lesson.h"

#include "core/design/examples.h"
#include "core/design/link.h"

namespace phasing {
namespace {

constexpr LessonControl kAngleTolerance = {"tolerances.inputAngle", 0, 12, 0.2};

constexpr std::array<LessonStep, kLessonSteps> kSteps = {{
    {"From linear to circular"_t,
     "A wave at 45° is two equal waves, one along each wall. In this guide they travel at different speeds, and the length is cut so that one falls a quarter of a period behind. The field then turns in a circle. Try another length, and watch the circle flatten."_t,
     "wave",
     "tolerances.a=0&tolerances.b=0&tolerances.length=0&tolerances.wavelength=0&tolerances.inputAngle=0",
     {{{"section.length", 2, 54, 0.5}}}},
    {"One error at a time"_t,
     "Errors in the sizes spoil the 90° lag. An error in the input angle makes the two waves unequal. Here only the sizes are wrong, and the narrow side hurts most, since it is the nearer to cutoff. Now give the input angle a tolerance of 10°."_t,
     "budget",
     "tolerances.inputAngle=0",
     {{kAngleTolerance, {"tolerances.b", 0, 0.4, 0.01}}}},
    {"Errors never average out"_t,
     "Ellipticity cannot exceed 1, so an angle too large and an angle too small both lower it. And its peak is the tip of a cone, not a smooth hill: half the error costs half as much, not a quarter. Watch the run settle far from the paper's estimate."_t,
     "production",
     "",
     {{kAngleTolerance}}},
    {"Which way the ellipse points"_t,
     "An angle error stretches the ellipse along a wall, and a phase error stretches it along a diagonal. The larger of the two decides the pattern. Set the tolerance on the input angle to 1.2°, where they balance, and then to 0."_t,
     "orientation",
     "",
     {{kAngleTolerance}}},
    {"The best dimensions"_t,
     "Near cutoff, a small error in the narrow side moves the phase a long way. Near a square, the section must be long, and the errors add up along it. The best lies between the two. Pick a point on a figure to try it."_t,
     "optimum",
     "section.b=17",
     {{{"section.b", 16.4, 27, 0.1}}}},
    {"What the paper got right"_t,
     "Its optimum does make the phase least sensitive to the narrow side, and its 0.9% is close to the loss in the degree of circular polarization. Away from the cone's tip its series works too: this wave is elliptical by design, and the two means agree."_t,
     "ellipticity",
     "section.length=17.96&inputAngle=60&axialRatioLimit=8",
     {{{"inputAngle", 45, 75, 0.5}}}},
    {"What the paper leaves out"_t,
     "A real section joins its feeds with steps, and steps reflect. This is the paper's own part between square feeds: it lags 98°, not 90°, which is nine times the spread from its tolerances. Set the length to auto, then add tapers of 10 mm and watch the return loss."_t,
     "match",
     "model=full-wave&section.length=26.93&tolerances.inputAngle=1",
     {{{"section.length"}, {"section.taper", 0, 16, 2}}}},
}};

}  // namespace

const LessonStep& lessonStep(size_t number) { return kSteps[number - 1]; }

void goToLessonStep(State& state, size_t number) {
  if (state.lessonStep == 0) state.beforeLesson = state.model.document();
  state.lessonStep = number;
  state.tab = tabNamed(lessonStep(number).tab);
  Document document = examples().front().document;
  document.merge(readLink(lessonStep(number).changes, kTabNames).design);
  state.model.replace(document);
}

void leaveLesson(State& state) {
  state.lessonStep = 0;
  state.model.replace(state.beforeLesson);
}

}  // namespace phasing

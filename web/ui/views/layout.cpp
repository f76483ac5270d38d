#include "web/ui/views/layout.h"

#include <algorithm>
#include <cmath>

#include "web/ui/views/header.h"
#include "web/ui/views/headline.h"
#include "web/ui/views/lesson_card.h"

namespace phasing {

void Layout::Follower::place(const Rect& visible, float top, float otherHeight) {
  const float atTop = visible.y + kGapBetweenCards - top;
  const float atBottom = std::min(atTop, visible.bottom() - height - top);
  offset = std::round(std::clamp(std::clamp(offset, atBottom, atTop), 0.0F, std::max(0.0F, otherHeight - height)));
}

void Layout::showColumns(Ui& ui, State& state, Column& column) {
  const float top = column.y;
  const float formWidth = std::round(std::clamp(0.28F * column.width, 340.0F, 400.0F));
  const auto placeBoth = [&] {
    left_.place(ui.visible, top, right_.height);
    right_.place(ui.visible, top, left_.height);
  };
  placeBoth();
  Column left = {column.x, formWidth, top + left_.offset};
  Column right = {column.x + formWidth + kGapBetweenCards, column.width - formWidth - kGapBetweenCards,
                  top + right_.offset};
  // On a projector there is no room for the lesson above the figures.
  const bool isLessonLeft = state.isPresenting;
  if (isLessonLeft) showLesson(ui, state, left);
  form_.show(ui, state, left);
  if (ui.hasHandledEvent()) return;
  {
    Block results(ui, right, "div", "results");
    showHeadline(ui, state, results.column, false);
    if (!isLessonLeft) showLesson(ui, state, results.column);
    tabs_.show(ui, state, results.column);
  }
  if (!ui.isDrawing()) return;

  // The heights were last frame's. If the new ones move a column, this frame is not the last.
  const Vec2 used = {left_.offset, right_.offset};
  left_.height = left.y - top - used.x;
  right_.height = right.y - top - used.y;
  placeBoth();
  if (left_.offset != used.x || right_.offset != used.y) state.isAnimating = true;
  column.y = top + std::max(left_.height, right_.height);
}

float Layout::show(Ui& ui, State& state) {
  constexpr float kWidest = 1720;
  const float margin = ui.window.x < 400 ? 6 : ui.window.x < kTwoColumnsFrom ? 12 : 20;
  const float width = std::min(ui.window.x - 2 * margin, kWidest);
  Column column = {std::round((ui.window.x - width) / 2), width, 0};
  if (ui.draggedSlider().empty()) showHeader(ui, state, column);
  Block main(ui, column, "main", "main");
  if (ui.window.x >= kTwoColumnsFrom) {
    showColumns(ui, state, main.column);
  } else {
    if (ui.draggedSlider().empty()) showHeadline(ui, state, main.column, true);
    form_.show(ui, state, main.column);
    if (ui.hasHandledEvent()) return 0;
    showLesson(ui, state, main.column);
    tabs_.show(ui, state, main.column);
  }
  showFooter(ui, state, main.column);
  main.twin().withFlag("aria-busy", state.scheduler.isBusy());
  return main.column.y;
}

}  // namespace phasing

#include "web/ui/views/layout.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "web/ui/views/header.h"
#include "web/ui/views/headline.h"
#include "web/ui/views/lesson_card.h"
#include "web/ui/views/model_line.h"
#include "web/ui/views/remarks.h"
#include "web/ui/views/tab_list.h"
#include "web/ui/widgets/buttons.h"

namespace phasing {
namespace {

// Heights of a wide window from which the headline has room for its details, and for its notes.
constexpr float kDetailsFrom = 620;
constexpr float kNotesFrom = 760;

// Two rows of the form. With less under the stage, as above a keyboard, only the headline stays on top.
constexpr float kLeastForControls = 170;

void showNotesCard(Ui& ui, State& state, Column& column, const Analyzed* done) {
  Block card(ui, column, "div", "notes");
  showNotes(ui, state, card.asCard().column, done);
}

// Draws what follows over the rest of the page, on a ground of its own.
void raise(Ui& ui, Block& block, const Rect& ground) {
  block.twin().with("data-raised", "1");
  if (ui.isDrawing()) ui.painter.setTarget(ImGui::GetForegroundDrawList());
  ui.painter.box(ground, ui.colour(Ink::card), 0);
  ui.painter.line({ground.x, ground.bottom()}, {ground.right(), ground.bottom()}, {ui.colour(Ink::border)});
}

void lower(Ui& ui) {
  if (ui.isDrawing()) ui.painter.setTarget(ImGui::GetWindowDrawList());
}

}  // namespace

void Layout::Follower::place(const Rect& visible, float top, float otherHeight) {
  const float atTop = visible.y + kGapBetweenCards - top;
  const float atBottom = std::min(atTop, visible.bottom() - height - top);
  // One that was brought further down comes back only as the page scrolls up.
  const float furthest = std::max({0.0F, otherHeight - height, offset});
  offset = std::round(std::clamp(std::clamp(offset, atBottom, atTop), 0.0F, furthest));
}

void Layout::showResults(Ui& ui, State& state, Column& column) {
  const float bottom = column.y + ui.window.y - headerHeight_ - 6;
  const bool hasNotes = ui.window.y >= kNotesFrom;
  const Analyzed* done = state.analyzed();
  Block results(ui, column, "div", "results");
  {
    Block card(ui, results.column, "div", "headline");
    Column& inside = card.named("region", "Results"_t).asCard(Ink::card, hasNotes ? 16 : 12).column;
    showHeadline(ui, state, inside, done, ui.window.y >= kDetailsFrom ? Headroom::full : Headroom::brief);
    showCautions(ui, state, inside, done);
    if (done != nullptr) showModelLine(ui, state, inside, *done);
    if (hasNotes) showNotes(ui, state, inside, done);
    if (!hasNotes) inside.y -= 6;
  }
  if (!hasNotes) results.column.y -= 4;
  {
    Block card(ui, results.column, "div", "tabs.card");
    showTabList(ui, state, card.asCard(Ink::card, 4).column);
  }
  tabs_.showWhole(ui, state, results.column, done, bottom);
  if (!hasNotes) showNotesCard(ui, state, results.column, done);
  tabs_.showFormulas(ui, state, results.column);
}

void Layout::showColumns(Ui& ui, State& state, Column& column) {
  const float top = column.y;
  const float formWidth = std::round(std::clamp(0.28F * column.width, 340.0F, 400.0F));
  if (ui.isDrawing() && state.gripped.find("slider.") != std::string::npos) {
    // The results come to a slider of the form or of the lesson.
    right_.offset = std::min(ui.visible.y + kGapBetweenCards, ui.visible.bottom() - leadDepth_ - 6) - top;
  }
  const auto placeBoth = [&] {
    left_.place(ui.visible, top, right_.height);
    right_.place(ui.visible, top, left_.height);
  };
  placeBoth();
  Column left = {column.x, formWidth, top + left_.offset};
  Column right = {column.x + formWidth + kGapBetweenCards, column.width - formWidth - kGapBetweenCards,
                  top + right_.offset};
  showLesson(ui, state, left);
  if (!ui.hasHandledEvent()) form_.show(ui, state, left);
  if (ui.hasHandledEvent()) return;
  showResults(ui, state, right);
  if (!ui.isDrawing()) return;

  // The heights were last frame's. If the new ones move a column, this frame is not the last.
  const Vec2 used = {left_.offset, right_.offset};
  left_.height = left.y - top - used.x;
  right_.height = right.y - top - used.y;
  leadDepth_ = std::max(0.0F, tabs_.leadEnd() - top - used.y);
  placeBoth();
  if (left_.offset != used.x || right_.offset != used.y) state.isAnimating = true;
  column.y = top + std::max(left_.height + left_.offset, right_.height + right_.offset);
}

// Gives its height, which is `height` unless its words need more.
float Layout::showStage(Ui& ui, State& state, Column column, const Analyzed* done, float height, bool isBeside) {
  const float drawn = std::max(stageHeight_, height);
  const bool staysWhole = !ui.isPinched() && (isBeside || ui.visible.height - height >= kLeastForControls);
  const float scrolled = ui.isPinched() ? 0 : std::max(0.0F, ui.visible.y - column.y);
  if (staysWhole) column.y += isBeside ? scrolled : std::min(scrolled, controlsHeight_);
  cover_ = staysWhole && !isBeside ? drawn : 0;
  const float top = column.y;
  const float left = isBeside ? column.x : 0;
  const auto groundOf = [&](float y, float depth) { return Rect{left, y, ui.window.x - left, depth}; };

  Block stage(ui, column, "div", "stage");
  if (staysWhole) {
    raise(ui, stage, groundOf(top, drawn));
  } else {
    ui.painter.box(groundOf(top, drawn), ui.colour(Ink::card), 0);
  }
  Column inside = {column.x + (isBeside ? 8 : 4), column.width - 8, top};
  {
    Column strip = inside;
    if (!staysWhole) strip.y += scrolled;
    Block headline(ui, strip, "div", "headline");
    headline.named("region", "Results"_t);
    const bool staysAlone = !staysWhole && scrolled > 0;
    if (staysAlone) raise(ui, headline, groundOf(strip.y, stripHeight_));
    showHeadline(ui, state, headline.column, done, Headroom::strip);
    if (staysAlone) lower(ui);
    const float stripHeight = headline.column.y - strip.y + 2;
    if (ui.isDrawing() && std::exchange(stripHeight_, stripHeight) != stripHeight) state.isAnimating = true;
    inside.y += stripHeight - 2;
  }
  showTabList(ui, state, inside);
  inside.y += 2;
  tabs_.showLead(ui, state, inside, done, top + height - 4);
  stage.column.y = inside.y + 4;
  lower(ui);
  return std::round(stage.column.y - top);
}

void Layout::showControls(Ui& ui, State& state, Column& column, const Analyzed* done) {
  Block controls(ui, column, "div", "controls");
  showLesson(ui, state, controls.column);
  if (ui.hasHandledEvent()) return;
  showCautions(ui, state, controls.column, done);
  tabs_.showTools(ui, state, controls.column);
  if (done != nullptr) {
    Block card(ui, controls.column, "div", "model.card");
    Column& inside = card.asCard().column;
    showModelLine(ui, state, inside, *done);
    if (TabPane::hasRest(state) && button(ui, inside.take(ui.controlHeight()), {"jump", "To the other figures"_t})) {
      state.host.focus("more-figures");
    }
    inside.y -= 4;
  }
  if (!ui.hasHandledEvent()) form_.show(ui, state, controls.column);
}

void Layout::showAroundStage(Ui& ui, State& state, Column& column) {
  const bool isBeside = ui.window.x >= 600 && ui.window.y < 520;
  const float share = state.lessonStep > 0 ? 0.54F : 0.58F;
  const float height = isBeside ? ui.window.y : std::round(std::clamp(share * ui.window.y, 380.0F, 520.0F));
  const float formWidth = isBeside ? std::clamp(0.42F * column.width, 300.0F, 360.0F) : column.width;
  const float aside = isBeside ? std::round(formWidth) + 8 : 0;
  const Analyzed* done = state.analyzed();
  const float stageHeight =
      showStage(ui, state, {column.x + aside, column.width - aside, column.y}, done, height, isBeside);
  if (ui.hasHandledEvent()) return;
  const float stageEnd = column.y + stageHeight;
  column = {column.x, formWidth, isBeside ? column.y : stageEnd + 8};
  showControls(ui, state, column, done);
  if (ui.hasHandledEvent()) return;
  if (ui.isDrawing()) {
    const float controlsHeight = column.y - stageEnd - kGapBetweenCards;
    // The ground and the end of its travel were last frame's.
    if (std::abs(controlsHeight - controlsHeight_) > 0.5F || stageHeight != stageHeight_) state.isAnimating = true;
    controlsHeight_ = controlsHeight;
    stageHeight_ = stageHeight;
  }
  tabs_.showRest(ui, state, column);
  showNotesCard(ui, state, column, done);
  tabs_.showFormulas(ui, state, column);
}

void Layout::arrive(const Ui& ui, State& state) const {
  if (state.arrival == Arrival::begun) {
    state.host.raise("header");
    state.arrival = state.notice.text.empty() ? Arrival::atTop : Arrival::over;
    state.scheduler.stayBusy();
  } else if (state.arrival == Arrival::atTop) {
    const bool hasStage = ui.window.x < kTwoColumnsFrom;
    const bool isCut = tabs_.leadEnd() > ui.visible.bottom() || (hasStage && state.lessonStep > 0);
    if (!isCut && state.scheduler.isBusy()) return;
    state.arrival = Arrival::over;
    if (isCut && ui.visible.y < 1) state.host.raise(hasStage ? "stage" : "tabs.card");
  }
}

float Layout::show(Ui& ui, State& state) {
  constexpr float kWidest = 1720;
  const float margin = ui.window.x < 400 ? 6 : ui.window.x < kTwoColumnsFrom ? 12 : 20;
  const float width = std::min(ui.window.x - 2 * margin, kWidest);
  Column column = {std::round((ui.window.x - width) / 2), width, 0};
  if (ui.draggedSlider().empty()) headerHeight_ = showHeader(ui, state, column);
  Block main(ui, column, "main", "main");
  cover_ = 0;
  ui.window.x >= kTwoColumnsFrom ? showColumns(ui, state, main.column) : showAroundStage(ui, state, main.column);
  if (ui.hasHandledEvent()) return 0;
  showFooter(ui, state, main.column);
  if (ui.isDrawing()) arrive(ui, state);
  main.twin().withFlag("aria-busy", state.scheduler.isBusy());
  return main.column.y;
}

}  // namespace phasing

#include "web/ui/views/header.h"

#include <algorithm>

#include "web/ui/state/lesson.h"
#include "web/ui/views/panels.h"
#include "web/ui/widgets/buttons.h"
#include "web/ui/widgets/words.h"

namespace phasing {
namespace {

constexpr std::array kPanelButtons = {"", "menu.examples", "menu.share", "menu.export", "menu.settings"};

Button panelButton(const State& state, Panel panel, const Text& label) {
  return disclosure(kPanelButtons[static_cast<size_t>(panel)], label, state.panel == panel);
}

void toggle(State& state, Panel panel) {
  state.panel = state.panel == panel ? Panel::none : panel;
  if (state.panel == Panel::share) copyLink(state);
}

std::array<Button, 4> menuOf(const State& state) {
  return {panelButton(state, Panel::examples, "Examples"_t),
          disclosure("menu.lesson", "Lesson"_t, state.lessonStep > 0), panelButton(state, Panel::share, "Share"_t),
          panelButton(state, Panel::exports, "Export"_t)};
}

void showMenu(Ui& ui, State& state, Column& column) {
  const std::optional<size_t> pressed = buttons(ui, column, menuOf(state), true);
  if (!pressed) return;
  if (*pressed != 1)
    return toggle(state, std::array{Panel::examples, Panel::none, Panel::share, Panel::exports}[*pressed]);
  if (state.lessonStep > 0) return leaveLesson(state);
  state.panel = Panel::none;
  state.notice = {};
  goToLessonStep(state, 1);
  state.host.focus("lesson");
}

void showTools(Ui& ui, State& state, Column& column) {
  Button settings = panelButton(state, Panel::settings, "Settings"_t);
  settings.icon = Icon::settings;
  const std::optional<size_t> pressed =
      buttons(ui, column,
              std::array{iconButton("undo", "Undo"_t, Icon::undo, state.model.canUndo()),
                         iconButton("redo", "Redo"_t, Icon::redo, state.model.canRedo()), settings});
  if (pressed == 0U) state.model.undo();
  if (pressed == 1U) state.model.redo();
  if (pressed == 2U) toggle(state, Panel::settings);
}

void showNotice(Ui& ui, State& state, Column& column) {
  if (state.notice.text.empty()) return;
  const float size = ui.controlHeight();
  const Rect close = {column.x + column.width - size, column.y, size, size};
  Column words = {column.x, column.width - size - 4, column.y};
  message(ui, words, "notice", state.notice.text, state.notice.isError ? Tone::error : Tone::note);
  if (button(ui, close, iconButton("notice.close", "Close the message"_t, Icon::close))) state.notice = {};
  column.y = std::max(words.y, close.bottom()) + 4;
}

}  // namespace

float showHeader(Ui& ui, State& state, Column& column) {
  Block header(ui, column, "header", "header");
  Column& inside = header.column;
  inside.y += ui.isTouch ? 4 : 12;
  const Rect row = inside.take(ui.controlHeight());
  const float toolsWidth = 3 * row.height + 5;
  float menuWidth = 0;
  for (const Button& one : menuOf(state)) menuWidth += widthOf(ui, one) + 3;

  const float titleWidth = ui.painter.widthOf(ui.say("Phasing section"_t), Face::title);
  const float spare = row.width - titleWidth - menuWidth - toolsWidth - 24;
  caption(ui, {row.x, row.y, std::min(titleWidth + 1, row.width - toolsWidth), row.height}, "Phasing section"_t,
          Face::title, Ink::text, "h1");
  const Text motto =
      "A waveguide that turns a linear wave circular, and what machining errors do to it. The paper is by Shubarin and Gorobets."_t;
  const Face face = spare > 440 ? Face::small : Face::tiny;
  const size_t lines = spare > 200 ? ui.painter.wrap(ui.say(motto), face, spare - 8).size() : 3;
  if (lines <= 2) {
    // Two lines of about one length.
    const float even = 0.58F * ui.painter.widthOf(ui.say(motto), face);
    Column beside = {row.x + titleWidth + 16, lines == 2 ? std::min(spare - 8, even) : spare - 8,
                     row.centre().y - static_cast<float>(lines) * leadingOf(face) / 2};
    paragraph(ui, beside, motto, face, Ink::muted);
  }
  Column menu = {row.right() - toolsWidth - menuWidth - 8, menuWidth, row.y};
  Column tools = {row.right() - toolsWidth, toolsWidth, row.y};
  if (spare >= 0) showMenu(ui, state, menu);
  showTools(ui, state, tools);
  if (spare < 0) showMenu(ui, state, inside);
  // A lesson and a lecturer say it themselves, and need the room.
  if (lines > 2 && state.lessonStep == 0 && !state.isPresenting) paragraph(ui, inside, motto, Face::tiny, Ink::muted);
  inside.y += ui.isTouch ? 4 : 12;
  const float height = inside.y - column.y;

  showPanel(ui, state, inside);
  showNotice(ui, state, inside);
  return height;
}

void showFooter(Ui& ui, const State& state, Column& column) {
  Block footer(ui, column, "div", "footer");
  footer.named("region", "About the model"_t);
  paragraph(ui, footer.column,
            spaced(state.model.design() ? modelSentence(*state.model.design()) : Text(),
                   "After Yu. V. Shubarin and N. N. Gorobets, “Statistics of the field of a phasing section”."_t),
            Face::small, Ink::muted);
  if (ui.style.catalog)
    paragraph(ui, footer.column, "This page is model-translated from English."_t, Face::small, Ink::muted);
}

void closePanel(State& state) {
  if (state.panel != Panel::none) state.host.focus(kPanelButtons[static_cast<size_t>(state.panel)]);
  state.panel = Panel::none;
}

}  // namespace phasing

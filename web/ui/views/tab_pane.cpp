#include "web/ui/views/tab_pane.h"

#include "core/statistics/workings.h"
#include "web/ui/widgets/buttons.h"
#include "web/ui/widgets/words.h"

namespace phasing {
namespace {

struct TabKind {
  Phrase title;
  Topic topic;
  std::unique_ptr<Tab> (*make)();
};

// In the order of kTabNames.
constexpr std::array<TabKind, kTabNames.size()> kTabs = {{
    {"Ellipticity"_t, Topic::ellipticity, ellipticityTab},
    {"Orientation"_t, Topic::orientation, orientationTab},
    {"Optimum"_t, Topic::optimum, optimumTab},
    {"Budget"_t, Topic::budget, budgetTab},
    {"Band"_t, Topic::band, bandTab},
    {"Match"_t, Topic::band, matchTab},
    {"Sweep"_t, Topic::ellipticity, sweepTab},
    {"Trim"_t, Topic::trim, trimTab},
    {"Production"_t, Topic::production, productionTab},
    {"Wave"_t, Topic::wave, waveTab},
}};

std::string tabId(size_t index) { return "tab." + std::string(kTabNames[index]); }

void showTabList(Ui& ui, State& state, Column& column) {
  std::vector<Button> row;
  for (size_t i = 0; i < kTabs.size(); ++i)
    row.push_back({tabId(i), kTabs[i].title, Look::tab, true, i == state.tab, "aria-selected"});
  Block list(ui, column, "div", "tabs");
  list.named("tablist", "Figures"_t).asCard(Ink::card, 4);
  const auto rowsNeeded = [&] {
    float width = 0;
    for (const Button& one : row) width += widthOf(ui, one) + 2;
    return width / list.column.width;
  };
  const bool isTight = rowsNeeded() > 1;
  for (Button& one : row) one.isTight = isTight;
  const size_t perRow = rowsNeeded() > 1.8F ? 3 : row.size();
  for (size_t first = 0; first + perRow <= row.size(); first += perRow) {
    // The last row takes what is left over.
    const std::span<const Button> some(&row[first], first + 2 * perRow > row.size() ? row.size() - first : perRow);
    const std::optional<size_t> pressed =
        perRow < row.size() ? equalButtons(ui, list.column, some) : buttons(ui, list.column, some, true);
    if (!pressed) continue;
    state.tab = first + *pressed;
    // A projector has room for the figures only once the headline has shrunk to its bar.
    if (state.isPresenting) state.host.raise("tabs");
  }
}

void showFormulas(Ui& ui, State& state, Column& column, const Subject& subject) {
  Button toggle = disclosure("formulas", "Formulas with your numbers"_t, state.showsFormulas);
  toggle.look = Look::outlined;
  if (button(ui, column, toggle)) state.showsFormulas = !state.showsFormulas;
  column.y += kGapBetweenCards;
  if (!state.showsFormulas) return;
  Block card(ui, column, "div", "formulas.list");
  Column& inside = card.asCard().column;
  for (const Working& working : workingsOf(kTabs[state.tab].topic, subject.design, subject.analysis)) {
    paragraph(ui, inside, working.name, Face::small, Ink::muted);
    paragraph(ui, inside, working.formula);
    inside.y += 10;
  }
  inside.y -= 10;
}

}  // namespace

void showReason(Ui& ui, Column& column, const Text& reason) {
  Block card(ui, column, "div", "");
  paragraph(ui, card.asCard().column, reason);
}

TabPane::TabPane() {
  for (size_t i = 0; i < kTabs.size(); ++i) tabs_[i] = kTabs[i].make();
}

void TabPane::show(Ui& ui, State& state, Column& column) {
  showTabList(ui, state, column);
  Block panel(ui, column, "div", "tabpanel");
  panel.twin().with("role", "tabpanel").with("aria-labelledby", tabId(state.tab));
  const Analyzed* done = state.analyzed();
  if (done == nullptr)
    return showReason(ui, panel.column,
                      state.model.isValid() ? "Working…"_t : "Mend the marked field to see the results."_t);

  const Subject subject = {done->answer.design, done->answer,
                           done->effort == Effort::full && state.model.design() == done->question};
  ui.painter.setOpacity(state.model.isValid() ? 1 : 0.4F);
  {
    // Each tab has twins of its own, even where they stand in the same places.
    Block body(ui, panel.column, "div", tabId(state.tab) + ".body");
    tabs_[state.tab]->show(ui, state, body.column, subject);
  }
  showFormulas(ui, state, panel.column, subject);
  ui.painter.setOpacity(1);
}

}  // namespace phasing

#include "web/ui/views/tab_pane.h"

#include <algorithm>

#include "core/statistics/workings.h"
#include "web/ui/views/tab_list.h"
#include "web/ui/widgets/buttons.h"
#include "web/ui/widgets/words.h"

namespace phasing {
namespace {

struct TabKind {
  Topic topic;
  std::unique_ptr<Tab> (*make)();
  float leadShare = 0;  // Of a wide screen, where the tools stand beside the first figure.
  bool hasRest = true;
};

// In the order of kTabNames.
constexpr std::array<TabKind, kTabNames.size()> kTabs = {{
    {Topic::ellipticity, ellipticityTab},
    {Topic::orientation, orientationTab},
    {Topic::optimum, optimumTab, 0.56F},
    {Topic::budget, budgetTab},
    {Topic::band, bandTab},
    {Topic::band, matchTab},
    {Topic::ellipticity, sweepTab, 0.62F, false},
    {Topic::trim, trimTab, 0.62F, false},
    {Topic::production, productionTab},
    {Topic::wave, waveTab, 0.72F, false},
}};

// The results of the last design that worked are dimmed.
void dim(Ui& ui, const State& state) { ui.painter.setOpacity(state.model.isValid() ? 1 : 0.4F); }

}  // namespace

TabPane::TabPane() {
  for (size_t i = 0; i < kTabs.size(); ++i) tabs_[i] = kTabs[i].make();
}

bool TabPane::hasRest(const State& state) { return kTabs[state.tab].hasRest; }

void TabPane::showPanel(Ui& ui, State& state, Column& column, const Analyzed* done, Lead lead) {
  open_ = state.tab;
  subject_.reset();
  leadEnd_ = 0;
  Block panel(ui, column, "div", "tabpanel");
  panel.twin().with("role", "tabpanel").with("aria-labelledby", tabId(open_));
  // Each tab has twins of its own, even where they stand in the same places.
  Block body(ui, panel.column, "div", tabId(open_) + ".body");
  FigureCards cards(ui, body.column, lead);
  if (done == nullptr) {
    return cards.addReason(state.model.isValid() ? "Working…"_t : "Mend the marked field to see the results."_t);
  }
  const Subject& subject = subject_.emplace(Subject{
      done->answer.design, done->answer, done->effort == Effort::full && state.model.design() == done->question});
  Tab& tab = *tabs_[open_];
  dim(ui, state);
  tab.showLead(ui, state, cards, subject);
  leadEnd_ = cards.leadEnd();
  if (!lead.isBare) {
    if (lead.share > 0) {
      Column beside = cards.besideLead();
      tab.showTools(ui, state, beside, subject);
      body.column.y = std::max(body.column.y, beside.y);
    }
    tab.showRest(ui, state, cards, subject);
    if (lead.share == 0) tab.showTools(ui, state, body.column, subject);
  }
  ui.painter.setOpacity(1);
}

void TabPane::showWhole(Ui& ui, State& state, Column& column, const Analyzed* done, float bottom) {
  showPanel(ui, state, column, done, {bottom, false, kTabs[state.tab].leadShare});
}

void TabPane::showLead(Ui& ui, State& state, Column& column, const Analyzed* done, float bottom) {
  showPanel(ui, state, column, done, {bottom, true});
}

void TabPane::showTools(Ui& ui, State& state, Column& column) {
  if (!subject_) return;
  Block tools(ui, column, "div", tabId(open_) + ".tools");
  dim(ui, state);
  tabs_[open_]->showTools(ui, state, tools.column, *subject_);
  ui.painter.setOpacity(1);
}

void TabPane::showRest(Ui& ui, State& state, Column& column) {
  if (!subject_) return;
  Block rest(ui, column, "div", "more-figures");
  rest.twin().with("tabindex", "-1");
  FigureCards cards(ui, rest.column);
  dim(ui, state);
  tabs_[open_]->showRest(ui, state, cards, *subject_);
  ui.painter.setOpacity(1);
}

void TabPane::showFormulas(Ui& ui, State& state, Column& column) {
  if (!subject_) return;
  Button toggle = disclosure("formulas", "Formulas with your numbers"_t, state.showsFormulas);
  toggle.look = Look::outlined;
  if (button(ui, column, toggle)) state.showsFormulas = !state.showsFormulas;
  column.y += kGapBetweenCards;
  if (!state.showsFormulas) return;
  Block card(ui, column, "div", "formulas.list");
  Column& inside = card.asCard().column;
  dim(ui, state);
  for (const Working& working : workingsOf(kTabs[open_].topic, subject_->design, subject_->analysis)) {
    paragraph(ui, inside, working.name, Face::small, Ink::muted);
    paragraph(ui, inside, working.formula);
    inside.y += 10;
  }
  ui.painter.setOpacity(1);
  inside.y -= 10;
}

}  // namespace phasing

#include <algorithm>
#include <utility>

#include "web/figures/results/paper_figures.h"
#include "web/figures/results/spread_figures.h"
#include "web/ui/state/errand.h"
#include "web/ui/tabs/tab.h"
#include "web/ui/widgets/buttons.h"
#include "web/ui/widgets/figure_cards.h"
#include "web/ui/widgets/words.h"

namespace phasing {
namespace {

std::optional<Variation> variationOf(const Design& design) {
  const Stage& stage = design.stages.front();
  return design.isCascade ? std::nullopt : stage.type->variation(stage.values, design.wavelength);
}

bool isSameKind(const Design& first, const Design& second) {
  return !first.isCascade && !second.isCascade && first.stages.front().type == second.stages.front().type;
}

struct Choice {
  std::string name;
  Text title;
  Ink ink;
};

void showCandidate(Ui& ui, State& state, Column& column, const Choice& choice, const Design& design,
                   const std::optional<Candidate>& candidate) {
  caption(ui, column.take(leadingOf(Face::strong), 4), choice.title, Face::strong, choice.ink, "h2");
  const std::optional<Variation> variation = variationOf(design);
  if (!candidate || !variation) {
    paragraph(ui, column, "There is none for this design."_t, Face::small, Ink::muted);
    return;
  }
  const auto showRow = [&](const std::string& name, const Text& label, const Text& value) {
    const Rect row = column.take(21);
    ui.painter.fittedText({row.x, row.y, 0.58F * row.width, row.height}, ui.say(label),
                          {Face::small, ui.colour(Ink::muted)});
    output(ui, {row.x + 0.6F * row.width, row.y, 0.4F * row.width, row.height}, choice.name + '.' + name,
           "{0}: {1}"_symbols(choice.title, label), value, {Face::body, ui.colour(Ink::text), Align::right});
  };
  const Stage& stage = design.stages.front();
  for (const size_t index : {variation->partner, variation->varied}) {
    if (index == variation->partner && candidate->values[index] == stage.values[index]) continue;
    const Parameter& parameter = stage.type->parameters()[index];
    showRow(parameter.name, parameter.label, state.units().show(candidate->values[index], parameter.kind));
  }
  showRow("length", "Length"_t, state.units().show(candidate->length));
  showRow("phaseSd", "Phase spread σψ"_t, degrees(candidate->phaseSd));
  if (!std::isnan(candidate->worstError))
    showRow("worstError", "Worst error in the band"_t, degrees(candidate->worstError));

  column.y += 6;
  const Rect row = column.take(ui.controlHeight());
  const Button apply = {.id = "apply." + choice.name,
                        .label = "Apply"_t,
                        .isEnabled = state.model.isValid() && isSameKind(design, *state.model.design()),
                        .spokenLabel = "{0}: {1}"_symbols("Apply"_t, choice.title)};
  const float width = widthOf(ui, apply);
  if (candidate->hasHigherMode) {
    const Text warning = "Has a higher mode"_t;
    const Rect beside = {row.x + width + 10, row.y, row.width - width - 10, row.height};
    const bool fitsBeside = ui.painter.widthOf(ui.say(warning), Face::tiny) <= beside.width;
    caption(ui, fitsBeside ? beside : column.take(24), warning, Face::small, Ink::caution);
  }
  if (button(ui, {row.x, row.y, width, row.height}, apply)) state.model.apply(candidate->edits);
}

void showCandidates(Ui& ui, State& state, Column& column, const Design& design, const Optimum& optimum) {
  const std::array<Choice, 3> choices = {{{"classical", "The paper's optimum"_t, Ink::paper},
                                          {"best", "Best for your tolerances"_t, Ink::exact},
                                          {"singleMode", "Best with no higher mode"_t, Ink::exact}}};
  const std::array candidates = {&optimum.classical, &optimum.best, &optimum.singleMode};
  Block card(ui, column, "div", "optimum.candidates");
  Column& inside = card.asCard().column;
  if (!optimum.reason.empty() && optimum.best) message(ui, inside, "", optimum.reason, Tone::note);
  const Column top = inside;
  for (size_t i = 0; i < choices.size(); ++i) {
    Column cell = top.width >= 600 ? top.part(i, 3, 32) : Column{top.x, top.width, inside.y + (i > 0 ? 12 : 0)};
    showCandidate(ui, state, cell, choices[i], design, *candidates[i]);
    inside.y = std::max(inside.y, cell.y);
  }
}

Text answerOf(const Design& design, const Optimum& optimum, const Units& units) {
  const std::optional<Variation> variation = variationOf(design);
  if (!optimum.best || !variation) return optimum.reason.empty() ? "There is none for this design."_t : optimum.reason;
  const Parameter& varied = design.stages.front().type->parameters()[variation->varied];
  return "For your tolerances the best “{0}” is {1}, with a phase spread of {2}."_t(
      varied.label, units.show(optimum.best->values[variation->varied], varied.kind), degrees(optimum.best->phaseSd));
}

enum class Chart { beta, zeta, terms, map, count };

// The paper's two are for a design that has its α and β.
Chart firstChartOf(const Design& design) { return normalizedOf(design) ? Chart::beta : Chart::terms; }

class OptimumTab : public Tab {
 public:
  void showLead(Ui& /*ui*/, State& state, FigureCards& cards, const Subject& subject) override {
    const Design& design = subject.design;
    const auto* optimum = optimum_.update(state.scheduler, design);
    if (!variationOf(design)) {
      const bool isCurrent = optimum != nullptr && !optimum->answer.variation;
      return cards.addReason(isCurrent ? optimum->answer.reason : "Working…"_t);
    }
    if (offer_ && offer_->design != design) {
      offer_.reset();
      solving_.stop();
    }
    if (auto candidate = solving_.advance(state.scheduler); candidate && offer_)
      offer_->candidate = std::move(*candidate);
    cards.answer(isReady(optimum, design) ? answerOf(optimum->question, optimum->answer, state.units()) : "Working…"_t);
    addChart(state, cards, design, firstChartOf(design));
  }

  void showTools(Ui& ui, State& state, Column& column, const Subject& subject) override {
    if (offer_ && offer_->chart == firstChartOf(subject.design)) showOffer(ui, state, column, *offer_);
    if (const auto* optimum = optimum_.latest(); isReady(optimum, subject.design)) {
      showCandidates(ui, state, column, optimum->question, optimum->answer);
    }
  }

  void showRest(Ui& ui, State& state, FigureCards& cards, const Subject& subject) override {
    const Design& design = subject.design;
    if (!variationOf(design)) return;
    bool isOfferDue = false;
    for (int index = static_cast<int>(firstChartOf(design)) + 1; index < static_cast<int>(Chart::count); ++index) {
      const auto chart = static_cast<Chart>(index);
      addChart(state, cards, design, chart);
      isOfferDue = isOfferDue || (offer_ && offer_->chart == chart);
      if (!cards.isRowFull() && chart != Chart::map) continue;
      if (std::exchange(isOfferDue, false) && offer_) showOffer(ui, state, cards.column(), *offer_);
    }
    if (isFullWave(design)) {
      message(
          ui, cards.column(), "",
          "The figures are for the section without its ends, as in the paper. The optima and any point that you pick include them."_t,
          Tone::note);
    }
  }

 private:
  // A design that the user picked, shown next to the figure that it came from.
  struct Offer {
    Design design;
    std::optional<Candidate> candidate;
    Chart chart;
  };

  template <class Done>
  static bool isReady(const Done* done, const Design& design) {
    return done != nullptr && isSameKind(done->question, design) && variationOf(done->question);
  }

  void offer(State& state, const Design& design, std::optional<Point> sizes, Chart chart) {
    offer_ = {design, std::nullopt, chart};
    sizes ? solving_.start(solveCandidate(design, *sizes)) : solving_.stop();
    state.host.reveal("optimum.offer");
  }

  void showOffer(Ui& ui, State& state, Column& column, const Offer& offer) {
    Block card(ui, column, "div", "optimum.offer");
    card.twin().with("role", "status");
    Column& inside = card.asCard(Ink::tint1).column;
    inside.width = std::min(inside.width, 360.0F);
    if (solving_.isRunning()) return static_cast<void>(paragraph(ui, inside, "Working…"_t));
    showCandidate(ui, state, inside, {"picked", "The point that you picked"_t, Ink::text}, offer.design,
                  offer.candidate);
  }

  void addChart(State& state, FigureCards& cards, const Design& design, Chart chart) {
    const Units units = state.units();
    const double millimetres = 1 / units.number(1);
    if (chart == Chart::terms) {
      const auto* terms = terms_.update(state.scheduler, design);
      if (!isReady(terms, design)) return cards.addPlaceholder();
      const auto picked = cards.add(termsFigure(terms->question, *variationOf(terms->question), terms->answer, units));
      const double partner = design.stages.front().values[variationOf(design)->partner];
      if (picked) offer(state, design, Point{partner, picked->x * millimetres}, chart);
    } else if (chart == Chart::map) {
      const auto* map = map_.update(state.scheduler, design);
      if (!isReady(map, design)) return cards.addPlaceholder();
      const auto picked = cards.add(mapFigure(map->question, *variationOf(map->question), map->answer, units));
      if (picked) offer(state, design, Point{picked->x * millimetres, picked->y * millimetres}, chart);
    } else {
      const auto picked = cards.add(
          (chart == Chart::beta ? optimalBetaFigure : optimalZetaFigure)(design, *normalizedOf(design), units));
      if (picked) offer(state, design, classicalSizesAt(design, picked->x), chart);
    }
  }

  Job<Design, Optimum> optimum_{optimize};
  Job<Design, SpreadTerms> terms_{[](Design design, Effort /*effort*/) { return spreadTermsOf(std::move(design)); }};
  Job<Design, SpreadMap> map_{spreadMapOf};
  std::optional<Offer> offer_;
  Errand<std::optional<Candidate>> solving_;
};

}  // namespace

std::unique_ptr<Tab> optimumTab() { return std::make_unique<OptimumTab>(); }

}  // namespace phasing

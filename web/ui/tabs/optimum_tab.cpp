#include <algorithm>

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
  if (!optimum.reason.empty()) message(ui, inside, "", optimum.reason, Tone::note);
  const Column top = inside;
  for (size_t i = 0; i < choices.size(); ++i) {
    Column cell = top.width >= 600 ? top.part(i, 3, 32) : Column{top.x, top.width, inside.y + (i > 0 ? 12 : 0)};
    showCandidate(ui, state, cell, choices[i], design, *candidates[i]);
    inside.y = std::max(inside.y, cell.y);
  }
}

class OptimumTab : public Tab {
 public:
  void show(Ui& ui, State& state, Column& column, const Subject& subject) override {
    const Design& design = subject.design;
    const auto* optimum = optimum_.update(state.scheduler, design);
    if (!variationOf(design)) {
      const bool isCurrent = optimum != nullptr && !optimum->answer.variation;
      return showReason(ui, column, isCurrent ? optimum->answer.reason : "Working…"_t);
    }
    if (offer_ && offer_->design != design) {
      offer_.reset();
      solving_.stop();
    }
    if (auto candidate = solving_.advance(state.scheduler)) offer_->candidate = std::move(*candidate);
    if (optimum != nullptr && isSameKind(optimum->question, design)) {
      showCandidates(ui, state, column, optimum->question, optimum->answer);
    } else {
      showReason(ui, column, "Working…"_t);
    }
    if (const std::optional<Normalized> own = normalizedOf(design)) showPaperFigures(ui, state, column, design, *own);
    showSpreadFigures(ui, state, column, design);
    if (isFullWave(design)) {
      showReason(
          ui, column,
          "The figures are for the section without its ends, as in the paper. The optima and any point that you pick include them."_t);
    }
  }

 private:
  // A design that the user picked, shown under the figure that it came from.
  struct Offer {
    Design design;
    std::optional<Candidate> candidate;
    int figure;
  };

  void offer(State& state, const Design& design, std::optional<Point> sizes, int figure) {
    offer_ = {design, std::nullopt, figure};
    sizes ? solving_.start(solveCandidate(design, *sizes)) : solving_.stop();
    state.host.reveal("optimum.offer");
  }

  void showOffer(Ui& ui, State& state, Column& column, int figure, const FigureCards& cards) {
    const bool isItsTurn = offer_ && (cards.isSideBySide() ? (offer_->figure | 1) : offer_->figure) == figure;
    if (!isItsTurn) return;
    Block card(ui, column, "div", "optimum.offer");
    card.twin().with("role", "status");
    Column& inside = card.asCard(Ink::tint1).column;
    inside.width = std::min(inside.width, 360.0F);
    if (solving_.isRunning()) return static_cast<void>(paragraph(ui, inside, "Working…"_t));
    showCandidate(ui, state, inside, {"picked", "The point that you picked"_t, Ink::text}, offer_->design,
                  offer_->candidate);
  }

  void showPaperFigures(Ui& ui, State& state, Column& column, const Design& design, const Normalized& own) {
    FigureCards cards(ui, column);
    for (const int figure : {0, 1}) {
      const auto picked = cards.add((figure == 0 ? optimalBetaFigure : optimalZetaFigure)(design, own, state.units()));
      if (picked) offer(state, design, classicalSizesAt(design, picked->x), figure);
      showOffer(ui, state, column, figure, cards);
    }
  }

  void showSpreadFigures(Ui& ui, State& state, Column& column, const Design& design) {
    const Units units = state.units();
    const double millimetres = 1 / units.number(1);
    const Variation variation = *variationOf(design);
    const auto isReady = [&design](const auto* done) {
      return done != nullptr && isSameKind(done->question, design) && variationOf(done->question);
    };
    FigureCards cards(ui, column);
    if (const auto* terms = terms_.update(state.scheduler, design); !isReady(terms)) {
      cards.addPlaceholder();
    } else if (const auto picked =
                   cards.add(termsFigure(terms->question, *variationOf(terms->question), terms->answer, units))) {
      offer(state, design, Point{design.stages.front().values[variation.partner], picked->x * millimetres}, 2);
    }
    showOffer(ui, state, column, 2, cards);
    if (const auto* map = map_.update(state.scheduler, design); !isReady(map)) {
      cards.addPlaceholder();
    } else if (const auto picked =
                   cards.add(mapFigure(map->question, *variationOf(map->question), map->answer, units))) {
      offer(state, design, Point{picked->x * millimetres, picked->y * millimetres}, 3);
    }
    showOffer(ui, state, column, 3, cards);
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

#include <algorithm>

#include "core/base/format.h"
#include "core/design/notation.h"
#include "core/synthesis/iso_tolerances.h"
#include "web/figures/results/budget_figures.h"
#include "web/ui/tabs/tab.h"
#include "web/ui/widgets/buttons.h"
#include "web/ui/widgets/figure_cards.h"
#include "web/ui/widgets/inputs.h"
#include "web/ui/widgets/words.h"

namespace phasing {
namespace {

struct Asked {
  Design design;
  std::string tolerance;
  double yield = 0;

  bool operator==(const Asked&) const = default;
};

Task<Result<Allowance>> startAllowance(Asked asked, Effort effort) {
  return allow(std::move(asked.design), std::move(asked.tolerance), asked.yield, effort, true);
}

// The field is in %, and may say so.
Result<double> yieldFrom(const std::string& text) {
  Result<double> share = readYield(text + "%");
  if (!share) share = readYield(text);
  if (!share || (*share > 0 && *share < 1)) return share;
  return Problem{"", "The target yield must be above 0 and below 100%, but it is {0}."_t(inQuotes(text))};
}

std::vector<Field> widenableFields(const Model& model) {
  const Fields& all = model.fields();
  std::vector<Field> fields = all.withExtras();
  std::erase_if(fields, [&](const Field& field) {
    // A gap or a feed that the design does not name has nothing to widen.
    for (const StageFields& stage : all.stages) {
      const bool isExtra =
          (stage.gap && stage.gap->path == field.path) || (stage.feed && stage.feed->path == field.path);
      if (isExtra && model.document().find(field.path) == nullptr) return true;
    }
    return field.tolerancePath.empty() || (field.path == all.source.path && !all.needsWavelength);
  });
  return fields;
}

class BudgetTab : public Tab {
 public:
  void showLead(Ui& ui, State& state, FigureCards& cards, const Subject& subject) override {
    fields_ = widenableFields(state.model);
    if (fieldWith(tolerance_) == nullptr) tolerance_ = "all";
    if (const Result<double> typed = yieldFrom(yieldText_)) yield_ = *typed;
    const auto* budget = budget_.update(state.scheduler, subject.design);
    allowance_.update(state.scheduler, {subject.design, tolerance_, yield_});
    if (budget == nullptr) return cards.addPlaceholder();

    // The largest lines lead, as many as fit. An export has them all.
    constexpr float kLowestRow = 47;
    Figure whole = budgetFigure(budget->answer);
    cards.answer(whole.sentence);
    const std::vector<BudgetLine>& lines = budget->answer;
    leading_ = std::min(lines.size(), static_cast<size_t>(cards.room() / kLowestRow));
    cards.add(budgetFigure({lines.begin(), lines.begin() + static_cast<ptrdiff_t>(leading_)}));
    if (ui.isDrawing()) ui.figures.back() = std::move(whole);
  }

  void showTools(Ui& ui, State& state, Column& column, const Subject& subject) override {
    const Result<double> typedYield = yieldFrom(yieldText_);
    const auto* allowed = allowance_.latest();
    const bool isAnswered = allowed != nullptr && allowed->question.tolerance == tolerance_;
    const bool canApply =
        isAnswered && allowed->answer && std::isfinite(allowed->answer->limit) && typedYield && state.model.isValid();
    if (showQuestion(ui, state, column, fields_, typedYield, canApply)) toApply_ = state.model.document();
    // What is on the page may still be a draft, so a press waits for the full answer.
    if (toApply_ != state.model.document()) toApply_.reset();
    if (toApply_ && subject.isFinal && allowed != nullptr && allowed->effort == Effort::full &&
        allowed->question == Asked{subject.design, tolerance_, yield_}) {
      if (allowed->answer) state.model.apply(allowed->answer->edits);
      toApply_.reset();
      state.scheduler.stayBusy();
    }
  }

  void showRest(Ui& ui, State& state, FigureCards& cards, const Subject& /*subject*/) override {
    addAllowance(state, cards);
    const auto* budget = budget_.latest();
    if (budget == nullptr || leading_ >= budget->answer.size()) return;
    Figure smaller = budgetFigure({budget->answer.begin() + static_cast<ptrdiff_t>(leading_), budget->answer.end()});
    smaller.id = "budget-rest";
    smaller.title = "The tolerances that hurt less"_t;
    smaller.sentence = {};
    cards.add(std::move(smaller));
    if (ui.isDrawing()) ui.figures.pop_back();
  }

 private:
  [[nodiscard]] const Field* fieldWith(const std::string& path) const {
    for (const Field& field : fields_) {
      if (field.tolerancePath == path) return &field;
    }
    return nullptr;
  }

  void addAllowance(const State& state, FigureCards& cards) const {
    const auto* allowed = allowance_.latest();
    if (allowed == nullptr || allowed->question.tolerance != tolerance_) return cards.addPlaceholder();
    if (!allowed->answer) return cards.addReason(allowed->answer.problem().message);
    AllowanceQuestion question = {.yield = allowed->question.yield};
    if (const Field* field = fieldWith(tolerance_)) {
      const double limit = state.model.understood(field->tolerancePath).value_or(0);
      const double offset = state.model.understood(field->tolerancePath + ".middle").value_or(0);
      question = {field->name, field->toleranceKind, question.yield, limit > 0 ? offset / limit : 0};
    }
    cards.add(allowanceFigure(question, *allowed->answer, state.units()));
  }

  // True when the user asks for the answer to be applied.
  bool showQuestion(Ui& ui, State& state, Column& column, const std::vector<Field>& fields,
                    const Result<double>& typedYield, bool canApply) {
    std::vector<Option> tolerances = {{"all", "All, by one factor"_t}};
    for (const Field& field : fields) tolerances.push_back({field.tolerancePath, field.name});
    Block card(ui, column, "div", "budget.question");
    Column& inside = card.asCard().column;
    ControlGrid grid(ui, inside, 4);
    grid.list("allow.tolerance", "Tolerance to widen"_t, tolerances, tolerance_);
    grid.field("allow.yield", "Target yield"_t, yieldText_, "%", !typedYield);
    const bool isPressed =
        button(ui, grid.place("Widest allowed"_t), {"allow.apply", "Apply"_t, Look::outlined, canApply});

    std::string preset;
    if (grid.list("iso", "Set the sizes' tolerances"_t,
                  {{"", "By ISO 2768…"_t},
                   {"fine", "Fine (f)"_t},
                   {"medium", "Medium (m)"_t},
                   {"coarse", "Coarse (c)"_t},
                   {"very coarse", "Very coarse (v)"_t}},
                  preset)) {
      applyPreset(state, isoClassNamed(preset).value_or(IsoClass::medium));
    }
    if (!typedYield) message(ui, inside, problemIdOf("allow.yield"), typedYield.problem().message, Tone::error);
    if (!remark_.empty() && remarked_ == state.model.document())
      message(ui, inside, problemIdOf("iso"), remark_, tone_);
    inside.y -= 8;
    return isPressed;
  }

  void applyPreset(State& state, IsoClass isoClass) {
    const Result<Document> edits = isoTolerances(*state.model.shown(), isoClass);
    tone_ = edits ? Tone::caution : Tone::error;
    remark_ = {};
    for (const Problem& size : sizesOutsideIso(*state.model.shown(), isoClass)) remark_ = spaced(remark_, size.message);
    if (remark_.empty()) remark_ = edits.problem().message;
    if (edits) state.model.apply(*edits);
    remarked_ = state.model.document();
  }

  Job<Design, std::vector<BudgetLine>> budget_{budgetOf};
  Job<Asked, Result<Allowance>> allowance_{startAllowance};
  std::vector<Field> fields_;
  size_t leading_ = 0;               // The lines of the budget that the first figure shows.
  std::optional<Document> toApply_;  // The design for which Apply was pressed.
  std::string tolerance_ = "all";
  std::string yieldText_ = "99";
  double yield_ = 0.99;
  Document remarked_;  // What the last preset left, with the sizes that it could not set.
  Text remark_;
  Tone tone_ = Tone::error;
};

}  // namespace

std::unique_ptr<Tab> budgetTab() { return std::make_unique<BudgetTab>(); }

}  // namespace phasing

#include <algorithm>

#include "core/base/format.h"
#include "core/design/notation.h"
#include "web/figures/results/sweep_figure.h"
#include "web/ui/tabs/tab.h"
#include "web/ui/views/number_row.h"
#include "web/ui/widgets/figure_cards.h"
#include "web/ui/widgets/words.h"

namespace phasing {
namespace {

struct SweepQuestion {
  Document document;
  std::string parameter;
  std::string from;
  std::string to;
  double points = 0;

  bool operator==(const SweepQuestion&) const = default;
};

Task<Result<std::vector<SweepRow>>> startSweep(SweepQuestion asked, Effort effort) {
  // A draft has fewer points, so that it keeps up with a slider. It still refuses what the whole one would.
  const bool isThinned = effort == Effort::draft && asked.points > 15 && asked.points <= kMostSweepPoints &&
                         asked.points == std::floor(asked.points);
  return sweep(std::move(asked.document), {asked.parameter, asked.from, asked.to, isThinned ? 15 : asked.points},
               effort);
}

struct Number {
  std::string path;
  Text name;
  Kind kind;
  bool isTolerance;
};

std::vector<Number> numbersOf(const Fields& fields) {
  std::vector<Number> numbers;
  for (const bool isTolerance : {false, true}) {
    for (const Field& field : fields.withExtras()) {
      if (field.path.starts_with("band.") || (field.path == fields.source.path && !fields.needsWavelength)) continue;
      if (!isTolerance && !field.isGroup) numbers.push_back({field.path, field.name, field.parameter->kind, false});
      if (isTolerance && !field.tolerancePath.empty()) {
        numbers.push_back({field.tolerancePath, "Tolerance on “{0}”"_t(field.name), field.toleranceKind, true});
      }
    }
  }
  return numbers;
}

class SweepTab : public Tab {
 public:
  void showLead(Ui& /*ui*/, State& state, FigureCards& cards, const Subject& /*subject*/) override {
    const std::vector<Number>& numbers = numbers_ = numbersOf(state.model.fields());
    auto chosen =
        std::find_if(numbers.begin(), numbers.end(), [this](const Number& one) { return one.path == parameter_; });
    if (chosen == numbers.end()) {
      chosen = numbers.begin();
      parameter_ = chosen->path;
      hasOwnRange_ = false;
    }
    const Number& number = *chosen;
    const Units units = state.units();
    if (!hasOwnRange_ || units.inches != wasInInches_) suggestRange(state, number);
    wasInInches_ = units.inches;

    const Result<double> points = readCount(points_);
    const auto* done = sweep_.update(
        state.scheduler, {state.model.validDocument(), parameter_, withDisplayUnit(from_, number.kind, units),
                          withDisplayUnit(to_, number.kind, units), points ? *points : 41});
    const bool isAnswered = done != nullptr && done->question.parameter == parameter_;
    problem_ = !points ? Problem{"points", points.problem().message} : isAnswered ? done->answer.problem() : Problem();
    unit_ = units.unit(number.kind);
    if (!isAnswered) return cards.addPlaceholder();
    if (!done->answer) return cards.addReason("Mend the marked field to see the results."_t);
    cards.add(sweepFigure(static_cast<Swept>(quantity_[0] - '0'), number.name, number.kind, *done->answer, units));
  }

  void showTools(Ui& ui, State& /*state*/, Column& column, const Subject& /*subject*/) override {
    showQuestion(ui, column, numbers_, unit_, problem_);
  }

 private:
  // Until the user gives a range, it follows the design.
  void suggestRange(const State& state, const Number& number) {
    const double value = state.units().number(state.model.understood(number.path).value_or(0), number.kind);
    const bool isOffset =
        number.kind == Kind::angle || (number.kind == Kind::decibel && number.path != "axialRatioLimit");
    const double unit = number.kind == Kind::share ? 0.01 : state.units().number(1, number.kind);
    const double reach = number.isTolerance ? value : isOffset ? (number.kind == Kind::angle ? 30 : 2) : 0.1 * value;
    from_ = exact(roundToDigits(value - reach, 3));
    to_ = exact(roundToDigits(reach != 0 ? value + reach : unit, 3));
    hasOwnRange_ = false;
  }

  void showQuestion(Ui& ui, Column& column, const std::vector<Number>& numbers, const Text& unit,
                    const Problem& problem) {
    std::vector<Option> parameters;
    parameters.reserve(numbers.size());
    for (const Number& number : numbers) parameters.push_back({number.path, number.name});
    std::vector<Option> quantities;
    quantities.reserve(static_cast<size_t>(Swept::count));
    for (int i = 0; i < static_cast<int>(Swept::count); ++i)
      quantities.push_back({std::to_string(i), nameOf(static_cast<Swept>(i))});

    Block card(ui, column, "div", "sweep.question");
    Column& inside = card.asCard().column;
    ControlGrid grid(ui, inside, 5, inside.width < 480 ? 90 : 150);
    if (grid.list("sweep.parameter", "Vary"_t, parameters, parameter_)) hasOwnRange_ = false;
    if (grid.field("sweep.from", "From"_t, from_, unit, problem.field == "from")) hasOwnRange_ = true;
    if (grid.field("sweep.to", "To"_t, to_, unit, problem.field == "to")) hasOwnRange_ = true;
    grid.field("sweep.points", "Points"_t, points_, {}, problem.field == "points");
    grid.list("sweep.quantity", "Show"_t, quantities, quantity_);
    if (!problem.message.empty())
      message(ui, inside, problemIdOf("sweep." + problem.field), problem.message, Tone::error);
    inside.y -= 8;
  }

  Job<SweepQuestion, Result<std::vector<SweepRow>>> sweep_{startSweep};
  std::vector<Number> numbers_;
  Text unit_;
  Problem problem_;
  std::string parameter_ = "inputAngle";
  std::string from_;
  std::string to_;
  std::string points_ = "41";
  std::string quantity_ = "0";
  bool hasOwnRange_ = false;
  bool wasInInches_ = false;
};

}  // namespace

std::unique_ptr<Tab> sweepTab() { return std::make_unique<SweepTab>(); }

}  // namespace phasing

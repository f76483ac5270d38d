#include <algorithm>
#include <cmath>

#include "core/base/format.h"
#include "core/design/notation.h"
#include "core/response/stage_response.h"
#include "web/figures/results/production_figures.h"
#include "web/figures/ticks.h"
#include "web/ui/tabs/tab.h"
#include "web/ui/widgets/buttons.h"
#include "web/ui/widgets/figure_cards.h"
#include "web/ui/widgets/inputs.h"
#include "web/ui/widgets/words.h"

namespace phasing {
namespace {

Result<double> wholeNumberFrom(const std::string& text, const char* field, double least) {
  Result<double> number = readCount(text);
  if (!number) return Problem{field, number.problem().message};
  if (*number >= least && *number <= kMostParts && *number == std::floor(*number)) return number;
  return Problem{field,
                 "{0} is not a whole number from {1} to {2}."_t(inQuotes(text), grouped(least), grouped(kMostParts))};
}

class ProductionTab : public Tab {
 public:
  void showLead(Ui& ui, State& state, FigureCards& cards, const Subject& subject) override {
    const Result<double> parts = wholeNumberFrom(partsText_, "production.parts", 1);
    const Result<double> seed = wholeNumberFrom(seedText_, "production.seed", 0);
    if (parts && seed && (*parts != wanted_ || *seed != seed_)) {
      wanted_ = *parts;
      seed_ = *seed;
      design_ = {};
    }
    // A draft of a full-wave design has rougher surfaces.
    const bool isDraft = !subject.isFinal && isSolved(subject.design);
    if (design_ != subject.design || (wasDraft_ && !isDraft)) start(state, subject.design);
    wasDraft_ = isDraft;
    if (isRunning_ && ui.isDrawing()) advance(state);

    problem_ = !parts ? parts.problem() : seed.problem();
    cards.answer(runningMeanFigure(subject.analysis, milestones_, wanted_).sentence);
    cards.add(capFigure(design_, subject.analysis, shownParts_));
  }

  void showTools(Ui& ui, State& state, Column& column, const Subject& /*subject*/) override {
    showControls(ui, state, column, problem_);
  }

  void showRest(Ui& /*ui*/, State& /*state*/, FigureCards& cards, const Subject& subject) override {
    cards.add(runningMeanFigure(subject.analysis, milestones_, wanted_));
  }

 private:
  void start(const State& state, const Design& design) {
    design_ = design;
    making_.reset();
    run_.reset();
    starting_.emplace(ProductionRun::start(design, static_cast<uint64_t>(seed_)));
    milestones_.clear();
    made_ = 0;
    startedAt_ = state.host.milliseconds();
    // There is nothing to watch while a slider moves.
    if (state.scheduler.isHurried()) startedAt_ -= 2000;
    isRunning_ = true;
  }

  // One slice, which ends at or before the next milestone. Milestones are evenly spaced on the figure.
  void makeSome() {
    constexpr double kGrowthPerMilestone = 1.12;
    if (!run_) {
      if (starting_->step()) run_.emplace(starting_->finish());
      return;
    }
    const double next = std::min(wanted_, std::floor(kGrowthPerMilestone * made_) + 1);
    if (!making_) making_.emplace(run_->makeInSlices(static_cast<uint64_t>(next - made_)));
    if (!making_->step()) return;
    record();
    isRunning_ = made_ < wanted_;
  }

  void record() {
    making_.reset();
    const Simulation sofar = run_->result();
    if (static_cast<double>(sofar.parts) == made_) return;
    made_ = static_cast<double>(sofar.parts);
    milestones_.push_back({made_, sofar.meanEllipticity, sofar.meanStandardError, sofar.yield});
    shownParts_.assign(run_->firstParts().begin(), run_->firstParts().end());
  }

  // The count grows tenfold in this time, so that the first parts can be seen to arrive.
  void advance(State& state) {
    constexpr double kMillisecondsPerDecade = 600;
    const double due = state.prefersStill
                           ? wanted_
                           : std::pow(10.0, (state.host.milliseconds() - startedAt_) / kMillisecondsPerDecade);
    state.scheduler.run([&] {
      if (isRunning_ && made_ < due) makeSome();
      return !isRunning_ || made_ >= due;
    });
    if (isRunning_) state.scheduler.stayBusy();
  }

  void showControls(Ui& ui, const State& state, Column& column, const Problem& problem) {
    Block card(ui, column, "div", "production.controls");
    Column& inside = card.asCard().column;
    ControlGrid grid(ui, inside, 4);
    grid.field("production.parts", "Parts to make"_t, partsText_, {}, problem.field == "production.parts");
    grid.field("production.seed", "Random seed"_t, seedText_, {}, problem.field == "production.seed");
    if (button(ui, grid.place({}), {"production.run", isRunning_ ? "Stop"_t : "Run again"_t, Look::filled})) {
      if (isRunning_ && run_) record();
      isRunning_ ? static_cast<void>(isRunning_ = false) : start(state, design_);
    }

    const Rect place = grid.place("Parts made: {0}"_t(grouped(made_)));
    progressBar(ui, place.inset(0, place.height / 2 - 4), "production.progress", "Parts made"_t, made_, wanted_);
    if (!problem.field.empty()) message(ui, inside, problemIdOf(problem.field), problem.message, Tone::error);
    inside.y -= 8;
  }

  std::string partsText_ = "1000000";
  std::string seedText_ = "1";
  double wanted_ = 1e6;
  double seed_ = 1;
  Problem problem_;
  Design design_;
  std::optional<Task<ProductionRun>> starting_;
  std::optional<ProductionRun> run_;
  std::optional<Task<bool>> making_;
  std::vector<ProductionRun::Part> shownParts_;  // They outlast their run, so that the dots do not blink.
  std::vector<Milestone> milestones_;
  double made_ = 0;
  double startedAt_ = 0;
  bool isRunning_ = false;
  bool wasDraft_ = false;
};

}  // namespace

std::unique_ptr<Tab> productionTab() { return std::make_unique<ProductionTab>(); }

}  // namespace phasing

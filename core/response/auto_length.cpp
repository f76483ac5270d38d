#include "core/response/auto_length.h"

#include <algorithm>
#include <cmath>

#include "core/math/roots.h"
#include "core/response/specimen.h"
#include "core/response/stage_response.h"
#include "core/sections/rectangle_modes.h"
#include "core/sections/units.h"

namespace phasing {
namespace {

using fields::Fidelity;

constexpr double kPhaseTolerance = 2e-4 * kDegree;
constexpr int kMostSteps = 40;

Memo<Result<double>>& lengths() {
  thread_local Memo<Result<double>> memo;
  return memo;
}

// A length, as x, and how far its phase is past the lag, as y.
using Trial = Point;

class LengthSearch {
 public:
  LengthSearch(Design& design, Stage& stage)
      : design_(design),
        stage_(stage),
        length_(stage.values[stage.type->indexOf("length").value_or(0)]),
        slope_(matchedSlopeOf(stage, design.wavelength)),
        shortest_(kShortest * design.wavelength),
        period_(periodOf(stage, design.wavelength)) {}

  Task<Result<double>> run(Effort effort) {
    Trial found = co_await trialAt(std::max(length_, shortest_), Fidelity::coarse);
    found = co_await settle(found);
    if (effort == Effort::full && isFullWave(design_, stage_)) found = co_await shortestFrom(found);
    if (effort == Effort::full && isSolved(design_, stage_)) found = co_await correct(found);
    if (problem_) co_return *problem_;
    co_return found.x;
  }

 private:
  static constexpr double kShortest = 2e-4;  // In wavelengths: inside every solver's range.

  // That of the slower ripple, which belongs to the polarization nearer to cutoff.
  static double periodOf(const Stage& stage, double wavelength) {
    const Cutoffs cutoffs = stage.type->cutoffs(stage.values).value_or(Cutoffs{2 * wavelength, 2 * wavelength});
    return std::min(kPi / phaseConstant(std::min(cutoffs.a, cutoffs.b), wavelength), 4 * wavelength);
  }

  void fail(Problem problem) {
    if (!problem_) problem_ = std::move(problem);
  }

  void failToSettle() {
    fail({"length", "The search for the length that gives {0} did not settle. Give a length."_t(
                        withUnit(stage_.lag, Kind::angle))});
  }

  // After a failure every trial is a hit, which ends each search.
  Task<Trial> trialAt(double length, Fidelity fidelity) {
    if (problem_) co_return Trial{length, 0};
    length_ = length;
    const Result<Retardance> solved = co_await solveRetardance(design_, stage_, fidelity);
    if (!solved) fail(solved.problem());
    if (solved && std::isnan(solved->phase)) failToSettle();
    if (problem_) co_return Trial{length, 0};
    const double phase = slope_ < 0 ? -solved->phase : solved->phase;
    co_return Trial{length, phase + (fidelity == Fidelity::coarse ? correction_ : 0) - stage_.lag * kDegree};
  }

  // Steps by the matched slope, a little too far, until the root is bracketed.
  Task<Trial> settle(Trial from) {
    constexpr double kOvershoot = 1.2;
    for (int step = 0; std::abs(from.y) > kPhaseTolerance / 4; ++step) {
      if (from.y > 0 && from.x == shortest_) {
        fail({"length", "The ends alone give {0}, which is past {1}. Change them, or give a length."_t(
                            withUnit(from.y / kDegree + stage_.lag, Kind::angle), withUnit(stage_.lag, Kind::angle))});
      }
      if (step == kMostSteps) failToSettle();
      const double length = from.x - kOvershoot * (1 + step) * from.y / std::abs(slope_);
      const Trial next = co_await trialAt(std::max(length, shortest_), Fidelity::coarse);
      if (next.y * from.y >= 0) {
        from = next;
      } else {
        from = co_await rootBetween(from, next);
        break;
      }
    }
    co_return from;
  }

  Task<Trial> rootBetween(Trial first, Trial second) {
    Trial last = co_await trialAt(first.x - first.y * (second.x - first.x) / (second.y - first.y), Fidelity::coarse);
    const Trial other = last.y * first.y < 0 ? first : second;
    RootSearch search(last.x, last.y, other.x, other.y, 1e-12 * first.x);
    while (std::abs(last.y) > kPhaseTolerance / 4 && !search.done()) {
      last = co_await trialAt(search.trial(), Fidelity::coarse);
      search.report(last.y);
    }
    // A jump, where the transmission has a zero.
    if (std::abs(last.y) > kPhaseTolerance) failToSettle();
    co_return last;
  }

  Task<Trial> shortestFrom(Trial found) {
    constexpr double kStepsPerRipple = 5;  // So that some step lands near each crest.
    const double step = std::min(period_, design_.wavelength) / kStepsPerRipple;
    std::optional<Trial> past;
    for (double length = found.x, clear = 0; clear < period_ && length > shortest_ && !problem_;) {
      length = std::max(length - step, shortest_);
      const Trial trial = co_await trialAt(length, Fidelity::coarse);
      clear = trial.y > 0 ? 0 : clear + step;
      if (trial.y > 0) {
        past = trial;
      } else if (past) {
        found = co_await rootBetween(trial, *past);
        past.reset();
      }
    }
    co_return found;
  }

  Task<Trial> correct(Trial found) {
    constexpr int kMostRounds = 5;
    for (int round = 0; round < kMostRounds; ++round) {
      const Trial checked = co_await trialAt(found.x, Fidelity::checked);
      if (std::abs(checked.y) <= kPhaseTolerance) co_return checked;
      correction_ += checked.y - found.y;
      found = co_await settle(checked);
    }
    failToSettle();
    co_return found;
  }

  Design& design_;
  Stage& stage_;
  double& length_;
  double slope_;
  double shortest_;
  double period_;
  double correction_ = 0;  // The checked phase less the coarse one.
  std::optional<Problem> problem_;
};

}  // namespace

double matchedSlopeOf(const Stage& stage, double wavelength) {
  Numbers uniform = stage.values;
  if (const std::optional<size_t> taper = stage.type->indexOf("taper")) uniform[*taper] = 0;
  uniform[stage.type->indexOf("length").value_or(0)] = wavelength;
  return stage.type->retardance(uniform, wavelength).phase / wavelength;
}

Task<Result<double>> solveLength(Design design, size_t stageIndex, Effort effort) {
  Stage& stage = design.stages[stageIndex];
  const Specimen specimen = specimenOf(design, stage, design.wavelength);
  const MemoKey key = specimen.key(std::array{stage.lag, stage.gap});
  if (std::optional<Result<double>> known = lengths().find(key)) co_return std::move(*known);
  LengthSearch search(design, stage);
  const Result<double> length = co_await search.run(effort);
  if (effort == Effort::full) lengths().keep(key, length);
  co_return length;
}

}  // namespace phasing

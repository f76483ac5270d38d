#include "core/statistics/stage_fit.h"

#include <algorithm>
#include <cmath>

#include "core/math/law.h"
#include "core/math/normal.h"
#include "core/math/sobol.h"
#include "core/response/stage_response.h"

namespace phasing {
namespace {

constexpr size_t kBulkProbes = 16;
constexpr double kBulkSpread = 1.3;  // In standard deviations, so that the check leans toward the tails.
constexpr double kBulkMiss = 1e-5;
constexpr double kFarMiss = 3e-3;
constexpr double kMostSlack = 30;
// Coefficients below these shares of the miss that is allowed in the bulk are left out: the first share that passes.
constexpr std::array kNegligibleShares = {1.0, 0.3, 0.1, 0.02, 1e-3};

// The interpolant's fourth and fifth nodes lie at ±3.1 reaches: at an error's limits, or 3.9 standard deviations out.
constexpr double kReachPerLimit = 1 / 3.1;
constexpr double kReachPerSigma = 1.25;

// Beyond a whole quadratic. More would cost as much as the true function.
constexpr size_t kSpareTerms = 100;

class Fitter {
 public:
  Fitter(PartMaker& maker, size_t stage, double otherSpread)
      : maker_(maker), stage_(stage), otherSpread_(otherSpread), scores_(maker.size()) {
    using On = Tolerance::On;
    maker.partAt(scores_);
    fit_.centre = retardance();
    for (size_t i = 0; i < maker.size(); ++i) {
      const Tolerance& tolerance = maker.tolerance(i);
      const bool isOwn = tolerance.stage == stage && tolerance.on != On::stageAngle && tolerance.on != On::inputAngle;
      if (!isOwn && tolerance.on != On::wavelength) continue;
      const double reach =
          maker.law(i).isBounded() ? kReachPerLimit * tolerance.limit : kReachPerSigma * maker.sigma(i);
      fit_.variables.push_back({i, maker.errorAt(i, 0), reach});
    }
    errors_.resize(maker.size());
  }

  [[nodiscard]] size_t size() const { return fit_.variables.size(); }
  [[nodiscard]] const StageFit& fit() const { return fit_; }

  // False where a probe has no wave.
  bool probe() {
    Sobol sobol(scores_.size());
    for (size_t i = 0; i < kBulkProbes; ++i) {
      sobol.next(scores_);
      for (double& score : scores_) score = kBulkSpread * normalScore(score);
      addProbe();
      spread_ += (square(truths_.back()[0]) + square(truths_.back()[1])) / kBulkProbes;
    }
    spread_ = std::sqrt(spread_);

    std::vector<double> slopes(scores_.size());
    double length = 1e-300;
    for (const auto& variable : fit_.variables) {
      for (const double side : {-1.0, 1.0}) {
        scores_.assign(scores_.size(), 0);
        scores_[variable.block] = side * Law::kReach;
        addProbe();
        slopes[variable.block] += side * truths_.back()[0];
      }
      length = std::hypot(length, slopes[variable.block]);
    }
    for (const double side : {-Law::kReach, Law::kReach}) {
      for (size_t i = 0; i < slopes.size(); ++i) {
        const bool goesToCorner = maker_.law(i).isBounded() && maker_.areIndependent();
        scores_[i] = side * (goesToCorner ? std::copysign(1, slopes[i]) : slopes[i] / length);
      }
      addProbe();
    }
    return std::isfinite(spread_ + length + truths_.back()[0] + truths_[truths_.size() - 2][0]);
  }

  void addTerm(InterpolantGrower& grower) {
    const std::vector<double> point = grower.nextPoint();
    for (size_t i = 0; i < point.size(); ++i) {
      const auto& variable = fit_.variables[i];
      maker_.setError(variable.block, variable.centre + point[i] * variable.reach);
    }
    const auto [phase, logGain] = change();
    std::isfinite(phase + logGain) ? grower.report({phase, logGain}) : grower.skip();
  }

  bool adopt(const SparseInterpolant& changes) {
    fit_.changes = changes;
    // Where the fullest form fails, so would the others.
    return passesWithout(kNegligibleShares.back()) &&
           std::any_of(kNegligibleShares.begin(), kNegligibleShares.end(),
                       [this](double share) { return passesWithout(share); });
  }

 private:
  using Change = std::array<double, 2>;

  // It checks the single-precision form, which has fewer terms.
  bool passesWithout(double negligibleShare) {
    const double unit = isSolved(maker_.part(), maker_.part().stages[stage_])
                            ? kMostSlack * spread_
                            : std::min(kMostSlack * spread_, std::hypot(spread_, otherSpread_));
    std::array<lanes::Block, 2> fitted;
    for (size_t output = 0; output < 2; ++output) {
      BlockPolynomial& polynomial = output == 0 ? fit_.phase : fit_.logGain;
      polynomial = BlockPolynomial(fit_.changes, output, fit_.variables, negligibleShare * kBulkMiss * unit);
      polynomial.evaluate(errors_.data(), fitted[output]);
    }
    double squares = 0;
    for (size_t i = 0; i < truths_.size(); ++i) {
      const double miss = std::hypot(lanes::at(fitted[0], i) - truths_[i][0], lanes::at(fitted[1], i) - truths_[i][1]);
      if (!(miss <= kFarMiss * unit)) return false;
      if (i < kBulkProbes) squares += square(miss) / kBulkProbes;
    }
    return std::sqrt(squares) <= kBulkMiss * unit;
  }

  [[nodiscard]] Retardance retardance() const {
    const Design& part = maker_.part();
    return retardanceOf(part, part.stages[stage_], part.wavelength);
  }

  [[nodiscard]] Change change() const {
    const Retardance now = retardance();
    return {now.phase - fit_.centre.phase, std::log(now.gain / fit_.centre.gain)};
  }

  void addProbe() {
    maker_.partAt(scores_);
    for (size_t i = 0; i < errors_.size(); ++i) {
      lanes::at(errors_[i], truths_.size()) = static_cast<float>(maker_.error(i));
    }
    truths_.push_back(change());
  }

  PartMaker& maker_;
  size_t stage_;
  double otherSpread_;
  StageFit fit_;
  std::vector<double> scores_;
  std::vector<lanes::Block> errors_;  // Of the probes.
  std::vector<Change> truths_;
  double spread_ = 0;
};

// A stage's values, lists, gap and wavelength, each both ways, and the other probes fit in one block.
static_assert(2 * (Numbers().size() + 3 * kMostElements + 2) + kBulkProbes + 2 <= lanes::kBlockSize);

}  // namespace

double StageFit::phaseOf(const PartMaker& maker) const {
  std::array<double, lanes::kBlockSize / 2> point;
  for (size_t i = 0; i < variables.size(); ++i) {
    point[i] = (maker.error(variables[i].block) - variables[i].centre) / variables[i].reach;
  }
  return centre.phase + changes.headAt(point)[0];
}

Task<std::optional<StageFit>> fitStage(PartMaker& maker, size_t stage, double otherSpread) {
  Fitter fitter(maker, stage, otherSpread);
  if (!fitter.probe()) co_return std::nullopt;
  const size_t count = fitter.size();
  InterpolantGrower grower(std::vector<bool>(count, true));
  while (!fitter.adopt(grower.interpolant())) {
    const size_t terms = grower.interpolant().size();
    if (!grower.hasNext() || terms >= count * (count + 3) / 2 + kSpareTerms) co_return std::nullopt;
    co_yield Pause{};
    for (size_t i = 0; i <= terms / 8 && grower.hasNext(); ++i) fitter.addTerm(grower);
  }
  co_return fitter.fit();
}

}  // namespace phasing

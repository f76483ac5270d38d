#include "core/synthesis/allowance.h"

#include <algorithm>
#include <cmath>

#include "core/base/format.h"
#include "core/design/zones.h"
#include "core/math/normal.h"
#include "core/math/roots.h"
#include "core/response/preparation.h"
#include "core/sections/units.h"
#include "core/statistics/analysis.h"
#include "core/synthesis/budget.h"
#include "core/synthesis/tolerance_fields.h"

namespace phasing {
namespace {

// Rarer rejects are not resolved.
constexpr double kHighestYield = 0.9999999;
constexpr int kLimitDigits = 5;

// Where a tolerance is 0, the search starts this far below the widest. Any start will do, at the cost of a few steps.
constexpr double kWidestOverStart = 100;
constexpr double kBracketRatio = 3;
constexpr double kAsGoodAsZero = 1e-15;  // Of the start.

// Relative. The fine one is about the last of kLimitDigits.
constexpr double kFineTolerance = 2e-5;
constexpr double kRoughTolerance = 0.003;

// Each point of the curve is an analysis.
constexpr size_t kFullPoints = 25;
constexpr size_t kDraftPoints = 9;

// Just short of what a design may hold, or of where a wider tolerance would change nothing.
double widestOf(const Design& design, const Tolerance& tolerance, const Field& field) {
  constexpr double kShort = 0.999;
  if (field.toleranceKind == Kind::angle) return 360;
  if (tolerance.on == Tolerance::On::wavelength) return kShort;
  if (field.parameter->least >= 0) return kShort * smallestValueOf(design, tolerance);
  // A length of either sign deforms the first number, which bounds it.
  return field.toleranceKind == Kind::length ? kShort * design.stages[tolerance.stage].values[0]
                                             : field.parameter->most;
}

// The tolerances that grow, each as `limit` times x.
struct Widening {
  Design design;
  std::vector<Tolerance> tolerances;
  std::vector<std::string> paths;
  double start = 1;
  double most = kInfinity;

  [[nodiscard]] Task<Analysis> analyzeAt(double x, Effort effort) const {
    Design widened = design;
    for (const Tolerance& tolerance : tolerances) setLimit(widened, tolerance, x * tolerance.limit);
    return analyze(std::move(widened), effort, Scope::yield);
  }
};

Result<Widening> wideningOf(const Design& design, const std::string& name) {
  const std::vector<Tolerance> tolerances = tolerancesOf(design);
  const std::vector<Field> fields = toleranceFieldsOf(design);
  Widening widening{design};
  std::string choices = "all";
  for (size_t i = 0; i < tolerances.size(); ++i) {
    Tolerance tolerance = tolerances[i];
    const std::string& path = fields[i].tolerancePath;
    const std::string shortName = path.starts_with("tolerances.") ? path.substr(path.find('.') + 1) : path;
    // A zone that is off centre reaches further to one side.
    const double widest =
        widestOf(design, tolerance, fields[i]) / (1 + std::abs(zoneAt(design, tolerance.place()).skew));
    if (widest == 0) continue;
    choices += ", " + shortName;
    if (name == path || name == shortName || name == fields[i].path) {
      widening.start = tolerance.limit > 0 ? tolerance.limit : widest / kWidestOverStart;
      tolerance.limit = 1;
    } else if (name != "all" || tolerance.limit == 0) {
      continue;
    }
    widening.tolerances.push_back(tolerance);
    widening.paths.push_back(path);
    widening.most = std::min(widening.most, widest / tolerance.limit);
  }
  if (name == "all" || !widening.tolerances.empty()) return widening;
  return Problem{"tolerance", "{0} is not a choice here. Use one of: {1}."_t(inQuotes(name), choices)};
}

// Why even a tolerance of 0 misses the target.
Task<Text> obstacleOf(const Widening& widening, double bestYield) {
  const Design& design = widening.design;
  const Nominal nominal = nominalOf(design);
  if (nominal.axialRatio > design.axialRatioLimit || nominal.hand == Hand::linear) {
    co_return "Even a perfect part fails: its axial ratio is {0} and the limit is {1}. Change the design or the limit."_t(
        withUnit(nominal.axialRatio, Kind::decibel, 3), withUnit(design.axialRatioLimit, Kind::decibel));
  }
  const double returnLoss = std::min(nominal.match.returnLossX, nominal.match.returnLossY);
  if (returnLoss < design.returnLossLimit) {
    co_return "Even a perfect part fails: its return loss is {0} and the limit is {1}. Change the design or the limit."_t(
        withUnit(returnLoss, Kind::decibel, 3), withUnit(design.returnLossLimit, Kind::decibel));
  }
  Design others = design;
  for (const Tolerance& tolerance : widening.tolerances) setLimit(others, tolerance, 0);
  const std::vector<BudgetLine> budget = co_await budgetOf(others, Effort::draft);
  co_return "The other tolerances alone give a yield of only {0}. Tighten the worst of them first: {1}."_t(
      shareText(bestYield), budget.empty() ? Text() : budget.front().name);
}

Task<Allowance> widestFor(const Widening& widening, double yield, Effort effort) {
  // In normal scores the yield is nearly a straight line against 1/x.
  const auto shortfallOf = [target = normalScore(yield)](const Analysis& at) { return target - normalScore(at.yield); };
  Allowance allowance{kUndefined};
  Analysis analysis = co_await widening.analyzeAt(0, effort);
  if (analysis.yield < yield) {
    allowance.reason = co_await obstacleOf(widening, analysis.yield);
    co_return allowance;
  }
  if (widening.tolerances.empty()) {
    allowance.reason = "The design has no tolerances to scale. Give it one."_t;
    co_return allowance;
  }

  // Steps from the present value, up or down, until the target lies between two of them.
  Point passing{0, shortfallOf(analysis)};
  Point failing{kInfinity, 0};
  for (double x = std::min(widening.start, widening.most); passing.x == 0 || std::isinf(failing.x);) {
    analysis = co_await widening.analyzeAt(x, effort);
    const bool fails = analysis.yield < yield;
    (fails ? failing : passing) = {x, shortfallOf(analysis)};
    if (!fails && x == widening.most) {
      allowance.reason = "Nothing limits it: even the widest tolerance gives a yield of {0}."_t(
          shareText(analysis.yield, analysis.samplingError.yield));
      co_return allowance;
    }
    x = fails ? x / kBracketRatio : std::min(kBracketRatio * x, widening.most);
    if (x < kAsGoodAsZero * widening.start) break;
  }
  // A sampled field solution's yield is no finer than a draft's.
  const bool isFine = effort == Effort::full && !isFullWave(widening.design);
  RootSearch search(passing.x, passing.y, failing.x, failing.y,
                    failing.x * (isFine ? kFineTolerance : kRoughTolerance));
  while (!search.done()) {
    analysis = co_await widening.analyzeAt(search.trial(), effort);
    search.report(shortfallOf(analysis));
  }
  allowance.limit = search.endWhereNotPositive();
  for (size_t i = 0; i < widening.paths.size(); ++i) {
    const Tolerance& tolerance = widening.tolerances[i];
    allowance.edits.merge(toleranceEntries(widening.paths[i],
                                           roundedDown(allowance.limit * tolerance.limit, kLimitDigits),
                                           zoneAt(widening.design, tolerance.place())));
  }
  co_return allowance;
}

}  // namespace

Task<Result<Allowance>> allow(Design design, std::string tolerance, double yield, Effort effort, bool withCurve) {
  const Result<Design> ready = co_await prepared(design, effort);
  if (!ready) co_return ready.problem();
  const Result<Widening> widening = wideningOf(*ready, tolerance);
  if (!widening) co_return widening.problem();
  if (!(yield > 0 && yield <= kHighestYield)) {
    co_return Problem{"yield", "A yield of {0} is out of range. Use more than 0% and at most {1}."_t(
                                   significant(100 * yield, 9) + "%", percent(kHighestYield, 5))};
  }
  Allowance allowance = co_await widestFor(*widening, yield, effort);
  const size_t count = !withCurve ? 0 : effort == Effort::full ? kFullPoints : kDraftPoints;
  const double end = std::min(widening->most, 2 * (allowance.limit > 0 ? allowance.limit : widening->start));
  for (size_t i = 0; i < count; ++i) {
    const double x = evenlySpaced(0, end, i, count);
    const Analysis analysis = co_await widening->analyzeAt(x, effort);
    allowance.yields.push_back({x, analysis.yield});
  }
  co_return allowance;
}

}  // namespace phasing

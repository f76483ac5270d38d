#include "core/response/surface_fit.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/math/normal.h"
#include "core/math/sobol.h"

namespace phasing {
namespace {

using fields::Fidelity;
using Reaches = std::vector<double>;
using Shared = std::shared_ptr<const Surface>;

// How far a checked solution may jump as its refinement stops a pass earlier or later: 0.02° of phase.
constexpr double kSolverNoise = 4e-4;

constexpr size_t kProbes = 8;
constexpr double kProbeSpread = 1.3;  // In reaches, so that the check leans toward the tails.

// A surface that missed is kept too, with no polynomial, so that it is not tried again.
Memo<Shared>& surfaces() {
  thread_local Memo<Shared> memo;
  return memo;
}

// A type's example tolerance as one standard deviation, which is 2.6 times the usual.
Variables usualReachesOf(const Specimen& centre) {
  constexpr double kOfWavelength = 4e-4;
  constexpr double kWithNoExample = 0.1;
  const SectionType& type = *centre.type;
  const double wavelength = centre.conditions.wavelength;
  const auto reachOf = [wavelength](const Parameter& parameter, double value) {
    const double example = parameter.exampleTolerance > 0 ? parameter.exampleTolerance : kWithNoExample;
    // A size must stay positive at every node.
    return std::min(example * (isLength(parameter.kind) ? wavelength / kExampleWavelength : 1), std::abs(value) / 10);
  };
  Numbers values{};
  const size_t count = type.parameters().size();
  for (size_t i = 0; i < count; ++i) values[i] = reachOf(type.parameters()[i], centre.values[i]);
  if (type.feedParameter() != nullptr) values[count] = reachOf(*type.feedParameter(), centre.values[count]);
  NumberLists lists = centre.lists;
  for (size_t i = 0; i < lists.size(); ++i) {
    for (double& value : lists[i].values) value = reachOf(type.listParameters()[i].parameter, value);
  }
  return {values, lists, kOfWavelength * wavelength};
}

struct Tries {
  Reaches generous;
  Reaches own;
};

Tries triesFor(const Specimen& centre, const Variables& sigmas) {
  const Variables usual = usualReachesOf(centre);
  Tries tries;
  for (size_t i = 0; i < sigmas.all().size(); ++i) {
    const double sigma = sigmas.all()[i];
    const double unit = usual.all()[i];
    tries.own.push_back(sigma > 0 && unit > 0 ? unit * std::exp2(std::ceil(std::log2(sigma / unit))) : sigma);
    tries.generous.push_back(std::max(unit, tries.own.back()));
  }
  return tries;
}

size_t variedIn(const Reaches& reaches) {
  return reaches.size() - static_cast<size_t>(std::count(reaches.begin(), reaches.end(), 0.0));
}

// As many as a whole quadratic, and a few of higher degree.
size_t termsOfFirstTry(const Reaches& reaches) {
  const size_t varied = variedIn(reaches);
  return varied * (varied + 3) / 2 + 40;
}

MemoKey keyOf(const Specimen& centre, Reaches reaches, size_t mostTerms) {
  reaches.push_back(static_cast<double>(mostTerms));
  return centre.key(reaches);
}

InterpolantGrower growerFor(const Reaches& reaches) {
  std::vector<bool> isVaried;
  for (const double reach : reaches) isVaried.push_back(reach > 0);
  return InterpolantGrower(std::move(isVaried));
}

Task<std::optional<Change>> changeAt(const Surface& surface, const std::vector<double>& scores) {
  Variables variables = surface.centre.variables();
  for (size_t i = 0; i < scores.size(); ++i) variables.all()[i] += scores[i] * surface.reaches[i];
  const Result<Scattering> solved = co_await surface.centre.with(variables).solve(surface.fidelity);
  co_yield Pause{};
  if (!solved) co_return std::nullopt;
  co_return changeBetween(surface.origin, *solved);
}

// False where a point had no solution.
Task<bool> grow(InterpolantGrower& grower, const Surface& surface, size_t terms) {
  bool isWhole = true;
  for (; terms > 0 && grower.hasNext(); --terms) {
    const std::vector<double> point = grower.nextPoint();
    const std::optional<Change> change = co_await changeAt(surface, point);
    change ? grower.report(*change) : grower.skip();
    isWhole = isWhole && change;
  }
  co_return isWhole;
}

struct Probe {
  std::vector<double> scores;
  Change change;
};

Task<std::vector<Probe>> probesOf(const Surface& surface) {
  std::vector<Probe> probes;
  Sobol sobol(surface.reaches.size());
  std::vector<double> scores(surface.reaches.size());
  for (size_t i = 0; i < kProbes; ++i) {
    sobol.next(scores);
    for (double& score : scores) score = kProbeSpread * normalScore(score);
    const std::optional<Change> change = co_await changeAt(surface, scores);
    if (change) probes.push_back({scores, *change});
  }
  co_return probes;
}

double sizeOf(const Change& change) {
  double size = 0;
  for (const double output : change) size = std::hypot(size, output);
  return size;
}

// Where a coarse solution is far out, as in a guide with higher modes, its differences may be too. They are then held
// against checked ones, at a part that has every usual error at once.
Task<bool> areCoarseChangesTrue(const Surface& surface) {
  constexpr double kShare = 0.02;
  if (sizeOf(changeBetween(surface.nominal, surface.origin)) < 2 * kSolverNoise) co_return true;
  const Variables usual = usualReachesOf(surface.centre);
  Variables variables = surface.centre.variables();
  for (size_t i = 0; i < usual.all().size(); ++i) variables.all()[i] += i % 2 == 0 ? usual.all()[i] : -usual.all()[i];
  const Result<Scattering> coarse = co_await solveOnce(surface.centre.with(variables), Fidelity::coarse);
  const Result<Scattering> checked = co_await solveOnce(surface.centre.with(variables), Fidelity::checked);
  if (!coarse || !checked) co_return false;
  const Change truth = changeBetween(surface.nominal, *checked);
  Change miss = changeBetween(surface.origin, *coarse);
  for (size_t i = 0; i < miss.size(); ++i) miss[i] -= truth[i];
  co_return sizeOf(miss) <= kShare* sizeOf(truth) + kSolverNoise;
}

bool fits(const SparseInterpolant& polynomial, const std::vector<Probe>& probes, Fidelity fidelity) {
  constexpr std::array kShares = {0.01, 0.02};
  const double negligible = fidelity == Fidelity::checked ? kSolverNoise : kSolverNoise / 40;
  std::array<double, 2> changes{};
  std::array<double, 2> misses{};
  for (const Probe& probe : probes) {
    const Change fitted = polynomial.at(probe.scores);
    for (size_t i = 0; i < fitted.size(); ++i) {
      changes[i < 2 ? 0 : 1] += square(probe.change[i]) / kProbes;
      misses[i < 2 ? 0 : 1] += square(fitted[i] - probe.change[i]) / kProbes;
    }
  }
  const auto holds = [&](size_t i) { return std::sqrt(misses[i]) <= kShares[i] * std::sqrt(changes[i]) + negligible; };
  return holds(0) && holds(1);
}

// `surface` has all but its polynomial.
Task<Shared> checkedFit(Surface surface, size_t mostTerms) {
  const MemoKey key = keyOf(surface.centre, surface.reaches, mostTerms);
  if (const std::optional<Shared> known = surfaces().find(key)) co_return *known;
  InterpolantGrower grower = growerFor(surface.reaches);
  bool mayFit = co_await grow(grower, surface, 2 * variedIn(surface.reaches));
  std::vector<Probe> probes;
  if (mayFit) probes = co_await probesOf(surface);
  mayFit = mayFit && probes.size() >= kProbes - 1;
  while (mayFit && !fits(grower.interpolant(), probes, surface.fidelity)) {
    const size_t terms = grower.interpolant().size();
    mayFit = grower.hasNext() && terms < mostTerms;
    if (mayFit) co_await grow(grower, surface, std::max<size_t>(3, terms / 5));
  }
  if (mayFit) surface.polynomial = grower.interpolant();
  surface.isClearOfCutoff = isClearOfCutoff(surface.centre, surface.reaches);
  const Shared made = std::make_shared<const Surface>(std::move(surface));
  surfaces().keep(key, made);
  co_return made;
}

Task<Shared> linearFit(Surface surface) {
  const MemoKey key = keyOf(surface.centre, surface.reaches, 0);
  if (const std::optional<Shared> known = surfaces().find(key)) co_return *known;
  InterpolantGrower grower = growerFor(surface.reaches);
  co_await grow(grower, surface, variedIn(surface.reaches));
  surface.polynomial = grower.interpolant();
  surface.isClearOfCutoff = isClearOfCutoff(surface.centre, surface.reaches);
  const Shared made = std::make_shared<const Surface>(std::move(surface));
  surfaces().keep(key, made);
  co_return made;
}

}  // namespace

Task<Result<Shared>> surfaceFor(Specimen centre, Variables sigmas, Effort effort) {
  const Tries tries = triesFor(centre, sigmas);
  if (effort == Effort::draft) {
    const std::optional<Shared> known = surfaces().find(keyOf(centre, tries.generous, termsOfFirstTry(tries.generous)));
    if (known && (*known)->polynomial) co_return *known;
  }
  const Result<Scattering> nominal =
      co_await solveOnce(centre, effort == Effort::full ? Fidelity::checked : Fidelity::coarse);
  if (!nominal) co_return nominal.problem();
  Surface surface{centre, *nominal, *nominal, tries.own, SparseInterpolant()};
  if (variedIn(tries.own) == 0) {
    surface.isClearOfCutoff = true;
    co_return std::make_shared<const Surface>(std::move(surface));
  }
  if (effort == Effort::draft) {
    const Shared draft = co_await linearFit(surface);
    co_return draft;
  }

  const Result<Scattering> coarse = co_await solveOnce(centre, Fidelity::coarse);
  if (!coarse) co_return coarse.problem();
  surface = {centre, *nominal, *coarse, tries.generous, std::nullopt};
  const bool mayBeCoarse = co_await areCoarseChangesTrue(surface);
  if (!mayBeCoarse) surface = {centre, *nominal, *nominal, tries.generous, std::nullopt, Fidelity::checked};
  Shared made = co_await checkedFit(surface, termsOfFirstTry(tries.generous));
  if (made->polynomial) co_return made;
  surface.reaches = tries.own;
  made = co_await checkedFit(surface, SparseInterpolant::kMostTerms);
  co_return made;
}

}  // namespace phasing

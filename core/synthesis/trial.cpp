#include "core/synthesis/trial.h"

#include <algorithm>
#include <cmath>

#include "core/math/minimize.h"
#include "core/response/preparation.h"
#include "core/response/stage_response.h"
#include "core/statistics/parts.h"
#include "core/synthesis/variants.h"

namespace phasing {
namespace {

// Across a band: its ends and its middle, and two more where they are cheap.
constexpr size_t kTrialFrequencies = 5;
constexpr size_t kSolvedFrequencies = 3;

// Recentring may halve the length or double it. The echoes between the ends ripple with the length, twice in a
// wavelength, so with ends the first order holds for only an eighth of a ripple.
constexpr double kMostShrink = 0.5;
constexpr double kMostStretch = 1;
constexpr double kReachesPerWavelength = 16;
constexpr double kStretchTolerance = 1e-7;  // Below the digits that a length is given to.

// The phase, as x, and the angle on the sphere by which the gain unbalances two equal amplitudes, as y.
Task<Point> placeOf(const Design& part) {
  const Result<Retardance> solved = co_await solveRetardance(part, part.stages.front(), fields::Fidelity::coarse);
  if (!solved) co_return Point{kUndefined, kUndefined};
  co_return Point{solved->phase, solved->gain == 1 ? 0 : 2 * std::atan(solved->gain) - kPi / 2};
}

// By the three-point Gauss rule on each error, which has the curvature of the phase as well as its slope.
// It is undefined where one of those parts is below cutoff.
Task<double> varianceOf(const Design& design, Point nominal) {
  PartMaker maker(design);
  double variance = 0;
  for (size_t i = 0; i < maker.size(); ++i) {
    if (maker.tolerance(i).on == Tolerance::On::inputAngle && maker.areIndependent()) continue;
    const double kurtosis = maker.law(i).kurtosis();
    Point mean{0, 0};
    for (int side = -1; side <= 1; side += 2) {
      maker.moveAlong(i, side * std::sqrt(kurtosis));
      const Point moved = co_await placeOf(maker.part());
      const Point shift{moved.x - nominal.x, moved.y - nominal.y};
      mean = {mean.x + shift.x / (2 * kurtosis), mean.y + shift.y / (2 * kurtosis)};
      variance += (square(shift.x) + square(shift.y)) / (2 * kurtosis);
    }
    variance -= square(mean.x) + square(mean.y);
  }
  co_return variance;
}

Task<bool> isWellMatched(Design part) {
  if (part.returnLossLimit == 0 || !isFullWave(part)) co_return true;
  const Result<Design> nominal = co_await prepared(withScaledTolerances(part, 0), Effort::draft);
  co_return nominal&& outputOf(*nominal).isWellMatched;
}

// The error at one frequency, to first order in a stretch of the length.
struct Error {
  Point bias{};
  Point perStretch{};
  double variance = kUndefined;

  [[nodiscard]] double squareAt(double stretch) const {
    return square(bias.x + stretch * perStretch.x) + square(bias.y + stretch * perStretch.y) + variance;
  }
};

Task<Error> errorOf(Design part, bool withStretch) {
  constexpr double kStretch = 1.0 / 64;  // Of the length, for a forward difference.
  Error error;
  const Point place = co_await placeOf(part);
  const bool isMatched = co_await isWellMatched(part);
  if (!isMatched || std::isnan(place.x)) co_return error;
  error.variance = co_await varianceOf(part, place);
  error.bias.y = place.y;
  if (!withStretch) co_return error;
  const double side = place.x < 0 ? -1 : 1;
  error.bias.x = side * place.x - part.stages.front().lag * kDegree;
  part.stages.front().values[lengthIndexOf(part)] *= 1 + kStretch;
  const Point stretched = co_await placeOf(part);
  error.perStretch = {side * (stretched.x - place.x) / kStretch, (stretched.y - place.y) / kStretch};
  co_return error;
}

}  // namespace

Task<Trial> trialOf(const Design& design, Numbers values, bool mayRecentre) {
  Trial trial{quarterWaveWith(design, values)};
  co_yield Pause{};
  if (trial.design && trial.design->stages.front().isAutoPending) {
    const Result<Design> withLength = co_await built(*trial.design, Effort::draft);
    trial.design = withLength ? std::optional(*withLength) : std::nullopt;
  }
  if (!trial.design) co_return trial;

  std::vector<Error> errors(!design.band ? 1 : isSolved(design) ? kSolvedFrequencies : kTrialFrequencies);
  for (size_t i = 0; i < errors.size(); ++i) {
    Design part = *trial.design;
    if (design.band) part = atFrequency(part, evenlySpaced(design.band->from, design.band->to, i, errors.size()));
    errors[i] = co_await errorOf(part, design.band.has_value());
    if (std::isnan(errors[i].squareAt(0))) co_return trial;
    co_yield Pause{};
  }
  const auto worstAt = [&errors](double stretch) {
    double worst = 0;
    for (const Error& error : errors) worst = std::max(worst, error.squareAt(stretch));
    return worst;
  };
  const double most = isFullWave(design) ? design.wavelength / kReachesPerWavelength /
                                               trial.design->stages.front().values[lengthIndexOf(design)]
                                         : 1;
  MinimumSearch search(-std::min(most, kMostShrink), 0, worstAt(0), std::min(most, kMostStretch), kStretchTolerance);
  while (design.band && mayRecentre && !search.done()) search.report(worstAt(search.trial()));
  trial.error = std::sqrt(worstAt(search.best()));
  Stage& stage = trial.design->stages.front();
  stage.values[lengthIndexOf(design)] *= 1 + search.best();
  stage.hasAutoLength = search.best() == 0;
  co_return trial;
}

Task<Trial> finished(Trial trial, Effort effort) {
  if (!trial.design || isIdeal(*trial.design, trial.design->stages.front())) co_return trial;
  Stage& stage = trial.design->stages.front();
  stage.isAutoPending = stage.hasAutoLength;
  const Result<Design> ready = co_await prepared(*trial.design, effort);
  trial.design = ready ? std::optional(*ready) : std::nullopt;
  co_return trial;
}

}  // namespace phasing

#include "core/synthesis/match.h"

#include <algorithm>
#include <cmath>

#include "core/math/normal.h"
#include "core/math/sobol.h"
#include "core/response/preparation.h"
#include "core/response/stage_response.h"
#include "core/statistics/parts.h"
#include "core/synthesis/band.h"
#include "core/synthesis/band_grid.h"

namespace phasing {
namespace {

constexpr std::array kFigures = {&Match::amplitude,      &Match::returnLossX,    &Match::returnLossY,
                                 &Match::insertionLossX, &Match::insertionLossY, &Match::returnLoss,
                                 &Match::isolation};

// Powers of 2, at which Sobol points are balanced. Even the fewer leave three parts beyond each envelope.
constexpr size_t kEnvelopeParts = 1024;
constexpr size_t kDraftEnvelopeParts = 64;
constexpr size_t kPartsPerOutlier = 20;

constexpr int kDraftSteps = 8;

Match matchOf(const Design& part) { return matchOf(fourPortOf(part, part.wavelength), part.inputAngle * kDegree); }

double phaseIn(const Design& part) { return phaseOf(part, outputOf(part)) / kDegree; }

// The same parts at every frequency, which keeps the envelopes smooth.
Task<std::vector<Match>> partsOf(const Design& design, Effort effort) {
  PartMaker maker(design);
  const bool isSlow = solvesEveryPart(design);
  const size_t count = maker.size() == 0 ? 0 : effort == Effort::full && !isSlow ? kEnvelopeParts : kDraftEnvelopeParts;
  Sobol sobol(maker.size());
  std::vector<double> scores(maker.size());
  std::vector<Match> parts;
  for (size_t i = 0; i < count; ++i) {
    sobol.next(scores);
    for (double& score : scores) score = normalScore(score);
    const Design& part = maker.partAt(scores);
    if (isSlow) co_await solveAhead(part, part.wavelength);
    const Match match = matchOf(part);
    if (!std::isnan(match.amplitude)) parts.push_back(match);
    if (i % 16 == 0) co_yield Pause{};
  }
  co_return parts;
}

void addEnvelopes(MatchRow& row, const std::vector<Match>& parts) {
  row.low = row.high = row.nominal;
  if (parts.empty()) return;
  std::vector<double> values(parts.size());
  for (const auto figure : kFigures) {
    for (size_t i = 0; i < parts.size(); ++i) values[i] = parts[i].*figure;
    std::sort(values.begin(), values.end());
    row.low.*figure = values[values.size() / kPartsPerOutlier];
    row.high.*figure = values[values.size() - 1 - values.size() / kPartsPerOutlier];
  }
}

Task<int> stepsAcross(Design design, Band band, Effort effort) {
  if (effort == Effort::draft) co_return kDraftSteps;
  const std::vector<double> rows = co_await frequenciesAcross(design, band, kUsualSteps + 1);
  co_return static_cast<int>(std::min(rows.size(), kMostSolvedFrequencies)) - 1;
}

Task<double> phaseWithoutEnds(Design tuned, Effort effort) {
  const Design matched = withoutEnds(tuned);
  if (hasEchoes(matched)) co_return kUndefined;
  if (!isFullWave(tuned)) co_return phaseIn(matched);
  const Result<Design> ready = co_await prepared(withScaledTolerances(matched, 0), effort);
  co_return ready ? phaseIn(*ready) : kUndefined;
}

MatchRow emptyRowAt(double frequency) {
  Match none;
  for (const auto figure : kFigures) none.*figure = kUndefined;
  return {frequency, none, none, none, kUndefined, kUndefined};
}

}  // namespace

Task<Result<MatchStudy>> studyMatch(Design design, Effort effort) {
  const Result<Band> band = bandOf(design);
  if (!band) co_return band.problem();
  const Result<Design> asBuilt = co_await built(design, effort);
  if (!asBuilt) co_return asBuilt.problem();
  MatchStudy study{*band};
  const int steps = co_await stepsAcross(*asBuilt, *band, effort);
  for (int step = 0; step <= steps; ++step) {
    MatchRow row = emptyRowAt(frequencyOfRow(*band, step, steps));
    if (propagatesAt(*asBuilt, row.frequency)) {
      const Result<Design> tuned = co_await prepared(atFrequency(*asBuilt, row.frequency), effort);
      if (!tuned) co_return tuned.problem();
      row.nominal = matchOf(*tuned);
      row.phase = phaseIn(*tuned);
      row.phaseWithoutEnds = co_await phaseWithoutEnds(*tuned, effort);
      const std::vector<Match> parts = co_await partsOf(*tuned, effort);
      addEnvelopes(row, parts);
    }
    study.rows.push_back(row);
    co_yield Pause{};
  }
  co_return study;
}

}  // namespace phasing

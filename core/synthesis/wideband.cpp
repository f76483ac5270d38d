// A half-wave stage ahead of a quarter-wave one, turned so that their errors with frequency cancel.
#include <algorithm>
#include <cmath>

#include "core/base/format.h"
#include "core/math/minimize.h"
#include "core/response/preparation.h"
#include "core/statistics/parts.h"
#include "core/statistics/warnings.h"
#include "core/synthesis/band.h"
#include "core/synthesis/band_grid.h"
#include "core/synthesis/variants.h"

namespace phasing {
namespace {

// Of the search: odd, so that one is the middle of the band. The result is measured four times as closely.
constexpr size_t kFrequencies = 17;
constexpr int kWidebandDigits = 5;

// A length must still exceed its tolerance once it is rounded to those digits.
constexpr double kLeastSizeOverTolerance = 1.001;

// The search starts from the classical achromatic pair: a half wave at 15° from the input, and a quarter wave at 75°.
constexpr double kHalfWaveAngle = 15 * kDegree;
constexpr double kQuarterWaveAngle = 75 * kDegree;

// A simplex stalls on the ridges of a worst case, so it starts afresh, each time smaller and facing the other way. The
// sizes and the count are empirical.
constexpr std::array kSimplexSteps = {0.05, -0.03, 0.02, -0.01, 0.003};
constexpr int kSimplexIterations = 150;

// The phase of a stage is linear in its length.
struct PhaseLine {
  double ofTapers;
  double perLength;
};

// The unknowns are each stage's angle from the input, in radians, and then each one's length over `unit`.
struct Pair {
  std::array<PhaseLine, kFrequencies> lines{};
  double unit = 0;
  double leastLength = 0;

  [[nodiscard]] Stokes waveAt(const PhaseLine& line, const std::vector<double>& x) const {
    const Stokes halfway = retarded(linearWave(-x[0]), {line.ofTapers + line.perLength * unit * x[2]});
    return retarded(turned(halfway, x[0] - x[1]), {line.ofTapers + line.perLength * unit * x[3]});
  }

  // The largest distance from the pole of this hand.
  [[nodiscard]] double worstError(const std::vector<double>& x, double side) const {
    if (unit * std::min(x[2], x[3]) <= leastLength) return kInfinity;
    double worst = 0;
    for (const PhaseLine& line : lines) worst = std::max(worst, 1 - side * waveAt(line, x).s3);
    return worst;
  }
};

// Of the nominal part. Its fields are solved first, a slice at a time.
Task<Stokes> nominalWaveAt(Design design, double frequency) {
  if (!isSolved(design)) co_return outputOf(design, kLightSpeed / frequency).wave;
  const Result<Design> part = co_await prepared(atFrequency(withScaledTolerances(design, 0), frequency), Effort::full);
  co_return part ? outputOf(*part).wave : Stokes{kUndefined, kUndefined, kUndefined};
}

Task<double> worstAxialRatio(const Design& design, Band band) {
  const std::vector<double> frequencies = co_await frequenciesAcross(design, band, 4 * kFrequencies - 3);
  double least = 1;
  for (size_t i = 0; i < frequencies.size(); ++i) {
    const Stokes wave = co_await nominalWaveAt(design, frequencies[i]);
    least = std::min(least, ellipticity(wave));
    if (i % 4 == 0 || isSolved(design)) co_yield Pause{};
  }
  co_return axialRatioOf(least);
}

// The second stage has errors of its own, like the first's.
void copyErrorsToSecondStage(Design& design) {
  const auto movedOn = [](ErrorPlace& place) {
    const bool isOfStage = place.on != ErrorPlace::On::wavelength && place.on != ErrorPlace::On::inputAngle;
    place.stage = 1;
    return isOfStage;
  };
  for (size_t i = design.zones.size(); i-- > 0;) {
    if (Zone zone = design.zones[i]; movedOn(zone.place)) design.zones.push_back(zone);
  }
  for (size_t i = design.correlations.size(); i-- > 0;) {
    Correlation copy{{}, design.correlations[i].value};
    for (ErrorPlace place : design.correlations[i].of) {
      if (movedOn(place)) copy.of.push_back(place);
    }
    if (copy.of.size() > 1) design.correlations.push_back(copy);
  }
}

}  // namespace

Task<Result<Wideband>> makeWideband(Design design) {
  if (design.isCascade) co_return Problem{"section.type", "This is already a cascade. Start from a single section."_t};
  if (isFullWave(design)) {
    co_return Problem{
        "model",
        "The search for two stages leaves out the echoes between their ends. Run it on a matched section, then include the ends."_t};
  }
  const Result<Design> asBuilt = co_await built(design, Effort::full);
  if (!asBuilt) co_return asBuilt.problem();
  design = *asBuilt;
  const Result<Band> givenBand = bandOf(design);
  if (!givenBand) co_return givenBand.problem();
  const Band band = design.band.value_or(
      Band{roundToDigits(givenBand->from, kWidebandDigits), roundToDigits(givenBand->to, kWidebandDigits)});
  const Stokes lowest = co_await nominalWaveAt(design, band.from);
  if (!lowest.exists()) co_return Problem{"band.from", belowCutoffAt(band.from)};

  Stage stage = design.stages.front();
  const double middle = 2 * kLightSpeed / (band.from + band.to);
  const Result<double> quarter = lengthFor(*stage.type, stage.values, middle);
  if (!quarter) co_return Problem{"section." + quarter.problem().field, quarter.problem().message};
  const size_t length = stage.type->indexOf("length").value_or(0);

  Pair pair{.leastLength = kLeastSizeOverTolerance * stage.tolerances[length]};
  for (size_t i = 0; i < kFrequencies; ++i) {
    const double wavelength = kLightSpeed / evenlySpaced(band.from, band.to, i, kFrequencies);
    stage.values[length] = 0;
    const double ofTapers = stage.type->retardance(stage.values, wavelength).phase;
    stage.values[length] = *quarter;
    pair.lines[i] = {ofTapers, (stage.type->retardance(stage.values, wavelength).phase - ofTapers) / *quarter};
    co_yield Pause{};
  }
  const PhaseLine& centre = pair.lines[kFrequencies / 2];
  pair.unit = kPi / 2 / std::abs(centre.perLength);
  const double quarterShare = std::max(*quarter, 2 * pair.leastLength) / pair.unit;
  std::vector<double> x = {kHalfWaveAngle, kQuarterWaveAngle, quarterShare + 1, quarterShare};
  const Stokes nominal = co_await nominalWaveAt(design, kLightSpeed / design.wavelength);
  const double side = handOf(nominal) == Hand::left ? -1 : 1;
  if (side * pair.waveAt(centre, x).s3 < 0) x = {-x[0], -x[1], x[2], x[3]};
  const std::function<double(const std::vector<double>&)> error = [&](const std::vector<double>& trial) {
    return pair.worstError(trial, side);
  };
  for (const double step : kSimplexSteps) x = co_await minimizeSimplex(error, x, step, kSimplexIterations);

  Wideband wideband{design};
  wideband.design.isCascade = true;
  wideband.design.band = band;
  wideband.design.stages.clear();
  stage.hasAutoLength = false;
  stage.autoSize.reset();
  for (size_t i = 0; i < 2; ++i) {
    stage.angle = std::round(100 * std::remainder(design.inputAngle + x[i] / kDegree, 180)) / 100;
    stage.values[length] = roundToDigits(pair.unit * x[2 + i], kWidebandDigits);
    wideband.design.stages.push_back(stage);
  }
  copyErrorsToSecondStage(wideband.design);
  wideband.worstBefore = co_await worstAxialRatio(design, band);
  wideband.worstAfter = co_await worstAxialRatio(wideband.design, band);
  co_return wideband;
}

}  // namespace phasing

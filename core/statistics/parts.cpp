#include "core/statistics/parts.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/response/stage_response.h"

namespace phasing {
namespace {

using On = Tolerance::On;

struct Toleranced {
  std::span<double> values;
  double* limit;
};

Toleranced locate(Design& design, const Tolerance& tolerance) {
  Stage& stage = design.stages[tolerance.stage];
  switch (tolerance.on) {
    case On::parameter:
      return {{&stage.values[tolerance.parameter], 1}, &stage.tolerances[tolerance.parameter]};
    case On::stageAngle:
      return {{&stage.angle, 1}, &stage.angleTolerance};
    case On::wavelength:
      return {{&design.wavelength, 1}, &design.wavelengthTolerance};
    case On::list:
      return {stage.lists[tolerance.parameter].values, &stage.lists[tolerance.parameter].tolerance};
    case On::gap:
      return {{&stage.gap, 1}, &stage.gapTolerance};
    default:
      return {{&design.inputAngle, 1}, &design.inputAngleTolerance};
  }
}

FourPort betweenMismatches(const FourPort& part, const Mismatch& mismatch, double inputAngle) {
  if (!mismatch.phases) return part;
  const auto echo = [&mismatch](double returnLoss, size_t index) {
    return std::polar(std::exp(-returnLoss * (std::numbers::ln10 / 20)), (*mismatch.phases)[index]);
  };
  const FourPort source{.s22 = turnedDiagonal(echo(mismatch.source, 1), echo(mismatch.crossPort, 2), inputAngle)};
  const Complex load = echo(mismatch.load, 0);
  return star(star(source, part), {.s11 = {load, 0, 0, load}});
}

Output outputOfFourPorts(const Design& part, double wavelength) {
  Output output{};
  FourPort whole;
  for (const Stage& stage : part.stages) {
    const Scattering scattering = scatteringOf(part, stage, wavelength);
    const FourPort next = fourPortOf(part, stage, wavelength, scattering);
    whole = &stage == part.stages.data() ? next : star(whole, next);
    output.stagePhase = scattering.lag;
  }
  const double inputAngle = part.inputAngle * kDegree;
  output.wave = waveFrom(betweenMismatches(whole, part.mismatch, inputAngle).s21, inputAngle);
  const double reflected = std::max(std::norm(whole.s11.xx), std::norm(whole.s11.yy));
  output.isWellMatched = part.returnLossLimit == 0 || -10 * std::log10(reflected) >= part.returnLossLimit;
  return output;
}

}  // namespace

// With one reflector no echo comes forward again, so the stages simply act in turn.
bool needsFourPorts(const Design& part) {
  size_t reflectors = 0;
  for (const Stage& stage : part.stages) {
    // A network may couple the two polarizations.
    if (stage.type->isNetwork()) return true;
    reflectors += isFullWave(part, stage) ? 1 : 0;
  }
  return part.mismatch.phases || reflectors > (part.returnLossLimit > 0 ? 0 : 1);
}

std::vector<Tolerance> tolerancesOf(const Design& design) {
  std::vector<Tolerance> tolerances;
  for (size_t index = 0; index < design.stages.size(); ++index) {
    const Stage& stage = design.stages[index];
    const size_t count = stage.type->parameters().size();
    for (size_t i = 0; i < count; ++i) tolerances.push_back({On::parameter, index, i, stage.tolerances[i]});
    if (design.isCascade) tolerances.push_back({On::stageAngle, index, count, stage.angleTolerance});
    if (stage.type->feedParameter() != nullptr && stage.values[count] > 0) {
      tolerances.push_back({On::parameter, index, count, stage.tolerances[count]});
    }
    for (size_t i = 0; i < stage.lists.size(); ++i) {
      if (!stage.lists[i].values.empty()) tolerances.push_back({On::list, index, i, stage.lists[i].tolerance});
    }
    if (stage.gap > 0) tolerances.push_back({On::gap, index, 0, stage.gapTolerance});
  }
  tolerances.push_back({On::wavelength, 0, 0, design.wavelengthTolerance});
  tolerances.push_back({On::inputAngle, 0, 0, design.inputAngleTolerance});
  return tolerances;
}

double smallestValueOf(Design design, const Tolerance& tolerance) {
  const std::span<double> values = locate(design, tolerance).values;
  return *std::min_element(values.begin(), values.end());
}

void setLimit(Design& design, const Tolerance& tolerance, double limit) { *locate(design, tolerance).limit = limit; }

Design withScaledTolerances(Design design, double factor) {
  for (const Tolerance& tolerance : tolerancesOf(design)) setLimit(design, tolerance, factor * tolerance.limit);
  return design;
}

bool isOffCentre(const Design& design) {
  if (design.zones.empty()) return false;
  const std::vector<Tolerance> tolerances = tolerancesOf(design);
  return std::any_of(tolerances.begin(), tolerances.end(), [&design](const Tolerance& tolerance) {
    return tolerance.limit > 0 && zoneAt(design, tolerance.place()).skew != 0;
  });
}

Design middleOf(const Design& design) {
  PartMaker maker(design);
  Design middle = maker.partAt(std::vector<double>(maker.size()));
  for (Zone& zone : middle.zones) zone.skew = 0;
  return middle;
}

Design atFrequency(Design design, double frequency) {
  design.frequency = frequency;
  design.wavelength = kLightSpeed / frequency;
  return design;
}

Output outputOf(const Design& part, double wavelength, std::span<const double> extraPhases) {
  if (needsFourPorts(part)) return outputOfFourPorts(part, wavelength);
  double frame = part.stages.front().angle;
  Output output{linearWave((part.inputAngle - frame) * kDegree), 0};
  for (size_t i = 0; i < part.stages.size(); ++i) {
    const Stage& stage = part.stages[i];
    Retardance retardance = retardanceOf(part, stage, wavelength);
    if (!extraPhases.empty()) retardance.phase += extraPhases[i];
    output = {retarded(turned(output.wave, (frame - stage.angle) * kDegree), retardance), retardance.phase};
    frame = stage.angle;
  }
  output.wave = turned(output.wave, frame * kDegree);
  return output;
}

double phaseOf(const Design& part, const Output& output) {
  if (part.stages.size() == 1) return output.stagePhase;
  const Stokes& wave = output.wave;
  return std::abs(wave.s2) + std::abs(wave.s3) > kRoundingLevel ? std::atan2(wave.s3, wave.s2) : kUndefined;
}

Retardance retardanceOf(const Design& part) { return retardanceOf(part, part.stages.front(), part.wavelength); }

PartMaker::PartMaker(const Design& design) : part_(design) {
  std::vector<ErrorPlace> places;
  for (const Tolerance& tolerance : tolerancesOf(design)) {
    if (!(tolerance.limit > 0)) continue;
    const ErrorLaw law = errorLawAt(design, tolerance.place());
    for (double& value : locate(part_, tolerance).values) {
      errors_.push_back(
          {tolerance, &value, value, tolerance.on == On::wavelength ? value : 1, law, tolerance.limit * law.sigma()});
      places.push_back(tolerance.place());
    }
  }
  loadings_ = Loadings::of(design.correlations, places).value_or(Loadings());
  scores_.resize(size());
  const std::array returnLosses = {design.mismatch.load, design.mismatch.source, design.mismatch.crossPort};
  // An echo needs something to come back from.
  const auto reflects = [](double returnLoss) { return returnLoss < kInfinity; };
  if (!hasEchoes(design) && !(reflects(returnLosses[0]) && reflects(std::min(returnLosses[1], returnLosses[2]))))
    return;
  for (size_t i = 0; i < returnLosses.size(); ++i) {
    if (reflects(returnLosses[i])) echoes_.push_back(i);
  }
}

void PartMaker::setEcho(size_t index, double share) {
  std::optional<std::array<double, 3>>& phases = part_.mismatch.phases;
  if (!phases) phases.emplace();
  (*phases)[echoes_[index]] = 2 * kPi * share;
}

PartMaker::~PartMaker() = default;

bool PartMaker::isAnyBounded() const {
  return std::any_of(errors_.begin(), errors_.end(), [](const Error& error) { return error.law.isBounded(); });
}

double PartMaker::errorAt(size_t index, double score) const {
  return tolerance(index).limit * law(index).atScore(score);
}

const Design& PartMaker::partAt(std::span<const double> scores) {
  if (!areIndependent()) {
    std::copy_n(scores.begin(), size(), scores_.begin());
    loadings_.correlate(scores_);
    scores = {scores_.data(), scores_.size()};
  }
  for (size_t i = 0; i < size(); ++i) setScore(i, scores[i]);
  return part_;
}

const Design& PartMaker::partAlong(size_t index, double score) {
  std::vector<double> scores(size());
  scores[index] = score;
  return partAt(scores);
}

void PartMaker::moveAlong(size_t index, double sigmas) {
  scores_.assign(size(), 0);
  scores_[index] = sigmas;
  loadings_.correlate(scores_);
  for (size_t i = 0; i < size(); ++i) setError(i, scores_[i] * sigma(i));
}

double PartMaker::phaseSlope(size_t index) {
  return phaseSlope(index, [](const Design& part) { return retardanceOf(part).phase; });
}

double PartMaker::phaseSlope(size_t index, double (*phaseOfPart)(const Design&)) {
  const Error& error = errors_[index];
  if (areIndependent() && error.tolerance.on == On::inputAngle) return 0;
  // In sigmas. It is kept clear of rounding, and small for any other error that moves with this one.
  const double ofValue = error.unit == 0 ? 0 : 1e-6 * std::abs(error.nominal / error.unit) / sigma(index);
  const double step = areIndependent() ? std::max(ofValue, 1e-5) : 1e-3;
  const auto phaseAt = [&](double offset) {
    moveAlong(index, offset);
    const double phase = phaseOfPart(part_);
    moveAlong(index, 0);
    return phase;
  };
  const double up = phaseAt(step);
  const double down = phaseAt(-step);
  // One side may be below cutoff.
  const double rise = std::isnan(up) ? phaseAt(0) - down : std::isnan(down) ? up - phaseAt(0) : (up - down) / 2;
  return rise / step;
}

}  // namespace phasing

#include "core/statistics/parts.h"

#include <algorithm>
#include <cmath>

#include "core/math/normal.h"

namespace phasing {
namespace {

using On = Tolerance::On;

struct Toleranced {
  double* value;
  double* limit;
};

Toleranced locate(Design& design, const Tolerance& tolerance) {
  Stage& stage = design.stages[tolerance.stage];
  if (tolerance.on == On::parameter) {
    return {&stage.values[tolerance.parameter], &stage.tolerances[tolerance.parameter]};
  }
  if (tolerance.on == On::stageAngle) return {&stage.angle, &stage.angleTolerance};
  if (tolerance.on == On::wavelength) return {&design.wavelength, &design.wavelengthTolerance};
  return {&design.inputAngle, &design.inputAngleTolerance};
}

}  // namespace

std::vector<Tolerance> tolerancesOf(const Design& design) {
  std::vector<Tolerance> tolerances;
  for (size_t index = 0; index < design.stages.size(); ++index) {
    const Stage& stage = design.stages[index];
    const size_t count = stage.type->parameters().size();
    for (size_t i = 0; i < count; ++i) tolerances.push_back({On::parameter, index, i, stage.tolerances[i]});
    if (design.isCascade) tolerances.push_back({On::stageAngle, index, count, stage.angleTolerance});
  }
  tolerances.push_back({On::wavelength, 0, 0, design.wavelengthTolerance});
  tolerances.push_back({On::inputAngle, 0, 0, design.inputAngleTolerance});
  return tolerances;
}

void setLimit(Design& design, const Tolerance& tolerance, double limit) { *locate(design, tolerance).limit = limit; }

Design withScaledTolerances(Design design, double factor) {
  for (const Tolerance& tolerance : tolerancesOf(design)) setLimit(design, tolerance, factor * tolerance.limit);
  return design;
}

double sigmaPerLimit(const Design& design) {
  return design.distribution == Distribution::normal ? 1 / design.coverage : std::numbers::inv_sqrt3;
}

Design atFrequency(Design design, double frequency) {
  design.frequency = frequency;
  design.wavelength = kLightSpeed / frequency;
  return design;
}

Output outputOf(const Design& part, double wavelength, std::span<const double> extraPhases) {
  double frame = part.stages.front().angle;
  Output output{linearWave((part.inputAngle - frame) * kDegree), 0};
  for (size_t i = 0; i < part.stages.size(); ++i) {
    const Stage& stage = part.stages[i];
    Retardance retardance = stage.type->retardance(stage.values, wavelength);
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

Retardance retardanceOf(const Design& part) {
  const Stage& stage = part.stages.front();
  return stage.type->retardance(stage.values, part.wavelength);
}

PartMaker::PartMaker(const Design& design) : part_(design) {
  for (const Tolerance& tolerance : tolerancesOf(design)) {
    double* value = locate(part_, tolerance).value;
    if (tolerance.limit > 0) errors_.push_back({tolerance, value, *value, tolerance.on == On::wavelength ? *value : 1});
  }
}

PartMaker::~PartMaker() = default;

double PartMaker::errorAt(size_t index, double score) const {
  const bool isNormal = part_.distribution == Distribution::normal;
  return tolerance(index).limit * (isNormal ? score / part_.coverage : 1 - 2 * normalTail(score));
}

const Design& PartMaker::partAt(std::span<const double> scores) {
  for (size_t i = 0; i < size(); ++i) setScore(i, scores[i]);
  return part_;
}

double PartMaker::phaseSlope(size_t index) {
  const Error& error = errors_[index];
  if (error.unit == 0 || error.tolerance.on == On::inputAngle) return 0;
  const double step = std::max(1e-6 * std::abs(error.nominal / error.unit), 1e-5 * sigma(index));
  const auto phaseAt = [&](double offset) {
    setError(index, offset);
    const double phase = retardanceOf(part_).phase;
    setError(index, 0);
    return phase;
  };
  const double up = phaseAt(step);
  const double down = phaseAt(-step);
  // One side may be below cutoff.
  const double rise = std::isnan(up) ? phaseAt(0) - down : std::isnan(down) ? up - phaseAt(0) : (up - down) / 2;
  return rise / step * sigma(index);
}

}  // namespace phasing

#include "core/synthesis/trim.h"

#include <algorithm>
#include <cmath>

#include "core/design/notation.h"
#include "core/sections/units.h"
#include "core/statistics/parts.h"

namespace phasing {
namespace {

// The measured wave is (cos χ, sin χ cos ψ, sin χ sin ψ). ψ is known only within a turn.
struct Measured {
  double chi;
  double psi;
  const char* field;
};

Result<double> readMeasured(const std::optional<Value>& value, Kind kind, const char* field) {
  if (!value) return Problem{field, "Give the measured phase, or else the axial ratio and the tilt."_t};
  const Result<double> number = kind == Kind::decibel                ? readAxialRatio(*value)
                                : std::string_view(field) == "phase" ? readPhase(*value)
                                                                     : readAngle(*value);
  if (!number) return Problem{field, number.problem().message};
  if (kind == Kind::decibel && *number < 0) {
    return Problem{field, "{0} is too small. Use at least {1}."_t(asReceived(*number, kind), asLeast(0, kind))};
  }
  return *number;
}

Result<Measured> measuredOf(const Design& design, const Measurement& measurement) {
  const double chi = 2 * design.inputAngle * kDegree;
  if (measurement.phase || (!measurement.axialRatio && !measurement.tilt)) {
    const bool hasBoth = measurement.axialRatio || measurement.tilt;
    const Result<double> phase = readMeasured(hasBoth ? std::nullopt : measurement.phase, Kind::angle, "phase");
    if (!phase) return phase.problem();
    return Measured{chi, std::remainder(*phase, 360) * kDegree, "phase"};
  }
  const Result<double> axialRatio = readMeasured(measurement.axialRatio, Kind::decibel, "axialRatio");
  if (!axialRatio) return axialRatio.problem();
  // A circle has no tilt.
  const Result<double> tilt = *axialRatio == 0 ? 0 : readMeasured(measurement.tilt, Kind::angle, "tilt");
  if (!tilt) return tilt.problem();
  const Hand hand = measurement.hand.value_or(handOf(outputOf(design).wave));
  const Stokes wave = waveWith(ellipticityAt(*axialRatio), std::remainder(*tilt, 180) * kDegree,
                               hand == Hand::linear ? Hand::right : hand);
  const double side = std::sin(chi) < 0 ? -1 : 1;
  return Measured{std::atan2(side * std::hypot(wave.s2, wave.s3), wave.s1), std::atan2(side * wave.s3, side * wave.s2),
                  "axialRatio"};
}

}  // namespace

Result<Trim> trim(const Design& design, const Measurement& measurement) {
  const Stage& stage = design.stages.front();
  const std::optional<size_t> lengthIndex = stage.type->indexOf("length");
  if (design.isCascade || !lengthIndex) return Problem{"section.type", "This section has no one length to trim."_t};
  const double length = stage.values[*lengthIndex];
  const double nominal = retardanceOf(design).phase;
  const double added = length > 0 ? length : design.wavelength;  // Two tapers that meet have no length.
  Numbers longer = stage.values;
  longer[*lengthIndex] += added;
  const double nominalSlope = (stage.type->retardance(longer, design.wavelength).phase - nominal) / added;
  if (!(std::abs(nominalSlope * added) > kRoundingLevel)) {
    return Problem{"section.type", "Both polarizations travel alike here, so the length does not change the phase."_t};
  }
  const Result<Measured> measured = measuredOf(design, measurement);
  if (!measured) return measured.problem();

  const double phase = nominal + std::remainder(measured->psi - nominal, 2 * kPi);
  const double target = std::copysign(kPi * (std::floor(std::abs(nominal) / kPi) + 0.5), nominal);
  // The part's own cross-section is off by the same ratio as its phase.
  const double slope = nominalSlope * phase / nominal;
  const double change = (target - phase) / slope;
  if (length == 0 && phase / nominal > 1e-3 && change <= 0) {
    return Problem{measured->field, "The tapers meet, so there is no uniform part to cut. Shorten them instead."_t};
  }
  if (!(phase / nominal > 1e-3 && length + change > 0)) {
    return Problem{measured->field,
                   "The measured phase, {0}, is too far from the design's {1} to trim. Check its sign and the hand."_t(
                       withUnit(phase / kDegree, Kind::angle), withUnit(nominal / kDegree, Kind::angle))};
  }

  const auto axialRatioAt = [&](double psi) {
    return axialRatioOf(ellipticity(retarded(linearWave(measured->chi / 2), {psi})));
  };
  Trim result{phase / kDegree, target / kDegree, change, length + change, axialRatioAt(phase), axialRatioAt(target)};
  // The point of the trim itself is among them, at the tip of the curve.
  const double reach = std::max(1.5 * std::abs(change), std::abs(2 * kDegree / slope));
  constexpr int kStepsEachWay = 30;
  for (int step = -kStepsEachWay; step <= kStepsEachWay; ++step) {
    const double x = change + reach * step / kStepsEachWay;
    if (length + x >= 0) result.axialRatios.push_back({x, axialRatioAt(phase + slope * x)});
  }
  return result;
}

}  // namespace phasing

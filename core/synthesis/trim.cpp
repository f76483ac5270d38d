#include "core/synthesis/trim.h"

#include <algorithm>
#include <cmath>

#include "core/design/notation.h"
#include "core/math/chebyshev.h"
#include "core/math/roots.h"
#include "core/response/auto_length.h"
#include "core/response/preparation.h"
#include "core/response/stage_response.h"
#include "core/sections/units.h"
#include "core/statistics/parts.h"

namespace phasing {
namespace {

// The measured phase over the nominal one. Below this it has the wrong sign, or next to none.
constexpr double kLeastRatio = 1e-3;

// The plot reaches half as far again as the change, or at least this much phase. The curve covers three such reaches
// each way, so that it holds the plot even where echoes move the root from its guess.
constexpr double kReachOverChange = 1.5;
constexpr double kLeastPhaseReach = 2 * kDegree;
constexpr double kCurveReaches = 3;

constexpr double kShortestSolved = 1e-3;  // In wavelengths: inside every solver's range.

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
  const double chi = 2 * angleAfterGain(design.inputAngle * kDegree, retardanceOf(design).gain);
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

// The design's retardance as its length changes, between two changes: a Chebyshev series through true solutions.
struct LengthCurve {
  double from;
  double to;
  std::vector<double> phases{};
  std::vector<double> gains{};  // Over the design's own.

  [[nodiscard]] Retardance at(double change) const {
    const double x = (2 * change - from - to) / (to - from);
    return {chebyshevValue(phases, x), chebyshevValue(gains, x)};
  }
};

Task<Result<LengthCurve>> lengthCurveOf(Design design, size_t lengthIndex, LengthCurve curve) {
  Stage& stage = design.stages.front();
  const double length = stage.values[lengthIndex];
  // An ideal phase is a straight line. Echoes ripple twice in a wavelength. Each point is a checked solution, so
  // their number has a cap.
  constexpr size_t kLeastDegree = 6;
  constexpr double kPointsPerRipple = 8;
  constexpr double kMostForRipples = 90;
  const double ripples = 2 * (curve.to - curve.from) / design.wavelength;
  const size_t degree = isFullWave(design)
                            ? kLeastDegree + static_cast<size_t>(std::min(kPointsPerRipple * ripples, kMostForRipples))
                            : 2;
  const Retardance nominal = retardanceOf(design);
  std::vector<Retardance> nodes;
  for (size_t node = 0; node <= degree; ++node) {
    const double x = std::cos(evenlySpaced(0, kPi, node, degree + 1));
    stage.values[lengthIndex] = length + std::lerp(curve.from, curve.to, (1 + x) / 2);
    const Result<Retardance> solved = co_await solveRetardance(design, stage, fields::Fidelity::checked);
    if (!solved) co_return solved.problem();
    nodes.push_back({solved->phase, solved->gain / nominal.gain});
  }
  size_t next = 0;
  curve.phases = chebyshevFit([&](double /*x*/) { return nodes[next++].phase; }, degree);
  next = 0;
  curve.gains = chebyshevFit([&](double /*x*/) { return nodes[next++].gain; }, degree);
  co_return curve;
}

// The one nearest to `guess` at which the phase is the target. Undefined where there is none.
double changeFor(const LengthCurve& curve, double target, double guess) {
  constexpr size_t kPlaces = 200;  // Twice the highest degree of the curve.
  constexpr double kNearRounding = 1e-13;
  const auto excessAt = [&](double change) { return curve.at(change).phase - target; };
  double nearest = kUndefined;
  for (size_t i = 1; i < kPlaces; ++i) {
    const double from = evenlySpaced(curve.from, curve.to, i - 1, kPlaces);
    const double to = evenlySpaced(curve.from, curve.to, i, kPlaces);
    if (excessAt(from) * excessAt(to) > 0) continue;
    const double root = findRoot(excessAt, from, to, kNearRounding * (to - from));
    if (!(std::abs(nearest - guess) < std::abs(root - guess))) nearest = root;
  }
  return nearest;
}

// The odd multiple of 90° that the design is nearest to, unless it names a lag of its own.
double targetOf(const Stage& stage, double nominal) {
  const double size = stage.lag != 90 ? stage.lag * kDegree : kPi * (std::floor(std::abs(nominal) / kPi) + 0.5);
  return std::copysign(size, nominal);
}

}  // namespace

Task<Result<Trim>> solveTrim(Design design, Measurement measurement) {
  const std::optional<size_t> lengthIndex = design.stages.front().type->indexOf("length");
  if (design.isCascade || !lengthIndex) co_return Problem{"section.type", "This section has no one length to trim."_t};
  const Result<Design> ready = co_await prepared(withScaledTolerances(design, 0), Effort::full);
  if (!ready) co_return ready.problem();
  const Stage& stage = ready->stages.front();
  const double length = stage.values[*lengthIndex];
  const double nominal = retardanceOf(*ready).phase;
  const double nominalSlope = matchedSlopeOf(stage, design.wavelength);
  if (!(std::abs(nominalSlope * std::max(length, design.wavelength)) > kRoundingLevel)) {
    co_return Problem{"section.type",
                      "Both polarizations travel alike here, so the length does not change the phase."_t};
  }
  const Result<Measured> measured = measuredOf(*ready, measurement);
  if (!measured) co_return measured.problem();

  const double phase = nominal + std::remainder(measured->psi - nominal, 2 * kPi);
  const double target = targetOf(stage, nominal);
  const Problem tooFar{
      measured->field,
      "The measured phase, {0}, is too far from the design's {1} to trim. Check its sign and the hand."_t(
          withUnit(phase / kDegree, Kind::angle), withUnit(nominal / kDegree, Kind::angle))};
  // The part's own cross-section is off by the same ratio as its phase.
  const double ratio = phase / nominal;
  const double guess = (target - phase) / (nominalSlope * ratio);
  if (length == 0 && ratio > kLeastRatio && guess <= 0) {
    co_return Problem{measured->field, "The tapers meet, so there is no uniform part to cut. Shorten them instead."_t};
  }
  if (!(ratio > kLeastRatio && length + guess > 0)) co_return tooFar;
  const double reach =
      std::max(kReachOverChange * std::abs(guess), std::abs(kLeastPhaseReach / (nominalSlope * ratio)));
  const double shortest = isFullWave(design) ? kShortestSolved * design.wavelength : 0;
  const Result<LengthCurve> curve = co_await lengthCurveOf(
      *ready, *lengthIndex,
      {std::max(guess - kCurveReaches * reach, shortest - length), guess + kCurveReaches * reach});
  if (!curve) co_return Problem{"section.type", curve.problem().message};
  const double change = changeFor(*curve, target / ratio, guess);
  if (std::isnan(change)) co_return tooFar;

  const auto axialRatioAfter = [&](const Retardance& retardance) {
    return axialRatioOf(ellipticity(retarded(linearWave(measured->chi / 2), retardance)));
  };
  const double gain = isIdeal(design, stage) ? 1 : curve->at(change).gain;
  Trim result{phase / kDegree, target / kDegree,         change,
              length + change, axialRatioAfter({phase}), axialRatioAfter({target, gain})};
  // The point of the trim itself is among them, at the tip of the curve.
  constexpr int kStepsEachWay = 30;
  for (int step = -kStepsEachWay; step <= kStepsEachWay; ++step) {
    const double x = change + std::max(reach, kReachOverChange * std::abs(change)) * step / kStepsEachWay;
    if (x < curve->from || x > curve->to) continue;
    result.axialRatios.push_back({x, axialRatioAfter({ratio * curve->at(x).phase, curve->at(x).gain})});
  }
  co_return result;
}

Result<Trim> trim(const Design& design, const Measurement& measurement) {
  return solveTrim(design, measurement).finish();
}

}  // namespace phasing

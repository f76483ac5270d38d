#include "core/statistics/paper.h"

#include <cmath>

#include "core/statistics/parts.h"

namespace phasing {
namespace {

struct Ellipse {
  double ellipticity;
  double tilt;
};

Ellipse ellipseAt(double angle, double phase) {
  const Stokes wave = retarded(linearWave(angle), {phase});
  return {ellipticity(wave), tiltOf(wave)};
}

// (8) and (9), with the ½ of the Taylor series.
Ellipse secondOrderMeans(double angle, double phase, const FirstOrder& sigmas) {
  constexpr double kStep = 1e-4;  // In radians. Near the fourth root of rounding, as suits a second difference.
  const Ellipse centre = ellipseAt(angle, phase);
  // The ellipticity has a crease at linear polarization, so its series there takes the nominal hand's side.
  const double side = std::sin(2 * angle) * std::sin(phase);
  Ellipse mean = centre;
  const auto add = [&](double movedAngle, double movedPhase, double sigma) {
    const Ellipse moved = ellipseAt(movedAngle, movedPhase);
    const double sign = side * std::sin(2 * movedAngle) * std::sin(movedPhase) < 0 ? -1 : 1;
    const double weight = square(sigma / kStep) / 2;
    mean.ellipticity += weight * (sign * moved.ellipticity - centre.ellipticity);
    mean.tilt += weight * std::remainder(moved.tilt - centre.tilt, kPi);
  };
  for (const double step : {-kStep, kStep}) {
    add(angle + step, phase, sigmas.angle);
    add(angle, phase + step, sigmas.phase);
  }
  if (centre.ellipticity < kRoundingLevel) mean.ellipticity = 0;
  return mean;
}

}  // namespace

std::optional<Normalized> normalizedOf(const Design& design) {
  const Stage& stage = design.stages.front();
  const std::optional<Cutoffs> cutoffs = stage.type->cutoffs(stage.values);
  const std::optional<size_t> length = stage.type->indexOf("length");
  if (design.isCascade || !stage.type->isHollow() || !cutoffs || !length) return std::nullopt;
  return Normalized{cutoffs->a / design.wavelength, cutoffs->b / design.wavelength,
                    stage.values[*length] / design.wavelength};
}

double optimalBeta(double alpha) { return std::sqrt((1 + alpha) / 2); }

double optimalZeta(double alpha) { return alpha / 4 * std::sqrt((alpha + 1) / (alpha - 1)); }

double singleModeBeta(double alpha) { return alpha / std::sqrt(square(alpha) - 1); }

double quarterWaveZeta(double alpha, double beta) {
  return 0.25 / (std::sqrt(1 - 1 / square(alpha)) - std::sqrt(1 - 1 / square(beta)));
}

FirstOrder firstOrderOf(const Design& design) {
  PartMaker maker(design);
  const auto angleOf = [](const Design& part) {
    return angleAfterGain(part.inputAngle * kDegree, retardanceOf(part).gain);
  };
  const double angle = angleOf(design);
  constexpr double kStep = 1e-5;  // In scores, for a forward difference: short, yet far above rounding.
  FirstOrder sigmas;
  for (size_t i = 0; i < maker.size(); ++i) {
    sigmas.phase = std::hypot(sigmas.phase, maker.phaseSlope(i));
    maker.moveAlong(i, kStep);
    sigmas.angle = std::hypot(sigmas.angle, (angleOf(maker.part()) - angle) / kStep);
    maker.moveAlong(i, 0);
  }
  return sigmas;
}

Classical classicalOf(const Design& design) {
  // The paper's errors have a mean of 0, so its nominal part is the middle one.
  if (isOffCentre(design)) return classicalOf(middleOf(design));
  Classical classical{kUndefined, kUndefined};
  if (design.isCascade) return classical;
  const FirstOrder sigmas = firstOrderOf(design);
  const Retardance retardance = retardanceOf(design);
  const double angle = angleAfterGain(design.inputAngle * kDegree, retardance.gain);
  // The ellipticity has no derivatives at a circle, so near one the paper's closed form replaces the series.
  constexpr double kNearCircular = 0.99;
  classical.isNearCircular = ellipseAt(angle, retardance.phase).ellipticity >= kNearCircular;
  const Ellipse mean = classical.isNearCircular
                           ? Ellipse{1 - 2 * square(sigmas.angle) - square(sigmas.phase), kUndefined}
                           : secondOrderMeans(angle, retardance.phase, sigmas);
  if (mean.ellipticity >= 0 && mean.ellipticity <= 1) classical.meanEllipticity = mean.ellipticity;
  classical.meanTilt = asTilt(mean.tilt) / kDegree;
  return classical;
}

}  // namespace phasing

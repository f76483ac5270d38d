// One stage turns a linear wave into (cos χ, sin χ cos ψ, sin χ sin ψ) in its own frame, where χ is twice the input
// angle after any gain. No error moves both χ and ψ, so all the statistics follow from their two laws.
#include <complex>

#include "core/math/additive_law.h"
#include "core/response/stage_response.h"
#include "core/statistics/angle_grid.h"
#include "core/statistics/angle_pair.h"
#include "core/statistics/parts.h"
#include "core/statistics/population.h"
#include "core/statistics/stage_fit.h"

namespace phasing {
namespace {

double amplitudeAngleOf(const Design& part, double gain) {
  return 2 * angleAfterGain((part.inputAngle - part.stages.front().angle) * kDegree, gain);
}

// The design with only the tolerances that move χ, and with only those that move ψ.
struct Split {
  Design amplitude;
  Design phase;
  bool gainVaries = false;
};

bool differ(double gain, double other) { return !(std::abs(gain - other) <= kRoundingLevel * other); }

Split splitOf(const Design& design, double gain) {
  Split split{design, design};
  PartMaker maker(design);
  for (size_t i = 0; i < maker.size(); ++i) {
    maker.setError(i, maker.sigma(i));
    const bool movesGain = differ(retardanceOf(maker.part()).gain, gain);
    maker.setError(i, 0);
    split.gainVaries |= movesGain;
    const bool movesAmplitude = movesGain || maker.tolerance(i).on == Tolerance::On::inputAngle;
    setLimit(movesAmplitude ? split.phase : split.amplitude, maker.tolerance(i), 0);
  }
  return split;
}

Effects effectsOf(const PartMaker& maker) {
  Effects shape = Effects::uniform;
  for (size_t i = 0; i < maker.size(); ++i) {
    if (!maker.law(i).isBounded()) return Effects::open;
    if (maker.law(i).distribution != Distribution::uniform) shape = Effects::bounded;
  }
  return shape;
}

// Whether a solved stage is matched and lossless. Its errors must be bounded, or lines would run off its surface.
bool isSolvedPhaseAlone(const Design& design) {
  return isSolved(design) && !hasEchoes(design) && design.mismatch.load == kInfinity &&
         design.conductivity == kInfinity && !solvesEveryPart(design) &&
         effectsOf(PartMaker(design)) != Effects::open && !differ(retardanceOf(design).gain, 1);
}

// Nothing where the law cannot be vouched for. A grid of lines resolves the corners that hard limits make for two
// independent errors, but for no others.
Task<std::optional<PartialLaw>> phaseLawOf(const Design& design, Effort effort) {
  constexpr size_t kMostBoundedForLines = 2;
  PartMaker maker(design);
  const bool hasCorners = effort == Effort::full && maker.size() > 1 && maker.isAnyBounded();
  // Those take thousands of values of the phase, which pays for a fit.
  std::optional<StageFit> fit;
  if (hasCorners) fit = co_await fitStage(maker, 0);
  const ScoreFunction phaseAt = [&](std::span<const double> scores) {
    const Design& part = maker.partAt(scores);
    return fit ? fit->phaseOf(maker) : retardanceOf(part).phase;
  };
  const bool needsLines = !hasCorners || (maker.size() <= kMostBoundedForLines && maker.areIndependent());
  if (fit && (effectsOf(maker) != Effects::open || !needsLines)) {
    const std::optional<Law> law = co_await additiveLawOf(phaseAt, maker.size(), effectsOf(maker));
    if (law) co_return PartialLaw{*law};
  }
  if (!needsLines) co_return std::nullopt;
  const PartialLaw law = co_await lawOf(phaseAt, maker.size(), maker.isAnyBounded(), effort);
  co_return law;
}

}  // namespace

bool isSeparable(const Design& design) {
  const Stage& stage = design.stages.front();
  if (design.stages.size() > 1 || stage.angleTolerance != 0 || !(isIdeal(design) || isSolvedPhaseAlone(design)))
    return false;
  // The wavelength moves a measured part's phase and its amplitude together.
  if (stage.measured && design.wavelengthTolerance > 0) return false;
  for (const Correlation& correlation : design.correlations) {
    for (const ErrorPlace place : correlation.of) {
      const bool isParameter =
          place.on == ErrorPlace::On::parameter && place.parameter < stage.type->parameters().size();
      if (place.on == ErrorPlace::On::inputAngle) return false;
      if (isParameter && stage.type->parameters()[place.parameter].kind == Kind::decibel) return false;
    }
  }
  PartMaker maker(design);
  return maker.size() > 0 && outputOf(maker.partAlong(0, 0)).wave.exists();
}

Task<Population> separablePopulation(const Design& design, const Nominal& nominal, Effort effort, Scope scope) {
  const double gain = retardanceOf(design).gain;
  const Split split = splitOf(design, gain);
  PartMaker amplitudeMaker(split.amplitude);
  const ScoreFunction amplitudeAt = [&](std::span<const double> scores) {
    const Design& part = amplitudeMaker.partAt(scores);
    return amplitudeAngleOf(part, split.gainVaries ? retardanceOf(part).gain : gain);
  };
  const PartialLaw wholeAmplitude =
      co_await lawOf(amplitudeAt, amplitudeMaker.size(), amplitudeMaker.isAnyBounded(), effort);
  const std::optional<PartialLaw> phaseLaw = co_await phaseLawOf(split.phase, effort);
  if (!phaseLaw) {
    const Population sampled = co_await sampledPopulation(design, nominal, effort, scope);
    co_return sampled;
  }
  const PartialLaw& wholePhase = *phaseLaw;
  const Law amplitude = co_await wrapped(wholeAmplitude.law);
  const Law phase = co_await wrapped(wholePhase.law);
  co_yield Pause{};

  Population population{.lost = wholePhase.undefined, .failing = 1, .leastShare = 1e-8};
  const AnglePair pair(amplitude, phase);
  const double leastEllipticity = ellipticityAt(design.axialRatioLimit);
  const bool varies = amplitude.varies() || phase.varies();
  if (!varies) {
    population.failing = passes(nominal.wave, nominal.hand, leastEllipticity) ? 0 : 1;
  } else if (nominal.hand != Hand::linear) {
    population.failing = pair.shareFailing(leastEllipticity, nominal.hand, effort == Effort::full ? 1e-4 : 0.01);
    if (scope >= Scope::percentiles) population.wrongHand = pair.shareFailing(0, nominal.hand, 0.01);
  }
  if (scope == Scope::yield) co_return population;

  Moments phaseMoments(wholePhase.law.valueAt(0));
  for (const AngleNode& node : nodesOf(wholePhase.law, kUndefined, effort)) phaseMoments.add(node.angle, node.weight);
  population.phase = phaseMoments.spread();

  const std::vector<AngleNode> rows = nodesOf(amplitude, tipWidthFrom(phase), effort);
  const std::vector<AngleNode> columns = nodesOf(phase, tipWidthFrom(amplitude), effort);
  EllipseSums sums{Moments(nominal.ellipticity)};
  for (size_t i = 0; i < rows.size(); ++i) {
    if (i % 32 == 0) co_yield Pause{};
    addRow(sums, rows[i], columns);
  }
  const double frame = design.stages.front().angle * kDegree;
  population.ellipticity = sums.ellipticity.spread();
  population.axis2 = sums.axis2 * std::polar(1.0, 2 * frame);
  population.axis4 = sums.axis4 * std::polar(1.0, 4 * frame);
  population.shareBelow = [pair](double ellipticity, double tolerance) {
    return pair.shareFailing(ellipticity, Hand::linear, tolerance);
  };
  co_yield Pause{};
  if (scope == Scope::everything && varies) {
    population.tilts = tiltsOf(amplitude, phase, frame, effort == Effort::full ? 48 : 24);
  }
  co_return population;
}

}  // namespace phasing

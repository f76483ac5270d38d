#include "core/response/stage_response.h"

#include <algorithm>
#include <cmath>

#include "core/response/surface.h"

namespace phasing {
namespace {

// A polynomial goes on past cutoff, where the part does not.
bool propagates(const Stage& stage, double wavelength) {
  const std::optional<Cutoffs> cutoffs = stage.type->cutoffs(stage.values);
  return !cutoffs || std::min(cutoffs->a, cutoffs->b) > wavelength;
}

const Surface* surfaceOf(const Design& part, const Stage& stage, double wavelength) {
  if (!stage.prepared.surfaces) return nullptr;
  const Surface& surface = stage.prepared.surfaces->nearest(wavelength);
  return surface.centre.type == stage.type && surface.centre.conditions.conductivity == part.conductivity ? &surface
                                                                                                          : nullptr;
}

Scattering fullWaveOf(const Design& part, const Stage& stage, double wavelength) {
  if (!propagates(stage, wavelength)) return noWave();
  if (const Surface* surface = surfaceOf(part, stage, wavelength)) {
    if (const auto fitted = surface->scatteringAt({stage.values, stage.lists, wavelength})) return *fitted;
  }
  const Result<Scattering> solved = solveOnce(specimenOf(part, stage, wavelength), fields::Fidelity::checked).finish();
  return solved ? *solved : noWave();
}

Scattering followedBy(const Scattering& part, const Propagation& line) {
  const auto extended = [](const TwoPort& port, Complex exponent) {
    const Complex pass = std::exp(-exponent);
    return TwoPort{port.s11, port.s21 * pass, port.s22 * pass * pass};
  };
  return {extended(part.x, line.x), extended(part.y, line.y), part.lag + (line.y - line.x).imag()};
}

Scattering withGap(const Scattering& scattering, const Design& part, const Stage& stage, double wavelength) {
  if (stage.gap <= 0) return scattering;
  const auto [x, y] = stage.type->alongFeed(stage.values, {wavelength, part.conductivity});
  return followedBy(scattering, {stage.gap * x, stage.gap * y});
}

}  // namespace

Retardance retardanceOf(const Design& part, const Stage& stage, double wavelength) {
  if (isIdeal(part, stage)) return stage.type->retardance(stage.values, wavelength);
  const Surface* surface = surfaceOf(part, stage, wavelength);
  if (surface != nullptr && stage.gap == 0 && isFullWave(part, stage) && propagates(stage, wavelength)) {
    if (const auto fitted = surface->retardanceAt({stage.values, stage.lists, wavelength})) return *fitted;
  }
  return retardanceIn(scatteringOf(part, stage, wavelength));
}

Scattering scatteringOf(const Design& part, const Stage& stage, double wavelength) {
  return withGap(isFullWave(part, stage)
                     ? fullWaveOf(part, stage, wavelength)
                     : followedBy({}, stage.type->matched(stage.values, {wavelength, part.conductivity})),
                 part, stage, wavelength);
}

Task<Result<Retardance>> solveRetardance(const Design& part, const Stage& stage, fields::Fidelity fidelity) {
  if (!isFullWave(part, stage)) co_return retardanceOf(part, stage, part.wavelength);
  const Specimen specimen = specimenOf(part, stage, part.wavelength);
  // A search's many coarse solutions would crowd out the ones that are worth keeping.
  fields::Solve solve =
      fidelity == fields::Fidelity::checked ? solveOnce(specimen, fidelity) : specimen.solve(fidelity);
  const Result<Scattering> solved = co_await solve;
  co_yield Pause{};
  if (!solved) co_return solved.problem();
  co_return retardanceIn(withGap(*solved, part, stage, part.wavelength));
}

FourPort fourPortOf(const Design& part, double wavelength) {
  FourPort whole;
  for (const Stage& stage : part.stages) {
    const FourPort next = fourPortOf(scatteringOf(part, stage, wavelength), stage.angle * kDegree);
    whole = &stage == part.stages.data() ? next : star(whole, next);
  }
  return whole;
}

bool solvesEveryPart(const Design& design) {
  for (const Stage& stage : design.stages) {
    if (!stage.prepared.surfaces) continue;
    for (const auto& surface : stage.prepared.surfaces->byWavelength) {
      if (!surface->polynomial) return true;
    }
  }
  return false;
}

}  // namespace phasing

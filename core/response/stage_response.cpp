#include "core/response/stage_response.h"

#include <algorithm>
#include <cmath>

#include "core/response/surface.h"

namespace phasing {
namespace {

const Surface* surfaceOf(const Design& part, const Stage& stage, double wavelength) {
  if (!stage.prepared.surfaces) return nullptr;
  const Surface& surface = stage.prepared.surfaces->nearest(wavelength);
  const Specimen& centre = surface.centre;
  const bool isOfThis = centre.type == stage.type && centre.conditions.conductivity == part.conductivity &&
                        centre.hasEnds == isFullWave(part, stage);
  return isOfThis ? &surface : nullptr;
}

// A polynomial goes on past cutoff, where the part does not.
bool holdsFor(const Surface* surface, const Stage& stage, double wavelength) {
  return surface != nullptr && (surface->isClearOfCutoff || marginToCutoff(*stage.type, stage.values, wavelength) > 0);
}

Scattering solvedOf(const Design& part, const Stage& stage, double wavelength) {
  if (const Surface* surface = surfaceOf(part, stage, wavelength); holdsFor(surface, stage, wavelength)) {
    if (const auto fitted = surface->scatteringAt({stage.values, stage.lists, wavelength})) return *fitted;
  }
  if (!(marginToCutoff(*stage.type, stage.values, wavelength) > 0)) return noWave();
  const Result<Scattering> solved = solveOnce(specimenOf(part, stage, wavelength), fields::Fidelity::checked).finish();
  return solved ? *solved : noWave();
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
  if (stage.gap == 0 && holdsFor(surface, stage, wavelength)) {
    if (const auto fitted = surface->retardanceAt({stage.values, stage.lists, wavelength})) return *fitted;
  }
  return retardanceIn(scatteringOf(part, stage, wavelength));
}

Scattering scatteringOf(const Design& part, const Stage& stage, double wavelength) {
  return withGap(isSolved(part, stage)
                     ? solvedOf(part, stage, wavelength)
                     : followedBy({}, stage.type->matched(stage.values, {wavelength, part.conductivity})),
                 part, stage, wavelength);
}

Task<Result<Retardance>> solveRetardance(const Design& part, const Stage& stage, fields::Fidelity fidelity) {
  if (!isSolved(part, stage)) co_return retardanceOf(part, stage, part.wavelength);
  const Specimen specimen = specimenOf(part, stage, part.wavelength);
  // A search's many coarse solutions would crowd out the ones that are worth keeping.
  fields::Solve solve =
      fidelity == fields::Fidelity::checked ? solveOnce(specimen, fidelity) : specimen.solve(fidelity);
  const Result<Scattering> solved = co_await solve;
  co_yield Pause{};
  if (!solved) co_return solved.problem();
  co_return retardanceIn(withGap(*solved, part, stage, part.wavelength));
}

FourPort fourPortOf(const Design& part, const Stage& stage, double wavelength, const Scattering& scattering) {
  if (!stage.type->isNetwork()) return fourPortOf(scattering, stage.angle * kDegree);
  const FourPort own = turned(stage.type->network(stage.values, wavelength), stage.angle * kDegree);
  return stage.gap > 0 ? star(own, fourPortOf(withGap({}, part, stage, wavelength), 0)) : own;
}

FourPort fourPortOf(const Design& part, double wavelength) {
  FourPort whole;
  for (const Stage& stage : part.stages) {
    const FourPort next = fourPortOf(part, stage, wavelength, scatteringOf(part, stage, wavelength));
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

Task<bool> solveAhead(const Design& part, double wavelength) {
  bool hasSolved = false;
  for (const Stage& stage : part.stages) {
    const Surface* surface = surfaceOf(part, stage, wavelength);
    if (!holdsFor(surface, stage, wavelength) || surface->polynomial) continue;
    [[maybe_unused]] const auto remembered = co_await solvePart(specimenOf(part, stage, wavelength), surface->fidelity);
    co_yield Pause{};
    hasSolved = true;
  }
  co_return hasSolved;
}

}  // namespace phasing

#include "core/fields/shaped_guide.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/base/format.h"
#include "core/fields/refinement.h"
#include "core/fields/shaped_passage.h"
#include "core/fields/shaped_uniform.h"

namespace phasing::fields {
namespace {

// Each rung has at most about half the error of the last, so the finer of two is wrong by no more than they differ.
// These leave a margin on the 0.1° and the 0.3° that are promised.
constexpr double kSquareAgreement = 0.08 * kDegree;
constexpr double kTaperAgreement = 0.25 * kDegree;

// S21 is a difference of two reflections, so the phase of a weaker wave would be rounding.
constexpr double kLeastTransmission = 1e-5;

// Of ∫ β dz along a taper, which only has to choose the turn.
constexpr size_t kPhasePoints = 3;

// Beyond the degree at which a polynomial only begins to follow a wave.
constexpr double kSpareDegrees = 2;

struct Slicing {
  size_t degree;
  double leastSlices;
  double slicePhase;  // The most that the wave turns in a slice of the mean length.
};

constexpr std::array<Slicing, ShapedMesh::kMostRungs> kSlicings = {
    {{3, 3, 1.8}, {3, 4, 1.4}, {4, 4, 1.8}, {4, 5, 1.5}, {4, 7, 1.2}}};

// The slices at the ends of a taper, where the walls have corners, are shorter than the mean by this share.
constexpr double kEndGrading = 0.5;

// As a share of a whole slice. A thinner one would add only rounding.
constexpr double kThinnestSlice = 1e-3;

// The count is not whole: a new slice grows from nothing in the middle, so that the answer has no steps.
std::vector<ShapedSlice> slicesOf(double taper, double phase, const Slicing& slicing) {
  std::vector<ShapedSlice> slices;
  if (taper == 0) return slices;
  const double count = std::max(slicing.leastSlices, phase / slicing.slicePhase);
  const auto whole = static_cast<size_t>(count);
  double done = 0;
  double from = 0;
  for (size_t i = 0; i <= whole; ++i) {
    const double step = i == whole / 2 ? count - whole : 1;
    done += step;
    if (step < kThinnestSlice) continue;
    const double to = done / count - kEndGrading * std::sin(2 * kPi * done / count) / (2 * kPi);
    slices.push_back({from, to, taper * (to - from), slicing.degree});
    from = to;
  }
  return slices;
}

// ∫ β dz along one taper.
Task<double> taperPhase(ShapedWave wave, double taper) {
  const QuadratureRule rule = gaussLegendre(kPhasePoints);
  double phase = 0;
  for (const QuadratureNode& node : rule) {
    const double beta = co_await phaseConstant(wave, node.at);
    phase += taper * node.weight * beta;
  }
  co_return phase;
}

// −arg S21, on the turn nearest to the estimate.
double delayOf(const TwoPort& port, double estimate) {
  return estimate - std::remainder(std::arg(port.s21) + estimate, 2 * kPi);
}

Task<Scattering> solveRung(ShapedGuide guide, double wavenumber, std::array<double, 2> taperPhases, size_t rung) {
  const ShapedMesh mesh(guide, rung);
  const double phase = std::max(std::max(taperPhases[0], taperPhases[1]), wavenumber * guide.taper);
  Scattering scattering;
  for (size_t axis = 0; axis < 2; ++axis) {
    const ShapedWave wave = {&mesh, wavenumber, axis == 1};
    const double beta = co_await phaseConstant(wave, 1);
    const TwoPort port = co_await solvePassage(wave, guide, slicesOf(guide.taper, phase, kSlicings[rung]));
    (wave.alongY ? scattering.y : scattering.x) = port;
    scattering.lag = delayOf(port, beta * guide.length + 2 * taperPhases[axis]) - scattering.lag;
  }
  co_return scattering;
}

// Two grids that both miss one of a card's modes may agree, and both be wrong. No mode turns by more than the slowest
// one's β·halfHeight up the card, and polynomials follow a wave from π degrees per wavelength on.
size_t firstTrustedRung(const ShapedGuide& guide, double beta) {
  // The coarsest grid is too rough to vouch for the next.
  size_t rung = 1;
  for (; rung < ShapedMesh::rungsOf(guide); ++rung) {
    const ShapedMesh mesh(guide, rung);
    if (mesh.rows().starts[mesh.rows().edge] >= kSpareDegrees + beta * guide.middle.halfHeight / 2) break;
  }
  return rung;
}

bool passes(const Scattering& scattering) {
  return std::abs(scattering.x.s21) > kLeastTransmission && std::abs(scattering.y.s21) > kLeastTransmission &&
         std::isfinite(scattering.lag);
}

Problem crowded(const ShapedGuide& guide) {
  return {"permittivity",
          "At {0}, this card guides more modes than the full-wave model can follow. Use a thinner card "
          "or a lower permittivity."_t(significant(guide.middle.insert.permittivity))};
}

}  // namespace

Solve solveShaped(ShapedGuide guide, Conditions conditions, Fidelity fidelity) {
  if (auto problem = checkRange(guide, conditions.wavelength)) co_return *problem;
  const double wavenumber = 2 * kPi / conditions.wavelength;
  const ShapedMesh coarsest(guide, 0);
  std::array<double, 2> taperPhases = {};
  for (size_t axis = 0; axis < 2 && guide.taper > 0; ++axis) {
    const ShapedWave wave = {&coarsest, wavenumber, axis == 1};
    taperPhases[axis] = co_await taperPhase(wave, guide.taper);
  }

  const double limit = guide.taper > 0 ? kTaperAgreement : kSquareAgreement;
  size_t first = 0;
  if (fidelity == Fidelity::checked) {
    const ShapedWave wave = {&coarsest, wavenumber, true};
    const double beta = co_await phaseConstant(wave, 1);
    first = firstTrustedRung(guide, beta);
    if (first + 2 > ShapedMesh::rungsOf(guide)) co_return crowded(guide);
  }
  Scattering last;
  double change = kInfinity;
  for (size_t rung = first; rung < ShapedMesh::rungsOf(guide); ++rung) {
    const Scattering now = co_await solveRung(guide, wavenumber, taperPhases, rung);
    if (!passes(now)) co_return blocked();
    if (rung > first) change = difference(last, now);
    if (fidelity == Fidelity::coarse || change <= limit) co_return now;
    last = now;
  }
  co_return unsettled(change, limit);
}

}  // namespace phasing::fields

#include "core/fields/matched_guide.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

#include "core/base/format.h"
#include "core/base/recent.h"
#include "core/fields/shaped_basis.h"
#include "core/fields/shaped_uniform.h"
#include "core/fields/wall_loss.h"

namespace phasing::fields {
namespace {

using Kind = ShapedMesh::Kind;
using Ladder = std::span<const ShapedLayout>;

// Each rung has at most about a third of the error of the last.
constexpr ShapedLayout kMatchedCard[] = {
    {3, 52, 3, 0}, {4, 63, 52, 0}, {52, 743, 63, 0}, {642, 8542, 742, 0}, {8543, 96543, 9543, 0}};
constexpr ShapedLayout kMatchedCutCard[] = {
    {2, 42, 3, 3}, {2, 52, 42, 42}, {32, 532, 532, 532}, {432, 7432, 6432, 6432}};
constexpr ShapedLayout kMatchedRidge[] = {
    {32, 432, 432, 32}, {432, 5432, 5432, 432}, {5432, 65432, 65432, 5432}, {65432, 765432, 765432, 65432}};
constexpr ShapedLayout kMatchedFlat[] = {{4, 0, 42, 0}, {53, 0, 643, 0}};

// Of the lag, between two rungs. A wedge aims for the card's, and at its last rung may make do with the taper's.
constexpr double kCardAgreement = 0.005 / 90;
constexpr double kRidgeAgreement = 0.03 / 90;
constexpr double kTaperAgreementShare = 0.03 / 30;

// As a share of k: a lag of 0.002° in a hundred wavelengths.
constexpr double kNegligibleRate = 5e-8;

// Below this, the second order of the loss moves a lag of 90° by less than 0.0001°.
constexpr double kSlightLossTangent = 1e-3;

Ladder ladderOf(Kind kind) {
  if (kind == Kind::card) return kMatchedCard;
  if (kind == Kind::flat) return kMatchedFlat;
  return kind == Kind::ridge ? Ladder(kMatchedRidge) : Ladder(kMatchedCutCard);
}

// With no dielectric the scalar field says all, for a tenth of the work.
SectionGrid::Field fieldFor(const ShapedMesh& mesh) {
  return mesh.isMetal() ? SectionGrid::Field::scalar : SectionGrid::Field::vector;
}

// For a millimetre, by polarization: x and then y.
struct Rates {
  std::array<Complex, 2> gammas{};  // With perfect walls.
  std::array<double, 2> wallLosses{};

  [[nodiscard]] double lag() const { return (gammas[1] - gammas[0]).imag(); }

  void add(const Rates& other, double weight) {
    for (size_t axis = 0; axis < 2; ++axis) {
      gammas[axis] += weight * other.gammas[axis];
      wallLosses[axis] += weight * other.wallLosses[axis];
    }
  }
};

// Closed forms: Hz is a sine in a rectangle, and J1(kc·r)·cos θ in a circle.
double emptyWallLoss(const CrossSection& empty, double wavenumber, bool alongY) {
  const double cutoff = feedCutoffs(empty, alongY)[0];
  const double across = alongY ? empty.halfWidth : empty.halfHeight;
  const double along = alongY ? empty.halfHeight : empty.halfWidth;
  const double transverse = 2 / (across * (square(cutoff * across) - 1));
  const WallIntegrals integrals = empty.wall == CrossSection::Wall::ellipse
                                      ? WallIntegrals{transverse * square(cutoff * across), transverse}
                                      : WallIntegrals{2 / across + 1 / along, 1 / along};
  return wallLoss(integrals, 2 * kPi / cutoff, 2 * kPi / wavenumber);
}

void addPolarization(Rates& rates, const SectionGrid& grid, const CrossSection& empty, double wavenumber, size_t axis) {
  constexpr double kMargin = 0.02;  // Of a guess, as a share of k².
  constexpr double kMostFill = 3;   // A thin card holds less than this many times its share of the width in energy.
  const Complex permittivity = grid.mesh().permittivity();
  const double kSquared = square(wavenumber);
  const double exact = kSquared - square(feedCutoffs(empty, axis == 1)[0]);
  const double rise = kMostFill * grid.map().side / grid.map().halfWidth * (permittivity.real() - 1);
  const auto modeWith = [&](double epsilon, double guess) {
    return fundamentalMode(grid, {wavenumber, epsilon, axis == 1}, guess + kMargin * kSquared);
  };
  const SectionMode mode = modeWith(permittivity.real(), exact + rise * kSquared);
  const double loss = -permittivity.imag();
  Complex betaSquared(mode.betaSquared, -loss * mode.perPermittivity);
  double wallLoss = wallLossOf(grid, mode, wavenumber);
  if (!grid.mesh().isMetal()) {
    const SectionMode unloaded = permittivity == 1.0 ? mode : modeWith(1, exact);
    betaSquared += exact - unloaded.betaSquared;
    const double wallError = wallLossOf(grid, unloaded, wavenumber) / emptyWallLoss(empty, wavenumber, axis == 1);
    if (wallError > 0) wallLoss /= wallError;
  }
  if (loss > kSlightLossTangent * permittivity.real()) {
    const SectionMode denser = modeWith(permittivity.real() + loss, mode.betaSquared + loss * kSquared);
    betaSquared -= loss / 2 * (denser.perPermittivity - mode.perPermittivity);
  }
  const bool propagates = betaSquared.real() > 0 && mode.betaSquared > 0;
  rates.gammas[axis] = propagates ? Complex(0, 1) * std::sqrt(betaSquared) : Complex(kUndefined, kUndefined);
  rates.wallLosses[axis] = propagates ? wallLoss : kUndefined;
}

// A mean along the taper, by a Gauss rule on each of some equal pieces.
Task<Rates> meanRatesOf(ShapedGuide guide, double wavenumber, size_t rung, size_t points, size_t pieces = 1) {
  const ShapedMesh mesh(guide, ladderOf(ShapedMesh::kindOf(guide))[rung]);
  Rates mean;
  for (size_t i = 0; i < points * pieces; ++i) {
    const size_t piece = i / points;
    const QuadratureNode node = ruleOf(points)[i % points];
    const SectionGrid grid(mesh, (piece + node.at) / pieces, fieldFor(mesh));
    Rates here;
    for (size_t axis = 0; axis < 2; ++axis) {
      co_yield Pause{};
      addPolarization(here, grid, guide.mouth, wavenumber, axis);
    }
    mean.add(here, node.weight / pieces);
  }
  co_return mean;
}

// The mean along a taper, or else the uniform part's. β may turn sharply along a taper, where one mode gives way to
// another, but the coarse grid's error does not. So the coarse grid takes many points, and its correction few.
Task<Rates> ratesOf(ShapedGuide guide, double wavenumber, size_t rung) {
  constexpr size_t kPoints = 4;
  const size_t points = guide.taper == 0 ? 1 : rung == 0 ? kPoints : 2 + rung;
  Rates mean = co_await meanRatesOf(guide, wavenumber, rung, points);
  if (guide.taper == 0 || rung == 0) co_return mean;
  const Rates few = co_await meanRatesOf(guide, wavenumber, 0, points);
  const Rates many = co_await meanRatesOf(guide, wavenumber, 0, kPoints, size_t{1} << rung);
  mean.add(few, -1);
  mean.add(many, 1);
  co_return mean;
}

// The rates depend on no length along the guide, so a search for one solves nothing again.
std::vector<double> keyOf(const ShapedGuide& guide, double wavenumber, Fidelity fidelity) {
  const Insert& insert = guide.middle.insert;
  const bool isTaper = guide.taper > 0;
  return {wavenumber,
          static_cast<double>(fidelity),
          static_cast<double>(guide.middle.wall),
          isTaper ? static_cast<double>(ShapedMesh::kindOf(guide)) : -1.0,
          guide.middle.halfWidth,
          guide.middle.halfHeight,
          insert.halfWidth,
          insert.from,
          insert.permittivity,
          insert.lossTangent,
          insert.isMetal ? 1.0 : 0.0};
}

Problem unsettledBy(double share) {
  return {"",
          "The modes of this cross-section do not settle: the last two passes differ by {0} of the lag. "
          "Use a thinner card or a lower permittivity, or move away from cutoff."_t(significant(share, 2))};
}

Task<Result<Rates>> settledRatesOf(ShapedGuide guide, double wavenumber, Fidelity fidelity) {
  thread_local Recent<std::vector<double>, Rates> known;
  const std::vector<double> key = keyOf(guide, wavenumber, fidelity);
  if (const std::optional<Rates> rates = known.find(key)) co_return *rates;
  const Kind kind = ShapedMesh::kindOf(guide);
  const double agreement = guide.taper > 0       ? kTaperAgreementShare
                           : kind == Kind::ridge ? kRidgeAgreement
                                                 : kCardAgreement;
  double last = kInfinity;
  double change = kInfinity;
  for (size_t rung = 0; rung < ladderOf(kind).size(); ++rung) {
    const Rates rates = co_await ratesOf(guide, wavenumber, rung);
    change = std::abs(rates.lag() - last);
    last = rates.lag();
    // The coarsest grid is too rough to vouch for the next.
    const double allowed = kind == Kind::card && rung + 1 < ladderOf(kind).size() ? kCardAgreement : agreement;
    const bool hasSettled = rung > 1 && !(change > allowed * std::abs(last) + kNegligibleRate * wavenumber);
    if (fidelity == Fidelity::checked && !hasSettled) continue;
    known.keep(key, rates);
    co_return rates;
  }
  co_return unsettledBy(change / std::abs(last));
}

}  // namespace

Task<Result<Exponents>> solveMatched(ShapedGuide guide, Conditions conditions, Fidelity fidelity) {
  const Insert& insert = guide.middle.insert;
  // The grid would keep a sliver of it.
  if (insert.isMetal && (insert.from >= guide.middle.halfHeight)) guide.middle.insert = guide.mouth.insert = {};
  const double wavenumber = 2 * kPi / conditions.wavelength;
  const std::array lengths = {guide.length, 2 * guide.taper};
  Rates total;
  for (size_t part = 0; part < (lengths[1] > 0 ? 2 : 1); ++part) {
    guide.taper = static_cast<double>(part);
    const Result<Rates> rates = co_await settledRatesOf(guide, wavenumber, fidelity);
    if (!rates) co_return rates.problem();
    total.add(*rates, lengths[part]);
  }
  const Complex impedance = relativeSurfaceImpedance(conditions);
  co_return Exponents{total.gammas[0] + impedance * total.wallLosses[0],
                      total.gammas[1] + impedance * total.wallLosses[1]};
}

Exponents alongEmpty(const CrossSection& empty, Conditions conditions) {
  const double wavenumber = 2 * kPi / conditions.wavelength;
  const auto gammaOf = [&](bool alongY) {
    return Complex(0, std::sqrt(square(wavenumber) - square(feedCutoffs(empty, alongY)[0]))) +
           relativeSurfaceImpedance(conditions) * emptyWallLoss(empty, wavenumber, alongY);
  };
  return {gammaOf(false), gammaOf(true)};
}

SectionGrid gridOf(const CrossSection& section, SectionGrid::Field field, Fidelity fidelity) {
  const ShapedGuide guide{section, section, 0, 0};
  return {ShapedMesh(guide, ladderOf(ShapedMesh::kindOf(guide))[fidelity == Fidelity::checked ? 1 : 0]), 1, field};
}

}  // namespace phasing::fields

#include "core/fields/tapers.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "core/fields/refinement.h"
#include "core/fields/taper_wave.h"

namespace phasing::fields {
namespace {

constexpr size_t kRungs = 4;
using TaperLadder = std::array<TaperResolution, kRungs>;

// Most of the error comes from the corners, and falls as the degree to the power 8/3. The first rung is the coarse one.
constexpr TaperLadder kTaperLadder = {
    {{4, 5, 2, 3, 2, 16}, {6, 7, 3, 4, 2.5, 40}, {10, 9, 4, 5, 3, 64}, {14, 13, 5, 5, 2.5, 96}}};

// Where the walls slope less than this the corners hardly matter, and the error is that of the phase along the way.
// It calls for low degrees across the guide and high ones along it.
constexpr double kGentleSlope = 0.05;
constexpr TaperLadder kGentleLadder = {
    {{4, 3, 1, 5, 3.5, 16}, {6, 5, 2, 5, 3, 16}, {8, 7, 2, 6, 3, 24}, {10, 9, 3, 6, 2.5, 32}}};

// Where they slope more than this the taper is nearly a step. One low element spans it, and the work goes across it.
// The degrees rise by √2 or more at each rung, since at a knife edge the error falls only as their square.
constexpr double kSharpSlope = 8;
constexpr TaperLadder kSharpLadder = {
    {{6, 7, 2, 2, 2, 24, 1}, {10, 11, 3, 2, 2, 48, 1}, {14, 15, 4, 3, 2, 80, 1}, {20, 21, 4, 3, 2, 128, 1}}};

// Each rung has at most about half the error of the last, so the finer of two is wrong by no more than they differ.
// This leaves a margin of two on the 0.3° that is promised.
constexpr double kLadderAgreement = 0.15 * kDegree;

// In wavelengths. The work grows as the length of the taper.
constexpr double kLongestMiddle = 1e4;
constexpr double kLongestTaper = 30;

// S21 is a difference of two reflections, so the phase of a weaker wave would be rounding.
constexpr double kLeastThroughTapers = 1e-6;

// The coarse solution keeps to one ladder, since a change of ladder would be a jump.
const TaperLadder& ladderFor(const TaperedGuide& guide, Fidelity fidelity) {
  if (fidelity == Fidelity::coarse) return kTaperLadder;
  const double rise = std::max(std::abs(guide.a - guide.feed), std::abs(guide.b - guide.feed)) / 2;
  if (rise <= kGentleSlope * guide.taper) return kGentleLadder;
  return rise >= kSharpSlope * guide.taper ? kSharpLadder : kTaperLadder;
}

}  // namespace

std::optional<Problem> checkRange(const TaperedGuide& guide, double wavelength) {
  if (auto problem = checkSize("wavelength", wavelength, kShortestWave, kLongestWave, "a nanometre to a kilometre"_t)) {
    return problem;
  }
  if (auto problem = checkSide("a", guide.a, wavelength)) return problem;
  if (auto problem = checkSide("b", guide.b, wavelength)) return problem;
  if (auto problem = checkSide("feed", guide.feed, wavelength)) return problem;
  if (auto problem = checkSize("taper", guide.taper, 0, kLongestTaper * wavelength, "up to 30 wavelengths"_t)) {
    return problem;
  }
  return checkSize("length", guide.length, 0, kLongestMiddle * wavelength, "up to 10000 wavelengths"_t);
}

struct TaperPair::State {
  TaperedGuide guide;
  Conditions conditions;
  Fidelity fidelity;
  std::array<std::array<std::optional<TaperWave>, 2>, kRungs> waves;  // For E along x and along y.
};

TaperPair::TaperPair(TaperedGuide guide, Conditions conditions, Fidelity fidelity)
    : state_(std::make_shared<State>(State{guide, conditions, fidelity})) {}

Solve TaperPair::withLength(double length) const { return solve(state_, length); }

// NOLINTNEXTLINE(performance-unnecessary-value-param): the task outlives the call.
Solve TaperPair::solve(std::shared_ptr<State> state, double length) {
  TaperedGuide guide = state->guide;
  guide.length = length;
  if (auto problem = checkRange(guide, state->conditions.wavelength)) co_return *problem;
  if (auto problem = checkWalls(state->conditions)) co_return *problem;

  const TaperLadder& ladder = ladderFor(guide, state->fidelity);
  const std::array<TaperWave::Sizes, 2> sizes = {
      {{guide.feed, guide.b, guide.a, guide.taper}, {guide.feed, guide.a, guide.b, guide.taper}}};
  Scattering last;
  double change = kInfinity;
  for (size_t rung = 0; rung < kRungs; ++rung) {
    std::array<TaperWave::Response, 2> responses = {};
    for (size_t axis = 0; axis < 2; ++axis) {
      std::optional<TaperWave>& wave = state->waves[rung][axis];
      if (!wave) {
        TaperWave solved = co_await TaperWave::solve(sizes[axis], state->conditions, ladder[rung]);
        if (!wave) wave.emplace(std::move(solved));  // Another task may have got there first.
      }
      responses[axis] = co_await wave->at(length);
    }
    const Scattering now = {responses[0].twoPort, responses[1].twoPort, responses[1].delay - responses[0].delay};
    if (!(std::abs(now.x.s21) > kLeastThroughTapers && std::abs(now.y.s21) > kLeastThroughTapers)) {
      co_return blocked();
    }
    if (rung > 0) change = difference(last, now);
    if (state->fidelity == Fidelity::coarse || change <= kLadderAgreement) co_return now;
    last = now;
  }
  co_return unsettled(change, kLadderAgreement);
}

Solve solveTapers(TaperedGuide guide, Conditions conditions, Fidelity fidelity) {
  return TaperPair(guide, conditions, fidelity).withLength(guide.length);
}

}  // namespace phasing::fields

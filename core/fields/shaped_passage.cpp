#include "core/fields/shaped_passage.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "core/fields/shaped_uniform.h"

namespace phasing::fields {
namespace {

// In radians of free space. A shorter middle would lose more to rounding than this adds to the phase.
constexpr double kLeastHalfLength = 2e-5;

// The near face, the far face and the terminal, from a front of the near face and the terminal.
ShapedMatrix joined(const ShapedMatrix& front, const ShapedMatrix& slice) {
  ShapedMatrix whole(slice.size() + 1);
  whole.add(1, slice);
  std::vector<size_t> places(front.size());
  std::iota(places.begin(), places.end(), 0);
  places.back() = slice.size();
  whole.scatter(front, places);
  return whole;
}

// The aperture that the two faces share, and the terminal. What only one of them has is the metal of a square end.
ShapedMatrix closed(const ShapedFront& front, const ShapedMiddle& middle, size_t mirror) {
  std::vector<size_t> frontPlaces(front.unknowns.size(), ShapedMatrix::kNowhere);
  std::vector<size_t> middlePlaces(middle.unknowns.size(), ShapedMatrix::kNowhere);
  size_t shared = 0;
  size_t j = 0;
  for (size_t i = 0; i < frontPlaces.size(); ++i) {
    while (j < middlePlaces.size() && middle.unknowns[j] < front.unknowns[i]) ++j;
    if (j < middlePlaces.size() && middle.unknowns[j] == front.unknowns[i]) frontPlaces[i] = middlePlaces[j] = shared++;
  }
  frontPlaces.push_back(shared);
  ShapedMatrix whole(shared + 1);
  whole.scatter(front.matrix, frontPlaces);
  whole.scatter(middle.loads[mirror], middlePlaces);
  return whole;
}

// `impedance` is the terminal's with the feed's own load, which is exchanged here for that of an endless guide.
Complex reflection(const ShapedFeed& feed, Complex impedance) {
  const Complex gamma = {0, feed.beta};
  return 2.0 * gamma * impedance / (1.0 + (gamma - feed.load) * impedance) - 1.0;
}

}  // namespace

// NOLINTNEXTLINE(performance-unnecessary-value-param): the task outlives the call.
Task<TwoPort> solvePassage(ShapedWave wave, ShapedGuide guide, std::vector<ShapedSlice> slices) {
  // The feed of a taper keeps the sliver of metal, so that its face has the unknowns of the first slice.
  const bool keepsSliver = !slices.empty() && wave.mesh->isMetal();
  ShapedFeed feed =
      co_await solveFeed(wave, guide.mouth, keepsSliver ? ShapedSlice::Filling::actual : ShapedSlice::Filling::none);
  for (const ShapedSlice& slice : slices) {
    const ShapedFront next = co_await solveSlice(wave, slice);
    feed.front.matrix = co_await condensed(joined(feed.front.matrix, next.matrix), feed.front.unknowns.size());
  }
  const ShapedMiddle middle =
      co_await solveMiddle(wave, std::max(guide.length / 2, kLeastHalfLength / wave.wavenumber));
  std::array<Complex, 2> reflections;
  for (size_t mirror = 0; mirror < 2; ++mirror) {
    ShapedMatrix whole = closed(feed.front, middle, mirror);
    const size_t aperture = whole.size() - 1;
    const ShapedMatrix terminal = co_await condensed(std::move(whole), aperture);
    reflections[mirror] = reflection(feed, -terminal.at(0, 0));
  }
  const Complex s11 = (reflections[0] + reflections[1]) / 2.0;
  co_return TwoPort{s11, (reflections[0] - reflections[1]) / 2.0, s11};
}

}  // namespace phasing::fields

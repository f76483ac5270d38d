#include "core/fields/shaped_uniform.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace phasing::fields {
namespace {

using Filling = ShapedSlice::Filling;

// kc·R of H11, E11, H31 and H12: zeros of Bessel functions and of their slopes.
constexpr std::array<double, 4> kRoundCutoffs = {1.8411837813, 3.8317059702, 4.2011889412, 5.3314427735};

// The feed's slices for the modes that die away: each γ is this many times the last. Between two of them about 0.5% of
// a mode returns, and the last is beyond what the finest cell can hold.
constexpr double kAbsorberRatio = 3.5;
constexpr size_t kAbsorbers = 6;

// As a share of k. A mode at its cutoff would call for an endless slice.
constexpr double kLeastGamma = 0.02;

// The shift lies this share of kc² below the feed's mode, so that each iteration gains two digits or more.
constexpr double kShiftMargin = 0.02;

// In γ²/k². The error of the vector is about the root of this, before the last iteration.
constexpr double kUniformModeTolerance = 1e-10;
constexpr size_t kMostIterations = 3000;

// The phase across the middle's first slice, of degree 2. Its error, θ⁴/720 of itself, is below 10⁻⁶, so no step shows
// where the number of doublings changes.
constexpr double kSlicePhase = 0.15;

// With fewer, the modes that die fastest would come back from the mirror of a short part.
constexpr size_t kLeastDoublings = 4;

struct Pencil {
  std::vector<ShapedIndex> unknowns;
  ShapedMatrix a;
  ShapedMatrix b;
};

struct Mode {
  double gammaSquared = kInfinity;
  std::vector<double> field;
  std::vector<double> weighted;  // B·e

  [[nodiscard]] double norm() const { return dotProduct(field.data(), weighted.data(), field.size()); }

  // One inverse iteration, given −(A − shift·B)⁻¹. Returns the change of γ².
  double improve(const Pencil& pencil, const ShapedMatrix& inverse, double shift) {
    const double before = gammaSquared;
    field = inverse.times(weighted);
    const double overlap = norm();
    weighted = pencil.b.times(field);
    const double size = norm();
    gammaSquared = shift - overlap / size;
    const double scale = 1 / std::sqrt(std::abs(size));
    for (double& each : field) each *= scale;
    for (double& each : weighted) each *= scale;
    return std::abs(gammaSquared - before);
  }
};

std::vector<ShapedIndex> nearFace(const ShapedFront& front) {
  return {front.unknowns.begin(), front.unknowns.begin() + static_cast<ptrdiff_t>(front.unknowns.size() / 2)};
}

// A slice of degree 1 and length h has A·h/4 + B/h on each face, and A·h/4 − B/h between them.
Pencil pencilOf(const ShapedFront& front, double length) {
  const size_t size = front.unknowns.size() / 2;
  const ShapedMatrix own = front.matrix.block(0, 0, size);
  const ShapedMatrix mutual = front.matrix.block(size, 0, size);
  return {nearFace(front), combination(2 / length, own, 2 / length, mutual),
          combination(length / 2, own, -length / 2, mutual)};
}

Task<Pencil> solvePencil(ShapedWave wave, double share, Filling filling) {
  const ShapedSlice slice = {share, share, 1 / wave.wavenumber, 1, filling};
  const ShapedFront front = co_await solveSlice(wave, slice);
  co_return pencilOf(front, slice.length);
}

ShapedMatrix shiftedSystem(const Pencil& pencil, double shift) {
  ShapedMatrix identity(pencil.a.size());
  for (size_t i = 0; i < identity.size(); ++i) identity.real[i][i] = 1;
  return bordered(combination(1, pencil.a, -shift, pencil.b), identity);
}

// A field that runs along the polarization everywhere.
Mode firstGuess(const Pencil& pencil, bool alongY) {
  Mode mode;
  for (const ShapedIndex& index : pencil.unknowns) mode.weighted.push_back(index[alongY ? 1 : 0] % 2);
  return mode;
}

// The mode whose γ² is nearest to the shift. The pencil must outlive the task.
Task<Mode> solveMode(ShapedWave wave, const Pencil* pencil, double shift) {
  const ShapedMatrix inverse = co_await condensed(shiftedSystem(*pencil, shift), pencil->a.size());
  Mode mode = firstGuess(*pencil, wave.alongY);
  for (size_t i = 0; i < kMostIterations; ++i) {
    if (!(mode.improve(*pencil, inverse, shift) > kUniformModeTolerance * square(wave.wavenumber))) break;
    co_yield Pause{};
  }
  co_return mode;
}

// The γ that each of the feed's slices absorbs, from the far end. Those that may be complex come last.
std::vector<Complex> absorbedGammas(const std::array<double, 4>& cutoffs, double wavenumber) {
  std::vector<Complex> gammas;
  const auto gammaOf = [wavenumber](double cutoff) {
    const double size = std::max(std::sqrt(std::abs(square(cutoff) - square(wavenumber))), kLeastGamma * wavenumber);
    return cutoff < wavenumber ? Complex(0, size) : Complex(size);
  };
  for (size_t i = kAbsorbers; i-- > 0;) gammas.push_back(gammaOf(cutoffs[3]) * std::pow(kAbsorberRatio, i));
  gammas.push_back(gammaOf(std::max(cutoffs[1], cutoffs[2])));
  gammas.push_back(gammaOf(std::min(cutoffs[1], cutoffs[2])));
  return gammas;
}

ShapedMatrix absorberBlock(const Pencil& pencil, Complex gamma, double sign) {
  return combination(std::conj(gamma) / (2 * std::norm(gamma)), pencil.a, sign * gamma / 2.0, pencil.b);
}

ShapedFeed feedOf(const Pencil& pencil, const ShapedMatrix& face, const Mode& mode) {
  const size_t size = face.size();
  ShapedFeed feed = {{pencil.unknowns, ShapedMatrix(size + 1)}, 0, std::sqrt(-mode.gammaSquared)};
  feed.front.matrix.add(1, face);
  std::copy(mode.weighted.begin(), mode.weighted.end(), feed.front.matrix.real[size]);
  for (size_t i = 0; i < size; ++i) {
    for (size_t j = 0; j <= i; ++j) feed.load += face.at(i, j) * (mode.field[i] * mode.field[j] * (i == j ? 1 : 2));
  }
  return feed;
}

}  // namespace

std::array<double, 4> feedCutoffs(const CrossSection& feed, bool alongY) {
  if (feed.wall == CrossSection::Wall::ellipse) {
    std::array<double, 4> cutoffs = kRoundCutoffs;
    for (double& cutoff : cutoffs) cutoff /= feed.halfWidth;
    return cutoffs;
  }
  const double side = feed.wall == CrossSection::Wall::rhombus ? std::sqrt(2.0) : 2;
  const double across = kPi / (side * (alongY ? feed.halfWidth : feed.halfHeight));
  const double along = kPi / (side * (alongY ? feed.halfHeight : feed.halfWidth));
  return {across, std::hypot(across, 2 * along), 3 * across,
          std::min({std::hypot(3 * across, 2 * along), std::hypot(across, 4 * along), 5 * across})};
}

Task<ShapedFeed> solveFeed(ShapedWave wave, CrossSection feed, Filling filling) {
  const std::array<double, 4> cutoffs = feedCutoffs(feed, wave.alongY);
  const Pencil pencil = co_await solvePencil(wave, 0, filling);
  const Mode mode =
      co_await solveMode(wave, &pencil, (1 - kShiftMargin) * square(cutoffs[0]) - square(wave.wavenumber));
  const std::vector<Complex> gammas = absorbedGammas(cutoffs, wave.wavenumber);
  ShapedMatrix face = absorberBlock(pencil, gammas[0], 1);
  for (size_t i = 1; i < gammas.size(); ++i) {
    const ShapedMatrix own = absorberBlock(pencil, gammas[i], 1);
    face.add(1, own);
    co_yield Pause{};
    face = co_await condensed(bordered(face, absorberBlock(pencil, gammas[i], -1)), own.size());
    face.add(1, own);
  }
  co_return feedOf(pencil, face, mode);
}

Task<ShapedMiddle> solveMiddle(ShapedWave wave, double halfLength) {
  const double mostBeta = wave.wavenumber * std::sqrt(std::abs(wave.mesh->permittivity()));
  ShapedSlice slice = {1, 1, halfLength, 2};
  size_t doublings = 0;
  for (; doublings < kLeastDoublings || slice.length * mostBeta > kSlicePhase; ++doublings) slice.length /= 2;
  const ShapedFront front = co_await solveSlice(wave, slice);
  const size_t size = front.unknowns.size() / 2;
  ShapedMatrix own = front.matrix.block(0, 0, size);
  ShapedMatrix mutual = front.matrix.block(size, 0, size);
  ShapedMiddle middle;
  middle.unknowns = nearFace(front);
  for (size_t i = 0;; ++i) {
    // −mutual·own⁻¹·mutual is what a free far face adds. A face shared by two such slices adds half of it.
    const ShapedMatrix echo = co_await condensed(bordered(own, mutual), size);
    if (i == doublings) {
      middle.loads[0] = combination(1, own, 1, echo);
      middle.loads[1] = std::move(own);
      co_return middle;
    }
    mutual = combination(0.5, echo, 0, echo);
    own.add(1, mutual);
  }
}

Task<double> phaseConstant(ShapedWave wave, double share) {
  const Pencil pencil = co_await solvePencil(wave, share, Filling::lossless);
  // No mode is slower than a plane wave in the dielectric, so the nearest to that is the slowest.
  const Mode mode = co_await solveMode(wave, &pencil, -square(wave.wavenumber) * wave.mesh->permittivity().real());
  co_return std::sqrt(std::max(-mode.gammaSquared, 0.0));
}

}  // namespace phasing::fields

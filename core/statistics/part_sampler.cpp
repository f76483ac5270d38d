#include "core/statistics/part_sampler.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/math/normal_lanes.h"
#include "core/response/stage_response.h"

namespace phasing {
namespace {

using Vector = std::vector<double>;

double dot(const Vector& a, const Vector& b) { return std::inner_product(a.begin(), a.end(), b.begin(), 0.0); }

// `mirror` has the length √2, or 0 for no reflection.
void reflect(Vector& point, const Vector& mirror) {
  const double along = dot(point, mirror);
  for (size_t i = 0; i < point.size(); ++i) point[i] -= along * mirror[i];
}

void reflect(lanes::Blocks& points, const Vector& mirror) {
  lanes::Block along{};
  for (size_t i = 0; i < points.size(); ++i) addScaled(along, mirror[i], points[i]);
  for (size_t i = 0; i < points.size(); ++i) addScaled(points[i], -mirror[i], along);
}

// Householder's reflection between `direction` and the axis.
Vector mirrorFor(Vector direction, size_t axis) {
  direction[axis] += std::copysign(std::sqrt(dot(direction, direction)), direction[axis]);
  const double length = std::sqrt(dot(direction, direction) / 2);
  for (double& component : direction) component = length > 0 ? component / length : 0;
  return direction;
}

}  // namespace

PartSampler::PartSampler(const Design& design)
    : maker_(design), errors_(maker_), sobol_(errors_.errors.size() + maker_.echoCount()) {
  ranks_.resize(errors_.errors.size());
  std::iota(ranks_.begin(), ranks_.end(), 0);
  weights_.fill(lanes::all(1));
  placeCoordinates();
}

Task<bool> PartSampler::aim(Focus focus) {
  Gradients gradients;
  gradients.fill(Vector(ranks_.size()));
  for (size_t i = 0; i < maker_.size(); ++i) {
    std::array<Stokes, 3> waves;
    for (size_t step = 0; step < waves.size(); ++step) {
      const Design& part = maker_.partAlong(i, static_cast<double>(step) - 1);
      co_await solveAhead(part, part.wavelength);
      waves[step] = outputOf(part).wave;
    }
    // One side may be below cutoff.
    const Stokes& low = waves[waves[0].exists() ? 0 : 1];
    const Stokes& high = waves[waves[2].exists() ? 2 : 1];
    if (!low.exists() || !high.exists()) continue;
    gradients[0][i] = high.s1 - low.s1;
    gradients[1][i] = high.s2 - low.s2;
    gradients[2][i] = high.s3 - low.s3;
    co_yield Pause{};
  }
  const bool reachesTails = maker_.size() > 0 && (focus == Focus::tails || !maker_.isAnyBounded());
  reachesTails ? findMirrors(gradients) : rankErrors(gradients);
  placeCoordinates();
  co_return reachesTails;
}

void PartSampler::placeCoordinates() {
  const size_t echoes = errors_.echoes.size();
  const size_t firstEcho = maker_.size() == 0 ? 0 : 2;
  coordinates_.resize(ranks_.size() + echoes);
  for (size_t i = 0; i < echoes; ++i) coordinates_[firstEcho + i] = &errors_.echoes[i];
  for (size_t i = 0; i < ranks_.size(); ++i) {
    coordinates_[ranks_[i] + (ranks_[i] < firstEcho ? 0 : echoes)] = &errors_.errors[i];
  }
}

void PartSampler::rankErrors(const Gradients& gradients) {
  const auto strengthOf = [&](size_t i) {
    return square(gradients[0][i]) + square(gradients[1][i]) + square(gradients[2][i]);
  };
  ranks_.assign(ranks_.size(), 0);
  for (size_t i = 0; i < ranks_.size(); ++i) {
    for (size_t earlier = 0; earlier < i; ++earlier) ++ranks_[strengthOf(earlier) < strengthOf(i) ? earlier : i];
  }
}

void PartSampler::findMirrors(Gradients& gradients) {
  for (size_t axis = 0; axis < 2; ++axis) {
    const Vector* steepest = gradients.data();
    for (const Vector& gradient : gradients) {
      if (dot(gradient, gradient) > dot(*steepest, *steepest)) steepest = &gradient;
    }
    mirrors_[axis] = mirrorFor(*steepest, axis);
    for (Vector& gradient : gradients) {
      reflect(gradient, mirrors_[axis]);
      gradient[axis] = 0;
    }
  }
}

// The radius is R·u(1 + u³)/2: even near the centre, and thinning out toward R, beyond which lies 7×10⁻¹⁰ of the parts.
void PartSampler::spreadOverPlane() {
  constexpr float kFarthest = 6.5;
  lanes::Block& first = errors_.errors[0];
  lanes::Block& second = errors_.errors[1];
  for (size_t i = 0; i < lanes::kBlockVectors; ++i) {
    const lanes::Floats u = first[i] + 0.5F;
    const lanes::Floats radius = kFarthest / 2 * u * (1 + u * u * u);
    const lanes::Floats radiusPerU = kFarthest / 2 * (1 + 4 * u * u * u);
    const lanes::SinCos direction = lanes::sinCos(2 * lanes::kPi * second[i]);
    first[i] = radius * direction.cos;
    second[i] = radius * direction.sin;
    weights_[i] = radius * lanes::exp(-0.5F * radius * radius) * radiusPerU;
  }
}

void PartSampler::nextBlock() {
  sobol_.fill(coordinates_);
  const bool isPolar = !mirrors_[0].empty();
  if (!isPolar && maker_.areIndependent()) {
    for (size_t i = 0; i < maker_.size(); ++i) errors_.fromShares(maker_, i);
    return;
  }
  for (size_t i = isPolar ? 2 : 0; i < maker_.size(); ++i) sharesToScores(errors_.errors[i]);
  if (isPolar) {
    spreadOverPlane();
    reflect(errors_.errors, mirrors_[1]);
    reflect(errors_.errors, mirrors_[0]);
  }
  errors_.fromScores(maker_);
}

double PartSampler::next() {
  const size_t index = taken_++ % lanes::kBlockSize;
  if (index == 0) nextBlock();
  errors_.part(maker_, index);
  return lanes::at(weights_, index);
}

}  // namespace phasing

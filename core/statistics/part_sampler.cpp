#include "core/statistics/part_sampler.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/math/normal.h"

namespace phasing {
namespace {

using Vector = std::vector<double>;

double dot(const Vector& a, const Vector& b) { return std::inner_product(a.begin(), a.end(), b.begin(), 0.0); }

// `mirror` has the length √2, or 0 for no reflection.
void reflect(Vector& point, const Vector& mirror) {
  const double along = dot(point, mirror);
  for (size_t i = 0; i < point.size(); ++i) point[i] -= along * mirror[i];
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
    : maker_(design),
      scores_(std::max<size_t>(2, maker_.size())),
      sobol_(scores_.size() + maker_.echoCount()),
      point_(scores_.size() + maker_.echoCount()) {}

Task<bool> PartSampler::aim(Focus focus) {
  const Stokes centre = outputOf(maker_.partAt(scores_)).wave;
  Gradients gradients;
  gradients.fill(Vector(scores_.size()));
  for (size_t i = 0; i < maker_.size(); ++i) {
    addSlopes(gradients, i, centre);
    co_yield Pause{};
  }
  const bool reachesTails = maker_.size() > 0 && (focus == Focus::tails || !maker_.isAnyBounded());
  reachesTails ? findMirrors(gradients) : rankErrors(gradients);
  co_return reachesTails;
}

void PartSampler::addSlopes(Gradients& gradients, size_t error, const Stokes& centre) {
  for (const double side : {-1.0, 1.0}) {
    const Stokes wave = outputOf(maker_.partAlong(error, side)).wave;
    if (!wave.exists() || !centre.exists()) continue;
    gradients[0][error] += side * (wave.s1 - centre.s1);
    gradients[1][error] += side * (wave.s2 - centre.s2);
    gradients[2][error] += side * (wave.s3 - centre.s3);
  }
}

void PartSampler::rankErrors(const Gradients& gradients) {
  const auto strengthOf = [&](size_t i) {
    return square(gradients[0][i]) + square(gradients[1][i]) + square(gradients[2][i]);
  };
  ranks_.resize(maker_.size());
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

void PartSampler::setByRanks() {
  for (size_t i = 0; i < ranks_.size(); ++i) {
    const double share = scores_[ranks_[i]];
    if (maker_.areIndependent()) {
      maker_.setError(i, maker_.tolerance(i).limit * maker_.law(i).quantile(share));
    } else {
      point_[i] = normalScore(share);
    }
  }
  if (!maker_.areIndependent()) maker_.partAt(point_);
}

double PartSampler::next() {
  constexpr double kFarthest = 6.5;
  sobol_.next(point_);
  const size_t echoes = maker_.echoCount();
  const size_t firstEcho = maker_.size() == 0 ? 0 : 2;
  for (size_t i = 0; i < echoes; ++i) maker_.setEcho(i, point_[firstEcho + i]);
  for (size_t i = 0; i < scores_.size(); ++i) scores_[i] = point_[i < firstEcho ? i : i + echoes];
  if (mirrors_[0].empty()) {
    setByRanks();
    return 1;
  }
  const double u = scores_[0];
  const double radius = kFarthest * u * (1 + u * u * u) / 2;
  const double radiusPerU = kFarthest * (1 + 4 * u * u * u) / 2;
  const double angle = 2 * kPi * scores_[1];
  scores_[0] = radius * std::cos(angle);
  scores_[1] = radius * std::sin(angle);
  for (size_t i = 2; i < scores_.size(); ++i) scores_[i] = normalScore(scores_[i]);
  reflect(scores_, mirrors_[1]);
  reflect(scores_, mirrors_[0]);
  maker_.partAt(scores_);
  return radius * std::exp(-radius * radius / 2) * radiusPerU;
}

}  // namespace phasing

#include "core/statistics/lane_model.h"

#include <algorithm>
#include <cmath>

#include "core/statistics/error_blocks.h"

namespace phasing {
namespace {

using lanes::all;
using lanes::Block;
using lanes::Floats;
using lanes::kBlockVectors;

// Up to this angle, the sine's series is right to 2×10⁻⁷ of itself without its fifth power.
constexpr float kReachOfTwoTerms = 0.07F;

// Of a nominal angle plus each error times `scale`. As a sum of two angles it keeps its relative precision near 90°.
void sinCosAround(double angle, const Block& errors, float scale, Block& sines, Block& cosines) {
  // Reduced in double precision, which keeps the digits near any right angle and is much quicker than std::sin.
  const double quarters = std::rint(angle / (kPi / 2));
  lanes::SinCos nominal = lanes::smallSinCos(all(angle - quarters * (kPi / 2)));
  for (auto turns = static_cast<int64_t>(quarters) & 3; turns > 0; --turns) nominal = {nominal.cos, -nominal.sin};
  // The bits of a size rise with it, and whole numbers compare faster.
  lanes::Ints largest{};
#pragma GCC unroll 8
  for (const Floats& error : errors) {
    const auto size = reinterpret_cast<lanes::Ints>(lanes::bitsOf(error) & 0x7FFFFFFFU);
    largest = largest < size ? size : largest;
  }
  const float reach =
      scale * reinterpret_cast<Floats>(lanes::Ints{std::max({largest[0], largest[1], largest[2], largest[3]})})[0];
  const auto fill = [&](auto sinCos) {
    for (size_t i = 0; i < kBlockVectors; ++i) {
      const lanes::SinCos turn = sinCos(errors[i] * scale);
      sines[i] = nominal.sin * turn.cos + nominal.cos * turn.sin;
      cosines[i] = nominal.cos * turn.cos - nominal.sin * turn.sin;
    }
  };
  if (reach <= kReachOfTwoTerms) {
    fill([](Floats x) { return lanes::SinCos{x - x * (x * x) * (1.F / 6), 1 + x * x * (x * x * (1.F / 24) - 0.5F)}; });
  } else if (reach <= lanes::kPi / 4) {
    fill(lanes::smallSinCos);
  } else {
    fill(lanes::sinCos);
  }
}

// Of twice the angle from one direction to another, which is its size on the sphere.
void sinCosBetween(LaneModel::Angle from, LaneModel::Angle to, const Block* errors, Block& sines, Block& cosines) {
  const double angle = 2 * kDegree * (to.nominal - from.nominal);
  const Block* difference = &sines;
  if (to.error && !from.error) {
    difference = &errors[*to.error];
  } else {
    sines = {};
    if (to.error) addScaled(sines, 1, errors[*to.error]);
    if (from.error) addScaled(sines, -1, errors[*from.error]);
  }
  sinCosAround(angle, *difference, static_cast<float>(2 * kDegree), sines, cosines);
}

void rotate(const Block& sines, const Block& cosines, Block& first, Block& second) {
  for (size_t i = 0; i < kBlockVectors; ++i) {
    const Floats turned = first[i] * cosines[i] - second[i] * sines[i];
    second[i] = first[i] * sines[i] + second[i] * cosines[i];
    first[i] = turned;
  }
}

void amplify(const StageFit& fit, const Block* errors, Batch& batch) {
  Block logs;
  fit.logGain.evaluate(errors, logs);
  const Floats centre = all(fit.centre.gain);
  for (size_t i = 0; i < kBlockVectors; ++i) {
    const Floats gain = centre * lanes::exp(logs[i]);
    const Floats powerX = 1 + batch.s1[i];
    const Floats powerY = (1 - batch.s1[i]) * gain * gain;
    const Floats scale = 1 / (powerX + powerY);
    batch.s1[i] = (powerX - powerY) * scale;
    batch.s2[i] *= 2 * gain * scale;
    batch.s3[i] *= 2 * gain * scale;
  }
}

// How far Ey lags Ex, from the nominal lag. Halving the angle three times brings it where atan's series is short.
void findShifts(double nominal, Batch& batch) {
  const Floats sin = all(std::sin(nominal));
  const Floats cos = all(std::cos(nominal));
  for (size_t i = 0; i < kBlockVectors; ++i) {
    const Floats y = batch.s3[i] * cos - batch.s2[i] * sin;
    Floats x = batch.s2[i] * cos + batch.s3[i] * sin;
    // Behind the origin the first sum would cancel.
    const Floats sum = lanes::sqrt(x * x + y * y) + lanes::abs(x);
    x = lanes::select(x < 0, y * y / sum, sum);
    for (int halving = 0; halving < 2; ++halving) x += lanes::sqrt(x * x + y * y);
    const Floats t = y / lanes::max(x, all(1e-30));
    const Floats t2 = t * t;
    batch.shift[i] = 8 * t * (1 - t2 * (1.F / 3 - t2 * (1.F / 5 - t2 * (1.F / 7 - t2 * (1.F / 9 - t2 * (1.F / 11))))));
  }
}

}  // namespace

void LaneModel::make(const Block* errors, const Block* ownShifts, const Gauge& gauge, Batch& batch) const {
  Block sines;
  Block cosines;
  const FittedStage& first = stages.front();
  sinCosBetween(first.angle, input, errors, sines, batch.s1);
  if (ownShifts != nullptr) {
    batch.shift = *ownShifts;
  } else {
    first.fit.phase.evaluate(errors, batch.shift);
  }
  sinCosAround(first.fit.centre.phase, batch.shift, 1, batch.s3, batch.s2);
  for (size_t i = 0; i < kBlockVectors; ++i) {
    batch.s2[i] *= sines[i];
    batch.s3[i] *= sines[i];
  }
  for (size_t index = 0; index < stages.size(); ++index) {
    const FittedStage& stage = stages[index];
    if (index > 0) {
      stage.fit.phase.evaluate(errors, batch.shift);
      sinCosAround(stage.fit.centre.phase, batch.shift, 1, sines, cosines);
      rotate(sines, cosines, batch.s2, batch.s3);
    }
    if (stage.hasGain()) amplify(stage.fit, errors, batch);
    const Angle next = index + 1 < stages.size() ? stages[index + 1].angle : Angle{};
    if (next.nominal == stage.angle.nominal && !next.error && !stage.angle.error) continue;
    sinCosBetween(next, stage.angle, errors, sines, cosines);
    rotate(sines, cosines, batch.s1, batch.s2);
  }

  const Floats centreLoss = all(1 - gauge.ellipticity);
  const Floats mostLoss = all(1 - gauge.leastEllipticity);
  const Floats side = all(static_cast<int>(gauge.hand));
  for (size_t i = 0; i < kBlockVectors; ++i) {
    const Floats loss = ellipticityLoss(batch.s1[i], batch.s2[i], batch.s3[i]);
    batch.excess[i] = centreLoss - loss;
    batch.passed[i] = lanes::onlyWhere((loss <= mostLoss) & (batch.s3[i] * side > 0), all(1));
  }
  if (std::isnan(gauge.phase)) return;
  stages.size() > 1 ? findShifts(gauge.phase, batch) : rescale(batch.shift, 1, first.fit.centre.phase - gauge.phase);
}

}  // namespace phasing

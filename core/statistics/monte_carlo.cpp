#include "core/statistics/monte_carlo.h"

#include <algorithm>
#include <cmath>

#include "core/math/random.h"
#include "core/response/preparation.h"
#include "core/statistics/parts.h"
#include "core/statistics/population.h"
#include "core/statistics/samples.h"
#include "core/statistics/tilt_bins.h"

namespace phasing {
namespace {

using lanes::all;
using lanes::Block;
using lanes::Floats;
using lanes::kBlockSize;
using lanes::kBlockVectors;
using lanes::kWidth;

// The parts of one block. Their Stokes parameters are NaN below cutoff.
struct Batch {
  Block s1;
  Block s2;
  Block s3;
  Block excess;  // The ellipticity above the run's centre, which single precision holds well.
  Block passed;  // 1 or 0.
};

// The first and last bins of the ellipticity, and the last of the tilt, take what lies outside the range.
constexpr uint32_t kRows = kEllipticityBins + 2;
constexpr uint32_t kColumns = kTiltBins + 1;

struct Tally {
  uint64_t parts = 0;
  double excess = 0;
  double squares = 0;
  double passed = 0;
  std::array<uint32_t, kRows * kColumns> cells{};  // One table for both histograms needs one increment a part.
};

float& at(Block& block, size_t part) { return reinterpret_cast<float*>(block.data())[part]; }
float at(const Block& block, size_t part) { return block[part / kWidth][part % kWidth]; }

// A few parts tell where the histogram should lie, and how many digits the spread needs.
Spread pilotOf(const Design& design) {
  const double nominal = ellipticity(outputOf(design).wave);
  Moments moments(nominal);
  moments.add(nominal, 1);
  for (const Stokes& wave : sampleWaves(design, 64)) moments.add(ellipticity(wave), 1);
  return moments.spread();
}

lanes::SinCos sinCosOf(double angle) { return {all(std::sin(angle)), all(std::cos(angle))}; }

// Of a nominal angle plus each error times `scale`. As a sum of two angles it keeps its relative precision near 90°.
void sinCosAround(lanes::SinCos nominal, const Block& errors, float scale, Block& sines, Block& cosines) {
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
#pragma GCC unroll 4
    for (size_t i = 0; i < kBlockVectors; ++i) {
      const lanes::SinCos turn = sinCos(errors[i] * scale);
      sines[i] = nominal.sin * turn.cos + nominal.cos * turn.sin;
      cosines[i] = nominal.cos * turn.cos - nominal.sin * turn.sin;
    }
  };
  if (reach <= 0.07F) {
    fill([](Floats x) { return lanes::SinCos{x - x * (x * x) * (1.F / 6), 1 + x * x * (x * x * (1.F / 24) - 0.5F)}; });
  } else if (reach <= lanes::kPi / 4) {
    fill(lanes::smallSinCos);
  } else {
    fill(lanes::sinCos);
  }
}

}  // namespace

struct ProductionRun::State {
  State(const Design& nominal, uint64_t seed);

  void drawErrors();
  void turnScoresIntoErrors();
  void makeInLanes(size_t end);
  void makeOneByOne(size_t end);
  const Design& partOf(size_t part);
  void count(Tally& tally, const Batch& made, size_t parts) const;

  Design design;
  PartMaker maker;
  RandomBlocks random;
  Hand hand;
  Retardance retardance;
  double leastEllipticity;
  Spread pilot;
  double from;
  double to;
  lanes::SinCos nominalAmplitude;
  lanes::SinCos nominalPhase;

  // The call through a pointer also keeps the inner loops out of `make`'s caller. WebAssembly engines optimise a
  // function only between calls, so there they would run unoptimised through the whole first run.
  void (State::*makeUpTo)(size_t end) = &State::makeOneByOne;

  std::vector<Block> errors;   // As phaseShifts takes them, then the input angle's. Or else as the maker has them.
  std::vector<size_t> varied;  // Where each of the maker's errors lies among those.
  std::vector<Block> echoes;   // From −½ to ½ of a turn.
  bool drawsScores = false;    // Only independent normal and uniform errors are drawn as such.
  Block shifts{};              // Of the phase, from the nominal.
  Batch batch{};
  size_t taken = 0;  // From the batch, and not yet in `whole`.
  Tally whole;
  std::vector<Part> firstParts;
};

ProductionRun::State::State(const Design& nominal, uint64_t seed)
    : design(nominal),
      maker(nominal),
      random(seed),
      hand(handOf(outputOf(nominal).wave)),
      retardance(retardanceOf(nominal)),
      leastEllipticity(ellipticityAt(nominal.axialRatioLimit)),
      pilot(pilotOf(nominal)),
      from(std::max(0.0, pilot.mean - 4.5 * pilot.sd)),
      to(std::min(1.0, pilot.mean + 4 * pilot.sd)),
      nominalAmplitude(sinCosOf(2 * nominal.inputAngle * kDegree)),
      nominalPhase(sinCosOf(retardance.phase)) {
  const std::vector<Tolerance> tolerances = tolerancesOf(design);
  echoes.resize(maker.echoCount());
  for (size_t i = 0; i < maker.size(); ++i) {
    drawsScores |= !maker.areIndependent() || maker.law(i).distribution > Distribution::uniform;
  }
  if (design.isCascade || !isIdeal(design) ||
      tolerances.size() != design.stages.front().type->parameters().size() + 2) {
    errors.resize(maker.size());
    for (size_t i = 0; i < errors.size(); ++i) varied.push_back(i);
    return;
  }
  errors.resize(tolerances.size());
  bool hasGain = retardance.gain != 1;
  for (size_t i = 0; i < tolerances.size(); ++i) {
    if (tolerances[i].limit == 0) continue;
    maker.setScore(varied.size(), 1);
    hasGain |= retardanceOf(maker.part()).gain != 1;
    varied.push_back(i);
  }
  // Single precision rounds the loss to 1e-7 of itself, which must stay far below the spread.
  if (!hasGain && pilot.sd > 0.01 * (1 - pilot.mean) + kRoundingLevel) makeUpTo = &State::makeInLanes;
}

const Design& ProductionRun::State::partOf(size_t part) {
  for (size_t i = 0; i < varied.size(); ++i) maker.setError(i, at(errors[varied[i]], part));
  for (size_t i = 0; i < echoes.size(); ++i) maker.setEcho(i, 0.5 + at(echoes[i], part));
  return maker.part();
}

void ProductionRun::State::turnScoresIntoErrors() {
  std::vector<double> scores(varied.size());
  for (size_t part = 0; part < kBlockSize; ++part) {
    for (size_t i = 0; i < varied.size(); ++i) scores[i] = at(errors[varied[i]], part);
    maker.partAt(scores);
    for (size_t i = 0; i < varied.size(); ++i) at(errors[varied[i]], part) = static_cast<float>(maker.error(i));
  }
}

void ProductionRun::State::drawErrors() {
  for (size_t i = 0; i < varied.size(); ++i) {
    Block& block = errors[varied[i]];
    const double limit = maker.tolerance(i).limit;
    if (drawsScores) {
      random.fillNormal(block, 1);
      continue;
    }
    maker.law(i).isBounded() ? random.fillUniform(block, limit) : random.fillNormal(block, maker.sigma(i));
    if (maker.law(i).skew == 0) continue;
    for (Floats& error : block) error += all(limit * maker.law(i).skew);
  }
  if (drawsScores) turnScoresIntoErrors();
  for (Block& block : echoes) random.fillUniform(block, 0.5);
}

void ProductionRun::State::makeOneByOne(size_t end) {
  if (taken == 0) drawErrors();
  for (size_t i = taken; i < end; ++i) {
    const Output output = outputOf(partOf(i));
    const Stokes& wave = output.wave;
    at(batch.s1, i) = static_cast<float>(wave.s1);
    at(batch.s2, i) = static_cast<float>(wave.s2);
    at(batch.s3, i) = static_cast<float>(wave.s3);
    at(batch.excess, i) = static_cast<float>((wave.exists() ? ellipticity(wave) : 0) - pilot.mean);
    at(batch.passed, i) = passes(output, hand, leastEllipticity) ? 1 : 0;
  }
}

void ProductionRun::State::makeInLanes(size_t end) {
  if (taken == 0) drawErrors();
  const Stage& stage = design.stages.front();
  if (!stage.type->phaseShifts(stage.values, design.wavelength, {errors.data(), errors.size() - 1}, shifts)) {
    for (size_t i = taken; i < end; ++i) {
      at(shifts, i) = static_cast<float>(retardanceOf(partOf(i)).phase - retardance.phase);
    }
  }

  Block across;
  sinCosAround(nominalAmplitude, errors.back(), static_cast<float>(2 * kDegree), across, batch.s1);
  sinCosAround(nominalPhase, shifts, 1, batch.s3, batch.s2);

  const Floats centreLoss = all(1 - pilot.mean);
  const Floats mostLoss = all(1 - leastEllipticity);
  const Floats side = all(static_cast<int>(hand));
#pragma GCC unroll 4
  for (size_t i = 0; i < kBlockVectors; ++i) {
    batch.s2[i] *= across[i];
    batch.s3[i] *= across[i];
    // 1 − r, in a form that keeps its digits near circular.
    const Floats squared = batch.s1[i] * batch.s1[i] + batch.s2[i] * batch.s2[i];
    const Floats linear = lanes::sqrt(squared);
    const Floats circular = 1 + lanes::abs(batch.s3[i]);
    const Floats loss = lanes::min(all(1), (linear * circular + squared) / (circular * (1 + linear)));
    batch.excess[i] = centreLoss - loss;
    batch.passed[i] = lanes::onlyWhere((loss <= mostLoss) & (batch.s3[i] * side > 0), all(1));
  }
}

// Past `parts`, the batch's excess and passes must be 0.
void ProductionRun::State::count(Tally& tally, const Batch& made, size_t parts) const {
  const double binsPerUnit = to > from ? kEllipticityBins / (to - from) * (1 - 1e-6) : 0;
  const Floats scale = all(binsPerUnit);
  const Floats offset = all((pilot.mean - from) * binsPerUnit + 0.5);
  std::array<lanes::Bits, kBlockVectors> cells;
  Floats excess{};
  Floats squares{};
  Floats passed{};
#pragma GCC unroll 4
  for (size_t i = 0; i < kBlockVectors; ++i) {
    const Floats value = made.excess[i];
    excess += value;
    squares += value * value;
    passed += made.passed[i];
    const Floats place = lanes::onlyWhere(lanes::abs(made.s3[i]) < 2, value * scale + offset);
    cells[i] = lanes::nearestWhole(lanes::min(all(kRows - 1), lanes::max(Floats{}, place))) * kColumns;
  }
#pragma GCC unroll 4
  for (size_t i = 0; i < kBlockVectors; ++i) cells[i] += tiltBins(made.s1[i], made.s2[i]);
  const auto* cell = reinterpret_cast<const uint32_t*>(cells.data());
#pragma GCC unroll 8
  for (size_t i = 0; i < parts; ++i) ++tally.cells[cell[i]];
  tally.parts += parts;
  tally.excess += lanes::sum(excess);
  tally.squares += lanes::sum(squares);
  tally.passed += lanes::sum(passed);
}

ProductionRun::ProductionRun(const Design& design, uint64_t seed)
    : state_(std::make_unique<State>(preparedNow(design), seed)) {}
ProductionRun::ProductionRun(ProductionRun&& other) noexcept = default;
ProductionRun& ProductionRun::operator=(ProductionRun&& other) noexcept = default;
ProductionRun::~ProductionRun() = default;

void ProductionRun::make(uint64_t parts) {
  State& run = *state_;
  const Batch& batch = run.batch;
  while (parts > 0) {
    const size_t end = run.taken + static_cast<size_t>(std::min<uint64_t>(parts, kBlockSize - run.taken));
    (run.*run.makeUpTo)(end);
    for (size_t i = run.taken; i < end && run.firstParts.size() < kKeptParts; ++i) {
      run.firstParts.push_back({{at(batch.s1, i), at(batch.s2, i), at(batch.s3, i)}, at(batch.passed, i) > 0});
    }
    parts -= end - run.taken;
    run.taken = end % kBlockSize;
    if (end == kBlockSize) run.count(run.whole, batch, kBlockSize);
  }
}

Simulation ProductionRun::result() const {
  const State& run = *state_;
  Tally tally = run.whole;
  Batch begun = run.batch;
  for (size_t i = run.taken; i < kBlockSize; ++i) at(begun.excess, i) = at(begun.passed, i) = 0;
  run.count(tally, begun, run.taken);
  const auto parts = static_cast<double>(tally.parts);
  const double excess = tally.excess / parts;
  const double yield = tally.passed / parts;
  const double variance = std::max(0.0, tally.squares / parts - square(excess));
  Simulation simulation{.parts = tally.parts,
                        .meanEllipticity = std::clamp(run.pilot.mean + excess, 0.0, 1.0),
                        .meanStandardError = tally.parts > 1 ? std::sqrt(variance / (parts - 1)) : kUndefined,
                        .yield = yield,
                        .yieldStandardError = std::sqrt(yield * (1 - yield) / parts),
                        .ellipticityDensity = {run.from, run.to, {}},
                        .tiltDensity = {-90, 90, {}}};
  if (tally.parts == 0 || !run.maker.varies()) return simulation;
  std::vector<double> rows(kRows);
  std::vector<double> columns(kColumns);
  for (size_t i = 0; i < tally.cells.size(); ++i) {
    rows[i / kColumns] += tally.cells[i] / parts;
    columns[i % kColumns] += tally.cells[i] / parts;
  }
  if (run.to - run.from > kRoundingLevel) simulation.ellipticityDensity.shares.assign(rows.begin() + 1, rows.end() - 1);
  simulation.tiltDensity.shares.assign(columns.begin(), columns.end() - 1);
  return simulation;
}

std::span<const ProductionRun::Part> ProductionRun::firstParts() const { return state_->firstParts; }

}  // namespace phasing

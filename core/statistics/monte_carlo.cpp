#include "core/statistics/monte_carlo.h"

#include <algorithm>
#include <utility>

#include "core/math/random.h"
#include "core/response/preparation.h"
#include "core/statistics/batch_maker.h"
#include "core/statistics/production_tally.h"
#include "core/statistics/samples.h"

namespace phasing {
namespace {

using lanes::kBlockSize;

constexpr size_t kPilotParts = 64;
constexpr size_t kBlocksPerSlice = 16;

Spread spreadOf(const Stokes& nominal, const std::vector<Stokes>& waves) {
  Moments moments(ellipticity(nominal));
  moments.add(ellipticity(nominal), 1);
  for (const Stokes& wave : waves) moments.add(ellipticity(wave), 1);
  return moments.spread();
}

}  // namespace

struct alignas(lanes::kCacheLine) ProductionRun::State {
  State(const Design& design, uint64_t seed, Hand hand, Spread pilot)
      : maker(design, {hand, ellipticityAt(design.axialRatioLimit), pilot.mean, kUndefined}),
        errors(maker.parts()),
        random(seed),
        whole(pilot) {}

  void drawErrors();
  void take(size_t end);

  BatchMaker maker;
  ErrorBlocks errors;
  RandomBlocks random;
  size_t taken = 0;  // From the batch, and not yet in `whole`.
  ProductionTally whole;
  std::vector<Part> firstParts;
};

void ProductionRun::State::drawErrors() {
  const PartMaker& parts = maker.parts();
  for (size_t i = 0; i < parts.size(); ++i) {
    lanes::Block& block = errors.errors[i];
    if (!parts.areIndependent()) {
      random.fillNormal(block, 1);
    } else if (parts.law(i).isBounded()) {
      random.fillUniform(block, 0.5);
      errors.fromShares(parts, i);
    } else {
      random.fillNormal(block, parts.sigma(i));
      if (parts.law(i).skew != 0) rescale(block, 1, parts.errorAt(i, 0));
    }
  }
  if (!parts.areIndependent()) errors.fromScores(parts);
  for (lanes::Block& block : errors.echoes) random.fillUniform(block, 0.5);
}

void ProductionRun::State::take(size_t end) {
  const Batch& batch = maker.batch();
  for (size_t i = taken; i < end && firstParts.size() < kKeptParts; ++i) {
    firstParts.push_back({batch.wave(i), lanes::at(batch.passed, i) > 0});
  }
  taken = end % kBlockSize;
  if (end == kBlockSize) whole.count(batch, kBlockSize);
}

Task<ProductionRun> ProductionRun::start(Design design, uint64_t seed, Path path) {
  const Design ready = preparedNow(design);
  const Stokes nominal = outputOf(ready).wave;
  const std::vector<Stokes> pilot = co_await wavesOfParts(ready, kPilotParts);
  auto state = std::make_unique<State>(ready, seed, handOf(nominal), spreadOf(nominal, pilot));
  if (path == Path::fastest) co_await state->maker.tryLanes();
  co_return ProductionRun(std::move(state));
}

ProductionRun::ProductionRun(std::unique_ptr<State> state) : state_(std::move(state)) {}
ProductionRun::ProductionRun(const Design& design, uint64_t seed) : ProductionRun(start(design, seed).finish()) {}
ProductionRun::ProductionRun(ProductionRun&& other) noexcept = default;
ProductionRun& ProductionRun::operator=(ProductionRun&& other) noexcept = default;
ProductionRun::~ProductionRun() = default;

Task<bool> ProductionRun::makeInSlices(uint64_t parts) {
  State& run = *state_;
  for (size_t block = 1; parts > 0; ++block) {
    const size_t end = run.taken + static_cast<size_t>(std::min<uint64_t>(parts, kBlockSize - run.taken));
    if (run.taken == 0) run.drawErrors();
    if (!run.maker.makeAtOnce(run.errors)) co_await run.maker.make(run.errors, run.taken, end);
    parts -= end - run.taken;
    run.take(end);
    if (block % kBlocksPerSlice == 0) co_yield Pause{};
  }
  co_return true;
}

void ProductionRun::make(uint64_t parts) { makeInSlices(parts).finish(); }

Simulation ProductionRun::result() const {
  const State& run = *state_;
  ProductionTally tally = run.whole;
  Batch begun = run.maker.batch();
  for (size_t i = run.taken; i < kBlockSize; ++i) lanes::at(begun.excess, i) = lanes::at(begun.passed, i) = 0;
  tally.count(begun, run.taken);
  return tally.result(run.maker.parts().varies());
}

std::span<const ProductionRun::Part> ProductionRun::firstParts() const { return state_->firstParts; }

}  // namespace phasing

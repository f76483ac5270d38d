#include "core/statistics/batch_maker.h"

#include <cmath>

#include "core/math/sobol.h"
#include "core/response/stage_response.h"
#include "core/statistics/population.h"

namespace phasing {
namespace {

using On = Tolerance::On;

LaneModel::Angle angleOf(const PartMaker& maker, double nominal, On on, size_t stage) {
  for (size_t i = 0; i < maker.size(); ++i) {
    if (maker.tolerance(i).on == on && maker.tolerance(i).stage == stage) return {nominal, i};
  }
  return {nominal, std::nullopt};
}

// Whether a type's own phaseShifts() could stand for the whole design.
bool hasOnlyPhase(const Design& design) {
  if (design.stages.size() > 1 || !isIdeal(design)) return false;
  PartMaker maker(design);
  for (size_t i = 0; i < maker.size(); ++i) {
    const Tolerance& tolerance = maker.tolerance(i);
    const bool isOnFeed = tolerance.on == On::parameter && tolerance.parameter == feedIndexOf(design.stages.front());
    if (isOnFeed || retardanceOf(maker.partAlong(i, 1)).gain != 1) return false;
  }
  return true;
}

}  // namespace

BatchMaker::BatchMaker(const Design& design, const Gauge& gauge) : design_(design), maker_(design), gauge_(gauge) {}

Task<bool> BatchMaker::tryLanes() {
  if (maker_.size() == 0 || maker_.echoCount() > 0 || needsFourPorts(design_) || solvesEveryPart(design_))
    co_return false;
  LaneModel model{angleOf(maker_, design_.inputAngle, On::inputAngle, 0)};
  const std::optional<size_t> input = model.input.error;
  const bool hidesMisses =
      std::isnan(gauge_.phase) && input && maker_.areIndependent() && !maker_.law(*input).isBounded();
  const double inputSpread = hidesMisses ? 2 * kDegree * maker_.sigma(*input) : 0;
  for (size_t stage = 0; stage < design_.stages.size(); ++stage) {
    const std::optional<StageFit> fit = co_await fitStage(maker_, stage, inputSpread);
    if (!fit) {
      usesOwnShifts_ = hasOnlyPhase(design_) && findOwnShifts(ErrorBlocks(maker_), batch_.shift);
      if (!usesOwnShifts_) co_return false;
    }
    model.stages.push_back({fit.value_or(StageFit{retardanceOf(design_, design_.stages[0], design_.wavelength)}),
                            angleOf(maker_, design_.stages[stage].angle, On::stageAngle, stage)});
  }
  lanes_ = std::move(model);
  if (!resolvesSpread()) lanes_.reset();
  co_return lanes_.has_value();
}

bool BatchMaker::resolvesSpread() {
  // Rounding must stay near 10⁻⁵ of the spread where it is relative to the loss. Where it is not, it has no one sign.
  constexpr double kLeastOfLoss = 0.01;
  constexpr double kLeastSpread = 3e-4;
  ErrorBlocks errors(maker_);
  std::vector<lanes::Block*> coordinates;
  for (lanes::Block& block : errors.errors) coordinates.push_back(&block);
  Sobol(coordinates.size()).fill(coordinates);
  for (size_t i = 0; i < maker_.size(); ++i) errors.fromShares(maker_, i);
  makeAtOnce(errors);
  Moments moments(0);
  for (size_t i = 0; i < lanes::kBlockSize; ++i) moments.add(lanes::at(batch_.excess, i), 1);
  const auto [excess, sd] = moments.spread();
  const bool isRelative = !design_.isCascade && !lanes_->stages.front().hasGain();
  return sd > kLeastOfLoss * (1 - gauge_.ellipticity - excess) + (isRelative ? kRoundingLevel : kLeastSpread);
}

bool BatchMaker::findOwnShifts(const ErrorBlocks& errors, lanes::Block& shifts) const {
  const Stage& stage = design_.stages.front();
  std::vector<lanes::Block> byParameter(stage.type->parameters().size() + 1);
  for (size_t i = 0; i < maker_.size(); ++i) {
    const Tolerance& tolerance = maker_.tolerance(i);
    if (tolerance.on == On::parameter) byParameter[tolerance.parameter] = errors.errors[i];
    if (tolerance.on == On::wavelength) byParameter.back() = errors.errors[i];
  }
  return stage.type->phaseShifts(stage.values, design_.wavelength, byParameter, shifts);
}

void BatchMaker::makeExactly(size_t part) {
  const Output output = outputOf(maker_.part());
  const Stokes& wave = output.wave;
  const auto store = [part](lanes::Block& block, double value) { lanes::at(block, part) = static_cast<float>(value); };
  store(batch_.s1, wave.s1);
  store(batch_.s2, wave.s2);
  store(batch_.s3, wave.s3);
  store(batch_.excess, (wave.exists() ? ellipticity(wave) : 0) - gauge_.ellipticity);
  store(batch_.passed, passes(output, gauge_.hand, gauge_.leastEllipticity) ? 1 : 0);
  if (std::isnan(gauge_.phase)) return;
  const double shift = phaseOf(design_, output) - gauge_.phase;
  store(batch_.shift, design_.stages.size() == 1 ? shift : shift - 2 * kPi * std::round(shift / (2 * kPi)));
}

bool BatchMaker::makeAtOnce(const ErrorBlocks& errors) {
  if (!lanes_) return false;
  lanes::Block shifts;
  const bool hasOwn = usesOwnShifts_ && findOwnShifts(errors, shifts);
  lanes_->make(errors.errors.data(), hasOwn ? &shifts : nullptr, gauge_, batch_);
  return true;
}

Task<bool> BatchMaker::make(const ErrorBlocks& errors, size_t from, size_t to) {
  if (makeAtOnce(errors)) co_return true;
  // A tapered vane is the slowest stage that is not solved, and this many take about a millisecond.
  constexpr size_t kStagesPerSlice = 64;
  const size_t slice = 1 + kStagesPerSlice / design_.stages.size();
  const bool isSlow = solvesEveryPart(design_);
  for (size_t i = from; i < to; ++i) {
    const Design& part = errors.part(maker_, i);
    if (isSlow) co_await solveAhead(part, part.wavelength);
    makeExactly(i);
    if ((i + 1) % slice == 0) co_yield Pause{};
  }
  co_return false;
}

}  // namespace phasing

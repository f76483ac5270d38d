#include "core/synthesis/variants.h"

#include <algorithm>

#include "core/sections/higher_modes.h"

namespace phasing {
namespace {

// A default feed follows the sides.
Stage stageWith(const Design& design, const Numbers& values) {
  Stage stage = design.stages.front();
  stage.values = values;
  stage.prepared = {};
  if (stage.hasDefaultFeed) useDefaultFeed(stage);
  return stage;
}

}  // namespace

std::optional<Variation> variationOf(const Design& design) {
  const Stage& stage = design.stages.front();
  return design.isCascade ? std::nullopt : stage.type->variation(stage.values, design.wavelength);
}

Numbers valuesWith(const Design& design, const Variation& variation, Point partnerAndVaried) {
  Numbers values = design.stages.front().values;
  values[variation.partner] = partnerAndVaried.x;
  values[variation.varied] = partnerAndVaried.y;
  return values;
}

std::optional<Design> quarterWaveWith(const Design& design, const Numbers& values) {
  Design variant = design;
  Stage& stage = variant.stages.front();
  const std::span<const Parameter> parameters = stage.type->parameters();
  const std::optional<size_t> lengthIndex = stage.type->indexOf("length");
  constexpr double kLeastSizeOverTolerance = 1.001;  // The margin leaves room for rounding.
  const auto fits = [&](size_t i) {
    const bool isSize = parameters[i].least >= 0;
    return stage.values[i] >= parameters[i].least && stage.values[i] <= parameters[i].most &&
           (!isSize || stage.tolerances[i] == 0 || kLeastSizeOverTolerance * stage.tolerances[i] < stage.values[i]);
  };
  stage = stageWith(design, values);
  for (size_t i = 0; i < parameters.size(); ++i) {
    if (i != lengthIndex && !fits(i)) return std::nullopt;
  }
  const Result<double> length = lengthFor(*stage.type, stage.values, design.wavelength, stage.lag);
  if (!length) return std::nullopt;
  stage.values[*lengthIndex] = *length;
  stage.hasAutoLength = true;
  stage.autoSize.reset();
  stage.isAutoPending = !isIdeal(design, stage);
  stage.hasShareOfAuto = false;
  if (!fits(*lengthIndex)) return std::nullopt;
  return variant;
}

double higherModeExcess(const Design& design, const Numbers& values) {
  const double shortest = std::min(design.wavelength, design.band ? kLightSpeed / design.band->to : kInfinity);
  const Stage stage = stageWith(design, values);
  const std::optional<PlacedMode> first = firstHigherMode(*stage.type, stage.values);
  return first ? first->mode.cutoff / shortest - 1 : -1;
}

}  // namespace phasing

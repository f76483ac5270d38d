#include "core/response/preparation.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/design/error_law.h"
#include "core/design/fields.h"
#include "core/design/iso_fits.h"
#include "core/response/auto_length.h"
#include "core/response/auto_size.h"
#include "core/response/surface_fit.h"
#include "core/sections/units.h"

namespace phasing {
namespace {

Problem inDesign(const Design& design, size_t stage, const Problem& problem) {
  if (problem.field == "walls") return problem;
  const std::string path = design.isCascade ? stagePathOf(stage) : "section";
  return {path + '.' + (problem.field.empty() ? "type" : problem.field), problem.message};
}

// The standard deviations of a surface's variables, widened to take in any zone that is off centre.
Variables sigmasOf(const Design& design, size_t index, double wavelength) {
  using On = ErrorPlace::On;
  const auto perLimit = [&design](ErrorPlace place) {
    const ErrorLaw law = errorLawAt(design, place);
    return law.sigma() + std::abs(law.skew) / 2;
  };
  Numbers values = design.stages[index].tolerances;
  for (size_t i = 0; i < values.size(); ++i) values[i] *= perLimit({On::parameter, index, i});
  NumberLists lists = design.stages[index].lists;
  for (size_t i = 0; i < lists.size(); ++i) {
    lists[i].values.assign(lists[i].values.size(), perLimit({On::list, index, i}) * lists[i].tolerance);
  }
  return {values, lists, perLimit({On::wavelength}) * design.wavelengthTolerance * wavelength};
}

std::optional<Problem> setAutomatic(Design& design, size_t index, double value) {
  Stage& stage = design.stages[index];
  const size_t place = autoIndexOf(stage).value_or(0);
  const Parameter& parameter = stage.type->parameters()[place];
  if (stage.hasShareOfAuto) stage.tolerances[place] *= value / stage.values[place];
  for (Zone& zone : design.zones) {
    if (zone.grade == 0 || zone.place.stage != index) continue;
    stage.tolerances[place] = fitWidth(std::exchange(zone.grade, 0), std::min(value, kLargestFit)) / 2;
  }
  stage.values[place] = value;
  stage.isAutoPending = false;
  if (stage.autoSize && stage.hasDefaultFeed) useDefaultFeed(stage);
  if (stage.tolerances[place] < value || parameter.least < 0) return std::nullopt;
  return Problem{tolerancesPathOf(design.isCascade ? stagePathOf(index) : "section") + '.' + parameter.name,
                 "±{0} is as large as the value itself, {1}. Use a smaller tolerance."_t(
                     asReceived(stage.tolerances[place]), asReceived(value))};
}

}  // namespace

Task<Result<Design>> built(Design design, Effort effort) {
  for (size_t index = 0; index < design.stages.size(); ++index) {
    if (!design.stages[index].isAutoPending) continue;
    Task<Result<double>> search = (design.stages[index].hasAutoLength ? solveLength : solveSize)(design, index, effort);
    const Result<double> value = co_await search;
    if (!value) co_return inDesign(design, index, value.problem());
    if (const std::optional<Problem> problem = setAutomatic(design, index, *value)) co_return *problem;
  }
  co_return std::move(design);
}

Task<Result<Design>> prepared(Design design, Effort effort, std::vector<double> frequencies) {
  const Result<Design> withLengths = co_await built(std::move(design), effort);
  if (!withLengths || !isSolved(*withLengths)) co_return withLengths;
  design = *withLengths;
  std::vector<double> wavelengths = std::move(frequencies);
  for (double& value : wavelengths) value = kLightSpeed / value;
  if (wavelengths.empty()) wavelengths.push_back(design.wavelength);

  for (size_t index = 0; index < design.stages.size(); ++index) {
    Stage& stage = design.stages[index];
    if (!isSolved(design, stage)) continue;
    // The feed is a part of its own, which errors in the section must not move.
    if (stage.type->feedParameter() != nullptr && stage.values[feedIndexOf(stage)] == 0) useDefaultFeed(stage);
    StageSurfaces surfaces;
    for (const double wavelength : wavelengths) {
      const Specimen centre = specimenOf(design, stage, wavelength);
      const std::optional<Problem> problem =
          centre.hasEnds ? stage.type->checkSolvable(centre.values, centre.lists, wavelength) : std::nullopt;
      if (problem) co_return inDesign(design, index, *problem);
      const auto surface = co_await surfaceFor(centre, sigmasOf(design, index, wavelength), effort);
      if (!surface) co_return inDesign(design, index, surface.problem());
      surfaces.byWavelength.push_back(*surface);
    }
    stage.prepared.surfaces = std::make_shared<const StageSurfaces>(std::move(surfaces));
  }
  co_return std::move(design);
}

Design preparedNow(const Design& design) {
  const bool isReady = std::none_of(design.stages.begin(), design.stages.end(), [&design](const Stage& stage) {
    return stage.isAutoPending || (isSolved(design, stage) && !stage.prepared.surfaces);
  });
  if (isReady) return design;
  const Result<Design> ready = prepared(design, Effort::full).finish();
  return ready ? *ready : design;
}

Design withoutEnds(Design design) {
  design.model = WaveModel::matched;
  return design;
}

}  // namespace phasing

#include "core/synthesis/tolerance_fields.h"

#include <cmath>

#include "core/base/format.h"
#include "core/design/reader.h"

namespace phasing {
namespace {

Field fieldOf(const Fields& fields, const Tolerance& tolerance) {
  using On = Tolerance::On;
  if (tolerance.on == On::wavelength) return fields.source;
  if (tolerance.on == On::inputAngle) return fields.inputAngle;
  const StageFields& stage = fields.stages[tolerance.stage];
  if (tolerance.on == On::list) return stage.lists[tolerance.parameter].whole;
  if (tolerance.on == On::gap) return *stage.gap;
  const bool isFeed =
      tolerance.on == On::parameter && stage.feed && tolerance.parameter == stage.type->parameters().size();
  return isFeed ? *stage.feed : stage.fields[tolerance.parameter];
}

}  // namespace

std::vector<Field> toleranceFieldsOf(const Design& design) {
  const Fields fields = fieldsOf(documentOf(design));
  std::vector<Field> found;
  for (const Tolerance& tolerance : tolerancesOf(design)) found.push_back(fieldOf(fields, tolerance));
  return found;
}

double roundedDown(double value, int digits) {
  const double nearest = roundToDigits(value, digits);
  if (nearest <= value) return nearest;
  return roundToDigits(nearest - std::pow(10.0, std::floor(std::log10(value)) + 1 - digits), digits);
}

}  // namespace phasing

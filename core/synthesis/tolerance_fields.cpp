#include "core/synthesis/tolerance_fields.h"

#include <cmath>

#include "core/base/format.h"
#include "core/design/reader.h"

namespace phasing {

std::vector<Field> toleranceFieldsOf(const Design& design) {
  std::vector<Field> fields = fieldsOf(documentOf(design)).all();
  while (fields.back().tolerancePath.empty()) fields.pop_back();
  return fields;
}

double roundedDown(double value, int digits) {
  const double nearest = roundToDigits(value, digits);
  if (nearest <= value) return nearest;
  return roundToDigits(nearest - std::pow(10.0, std::floor(std::log10(value)) + 1 - digits), digits);
}

}  // namespace phasing

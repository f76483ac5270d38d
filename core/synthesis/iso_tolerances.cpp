// The general tolerances for linear sizes of ISO 2768-1.
#include <algorithm>
#include <array>

#include "core/sections/units.h"
#include "core/synthesis/allowance.h"
#include "core/synthesis/tolerance_fields.h"

namespace phasing {
namespace {

struct Row {
  double upTo;
  std::array<double, 3> limits;  // By IsoClass.
};

constexpr double kSmallest = 0.5;
constexpr std::array<Row, 6> kTable = {{{3, {0.05, 0.1, 0.2}},
                                        {6, {0.05, 0.1, 0.3}},
                                        {30, {0.1, 0.2, 0.5}},
                                        {120, {0.15, 0.3, 0.8}},
                                        {400, {0.2, 0.5, 1.2}},
                                        {1000, {0.3, 0.8, 2}}}};

}  // namespace

Result<Document> isoTolerances(const Design& design, IsoClass isoClass) {
  const std::vector<Tolerance> tolerances = tolerancesOf(design);
  const std::vector<Field> fields = toleranceFieldsOf(design);
  Document edits;
  for (size_t i = 0; i < tolerances.size(); ++i) {
    if (tolerances[i].on != Tolerance::On::parameter || fields[i].parameter->kind != Kind::length) continue;
    const double size = std::abs(design.stages[tolerances[i].stage].values[tolerances[i].parameter]);
    if (size == 0) continue;
    const auto* row = std::find_if(kTable.begin(), kTable.end(), [size](const Row& r) { return size <= r.upTo; });
    if (size < kSmallest || row == kTable.end()) {
      return Problem{fields[i].path, "ISO 2768 covers sizes from 0.5 to 1000 mm. Set this one by hand: {0}, {1}."_t(
                                         fields[i].name, withUnit(size, Kind::length))};
    }
    edits.set(fields[i].tolerancePath, row->limits[static_cast<size_t>(isoClass)]);
  }
  if (edits.entries().empty()) return Problem{"section.type", "This type of section has no machined sizes."_t};
  return edits;
}

}  // namespace phasing

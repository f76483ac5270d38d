// The general tolerances for linear sizes of ISO 2768-1.
#include "core/synthesis/iso_tolerances.h"

#include <array>
#include <cmath>

#include "core/base/format.h"
#include "core/design/phrases.h"
#include "core/design/spelling.h"
#include "core/design/zones.h"
#include "core/sections/units.h"
#include "core/synthesis/tolerance_fields.h"

namespace phasing {
namespace {

// Each row of the table runs from one of these to the next, in mm.
constexpr std::array kSizes = {0.5, 3.0, 6.0, 30.0, 120.0, 400.0, 1000.0, 2000.0, 4000.0};

struct Column {
  const char* names;
  std::array<double, kSizes.size() - 1> limits;  // 0 where the standard gives none.
  double from;
  double to;
};

// By IsoClass. A second letter is the class of ISO 2768-2, which is for form and position.
constexpr std::array kColumns = {
    Column{"f|fh|fk|fl|fine|точный|точний", {0.05, 0.05, 0.1, 0.15, 0.2, 0.3, 0.5, 0}, 0.5, 2000},
    Column{"m|mh|mk|ml|medium|средний|середній", {0.1, 0.1, 0.2, 0.3, 0.5, 0.8, 1.2, 2}, 0.5, 4000},
    Column{"c|ch|ck|cl|coarse|грубый|грубий", {0.2, 0.3, 0.5, 0.8, 1.2, 2, 3, 4}, 0.5, 4000},
    Column{"v|vh|vk|vl|verycoarse|оченьгрубый|дужегрубий", {0, 0.5, 1, 1.5, 2.5, 4, 6, 8}, 3, 4000}};

double limitFor(double size, const Column& column) {
  for (size_t row = 0; size >= kSizes.front() && row < column.limits.size(); ++row) {
    if (size <= kSizes[row + 1]) return column.limits[row];
  }
  return 0;
}

struct Outcome {
  Document edits;
  std::vector<Problem> outside;
};

Outcome outcomeOf(const Design& design, IsoClass isoClass) {
  const Column& column = kColumns[static_cast<size_t>(isoClass)];
  const std::vector<Tolerance> tolerances = tolerancesOf(design);
  const std::vector<Field> fields = toleranceFieldsOf(design);
  Outcome outcome;
  for (size_t i = 0; i < tolerances.size(); ++i) {
    if (fields[i].toleranceKind != Kind::length) continue;
    // A feed that the design does not name is no size on its drawing.
    const Stage& stage = design.stages[tolerances[i].stage];
    if (stage.hasDefaultFeed && fields[i].parameter == stage.type->feedParameter()) continue;
    const double size = std::abs(smallestValueOf(design, tolerances[i]));
    if (const double limit = limitFor(size, column); limit > 0) {
      Zone even = zoneAt(design, tolerances[i].place());
      even.skew = 0;
      outcome.edits.merge(toleranceEntries(fields[i].tolerancePath, limit, even));
    } else if (size > 0) {
      outcome.outside.push_back(
          {fields[i].path, "This class of ISO 2768 covers sizes from {0} to {1} mm. Set this one by hand: {2}, {3}."_t(
                               exact(column.from), exact(column.to), fields[i].name, withUnit(size, Kind::length))});
    }
  }
  return outcome;
}

}  // namespace

std::optional<IsoClass> isoClassNamed(std::string_view name) {
  std::string text = plainSpelling(name);
  while (takePhrase(text, "din|en|iso|2768-1|2768|class")) {
  }
  for (size_t index = 0; index < kColumns.size(); ++index) {
    if (isOneOf(squeezed(text), kColumns[index].names)) return static_cast<IsoClass>(index);
  }
  return std::nullopt;
}

std::vector<Problem> sizesOutsideIso(const Design& design, IsoClass isoClass) {
  return outcomeOf(design, isoClass).outside;
}

Result<Document> isoTolerances(const Design& design, IsoClass isoClass) {
  const Outcome outcome = outcomeOf(design, isoClass);
  if (!outcome.edits.entries().empty()) return outcome.edits;
  if (!outcome.outside.empty()) return outcome.outside.front();
  return Problem{"section.type", "This type of section has no machined sizes."_t};
}

}  // namespace phasing

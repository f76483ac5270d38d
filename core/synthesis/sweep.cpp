#include "core/synthesis/sweep.h"

#include <cmath>

#include "core/base/format.h"
#include "core/design/aliases.h"
#include "core/design/error_law.h"
#include "core/design/fields.h"
#include "core/design/notation.h"
#include "core/design/reader.h"
#include "core/design/zones.h"
#include "core/response/preparation.h"

namespace phasing {
namespace {

// Makes the swept one of wavelength and frequency the document's source, and fixes each "auto" as built.
void prepareSource(Document& document, const Design& design, const std::string& source) {
  const Document asBuilt = documentOf(design);
  const Fields fields = fieldsOf(document);
  for (size_t i = 0; i < design.stages.size(); ++i) {
    const std::optional<size_t> automatic = autoIndexOf(design.stages[i]);
    if (!automatic) continue;
    const std::string& path = fields.stages[i].fields[*automatic].path;
    document.set(path, *asBuilt.find(path));
  }
  document.erase(fields.source.path);
  document.set(source, 1.0);
}

struct Range {
  double from;
  double to;
  const Value* emptyShare = nullptr;  // An end that is a share of 0, which the rows must warn of.
};

Result<Range> rangeOf(const Document& document, const Document& understood, const SweepRequest& request) {
  std::string choices;
  for (const Field& field : fieldsOf(document).withExtras()) {
    if (field.path.starts_with("band.")) continue;
    if (!field.isGroup) choices += (choices.empty() ? "" : ", ") + field.path;
    if (!field.tolerancePath.empty()) choices += ", " + field.tolerancePath;
    const bool isTolerance = !field.tolerancePath.empty() && request.parameter == field.tolerancePath;
    if (!isTolerance && (field.isGroup || request.parameter != field.path)) continue;

    const Value* own = understood.find(field.isGroup ? field.path + ".0" : field.path);
    const double* size = own != nullptr ? std::get_if<double>(own) : nullptr;
    const double ofValue = size != nullptr ? *size : 0;
    const auto readEnd = [&](const Value& end) {
      return isTolerance ? readToleranceOf(field, end, ofValue) : readValueOf(*field.parameter, end);
    };
    const Result<double> from = readEnd(request.from);
    const Result<double> to = readEnd(request.to);
    if (!from) return Problem{"from", from.problem().message};
    if (!to) return Problem{"to", to.problem().message};
    for (const Value* end : {&request.from, &request.to}) {
      if (isTolerance && isShareOfZero(field, *end, ofValue)) return Range{*from, *to, end};
    }
    return Range{*from, *to};
  }
  return Problem{"parameter", "{0} is not a choice here. Use one of: {1}."_t(inQuotes(request.parameter), choices)};
}

}  // namespace

Task<Result<std::vector<SweepRow>>> sweep(Document document, SweepRequest request, Effort effort) {
  const Reading reading = read(document);
  if (!reading.design) co_return reading.problems.front();
  co_yield Pause{};
  document = withUsualKeys(document);
  request.parameter = usualPathOf(document, request.parameter);
  if (request.parameter == "frequency" || request.parameter == "wavelength") {
    const Result<Design> asBuilt = co_await built(*reading.design, effort);
    if (!asBuilt) co_return asBuilt.problem();
    prepareSource(document, *asBuilt, request.parameter);
  }
  const Result<Range> range = rangeOf(document, reading.understood, request);
  if (!range) co_return range.problem();
  if (!(request.points >= 2 && request.points <= kMostSweepPoints) || request.points != std::floor(request.points)) {
    co_return Problem{"points", "A sweep cannot have {0} points. Use a whole number from 2 to {1}."_t(
                                    significant(request.points, 9), fixed(kMostSweepPoints, 0))};
  }

  // A tolerance keeps the shape of its zone.
  Zone zone;
  for (const PlacedField& one : toleratedFields(fieldsOf(document))) {
    if (one.field.tolerancePath == request.parameter) zone = zoneAt(*reading.design, one.place);
  }

  std::vector<SweepRow> rows(static_cast<size_t>(request.points));
  for (size_t i = 0; i < rows.size(); ++i) {
    co_yield Pause{};
    // Rounding takes off the noise of the division, so that 0.3 is not 0.30000000000000004.
    rows[i].value = roundToDigits(evenlySpaced(range->from, range->to, i, rows.size()), 15);
    const bool isEmptyShare = range->emptyShare != nullptr && rows[i].value == 0;
    document.merge(isEmptyShare ? Document{{request.parameter, *range->emptyShare}}
                                : toleranceEntries(request.parameter, rows[i].value, zone));
    const Result<Design> design = designOf(document);
    if (!design) {
      rows[i].problem = design.problem();
      continue;
    }
    co_yield Pause{};
    Analysis analysis = co_await analyze(*design, effort, Scope::percentiles);
    if (analysis.problem) {
      rows[i].problem = *analysis.problem;
    } else {
      rows[i].analysis = std::move(analysis);
    }
  }
  co_return std::move(rows);
}

}  // namespace phasing

#include "core/synthesis/centring.h"

#include <cmath>

#include "core/base/decimal.h"
#include "core/design/reader.h"
#include "core/response/preparation.h"
#include "core/synthesis/tolerance_fields.h"

namespace phasing {
namespace {

constexpr int kCentreDigits = 6;

// Of the loss of ellipticity. A smaller gain is not worth new sizes.
constexpr double kLeastCentringGain = 0.01;

double offsetOf(const Design& design, const Tolerance& tolerance) {
  return tolerance.limit * zoneAt(design, tolerance.place()).skew;
}

void shift(Document& edits, const Document& stated, const std::string& path, double offset) {
  if (const auto* value = std::get_if<double>(stated.find(path)))
    edits.set(path, roundToDigits(*value - offset, kCentreDigits));
}

Document againstZones(const Design& design, const Document& stated) {
  const std::vector<Tolerance> tolerances = tolerancesOf(design);
  const std::vector<Field> fields = toleranceFieldsOf(design);
  Document edits;
  for (size_t i = 0; i < tolerances.size(); ++i) {
    const Tolerance& tolerance = tolerances[i];
    // An automatic number would follow the new sizes.
    const bool isAuto =
        tolerance.on == Tolerance::On::parameter && tolerance.parameter == autoIndexOf(design.stages[tolerance.stage]);
    const double offset = offsetOf(design, tolerance);
    if ((offset == 0 && !isAuto) || tolerance.on == Tolerance::On::wavelength) continue;
    shift(edits, stated, fields[i].path, offset);
    for (size_t member = 0; fields[i].isGroup && member < kMostElements; ++member) {
      shift(edits, stated, fields[i].path + '.' + std::to_string(member), offset);
    }
  }
  return edits;
}

Task<Document> byLength(const Design& design, const Document& stated, Effort effort) {
  Design middle = middleOf(design);
  Stage& stage = middle.stages.front();
  const std::optional<size_t> length = stage.type->indexOf("length");
  Document edits;
  if (design.isCascade || !length) co_return edits;
  // The odd multiple of 90° that it is nearest to, unless it names a lag of its own.
  const double phase = std::abs(stage.type->retardance(stage.values, middle.wavelength).phase) / kDegree;
  if (stage.lag == 90) stage.lag += 180 * std::floor(phase / 180);
  if (stage.autoSize) shift(edits, stated, std::string("section.") + stage.type->parameters()[*stage.autoSize].name, 0);
  const double before = stage.values[*length];
  stage.hasAutoLength = stage.isAutoPending = true;
  stage.hasShareOfAuto = false;
  const Result<Design> found = co_await built(middle, effort);
  if (!found) co_return Document();
  shift(edits, stated, "section.length", before - found->stages.front().values[*length]);
  if (middle.inputAngle != design.inputAngle)
    shift(edits, stated, "inputAngle", std::remainder(middle.inputAngle - 45, 90));
  co_return edits;
}

Centring::Outcome outcomeOf(const Analysis& analysis) { return {analysis.ellipticity.mean, analysis.yield}; }

}  // namespace

Task<Result<Centring>> centre(Design design, Effort effort) {
  const Result<Design> ready = co_await prepared(design, effort);
  if (!ready) co_return ready.problem();
  const Analysis now = co_await analyze(*ready, effort, Scope::moments);
  Centring best{outcomeOf(now), outcomeOf(now)};
  if (!isOffCentre(*ready)) co_return best;
  const Document stated = documentOf(*ready);
  for (size_t way = 0; way < 2; ++way) {
    Document edits;
    if (way == 0) edits = againstZones(*ready, stated);
    if (way == 1) edits = co_await byLength(*ready, stated, effort);
    Document document = stated;
    // Such a feed follows the sides.
    if (!design.isCascade && design.stages.front().hasDefaultFeed) document.erase("section.feed");
    document.merge(edits);
    const Result<Design> trial = designOf(document);
    if (!trial || edits.entries().empty()) continue;
    const Analysis then = co_await analyze(*trial, effort, Scope::moments);
    if (1 - then.ellipticity.mean < (1 - kLeastCentringGain) * (1 - best.centred.meanEllipticity))
      best = {best.now, outcomeOf(then), edits};
  }
  co_return best;
}

}  // namespace phasing

// From a design back to a document. The extras and the surroundings are left out where they have their defaults.
#include "core/design/correlations.h"
#include "core/design/editing.h"
#include "core/design/measured_part.h"
#include "core/design/number_reader.h"
#include "core/design/zones.h"

namespace phasing {
namespace {

void writeStage(Document& document, const Stage& stage, const std::string& path) {
  const auto write = [&](const char* name, double value, double tolerance) {
    document.set(path + '.' + name, value);
    document.set(tolerancesPathOf(path) + '.' + name, tolerance);
  };
  const SectionType& type = *stage.type;
  document.set(path + ".type", type.name());
  if (const auto choice = type.choice()) document.set(path + '.' + choice->key, choice->value);
  if (stage.measured) {
    for (const Document::Entry& entry : stage.measured->keys.entries())
      document.set(path + '.' + entry.path, entry.value);
  }
  const size_t count = type.parameters().size();
  for (size_t i = 0; i < count; ++i) write(type.parameters()[i].name, stage.values[i], stage.tolerances[i]);
  for (size_t i = 0; i < stage.lists.size(); ++i) {
    const auto& [values, tolerance] = stage.lists[i];
    const ListParameter& list = type.listParameters()[i];
    write(list.parameter.name, values.empty() ? 0 : values.front(), tolerance);
    if (list.form != ListParameter::Form::shared) setList(document, path + '.' + list.parameter.name, values);
  }
  if (type.feedParameter() != nullptr && stage.values[count] > 0) {
    write(type.feedParameter()->name, stage.values[count], stage.tolerances[count]);
  }
  if (stage.gap > 0) write("gap", stage.gap, stage.gapTolerance);
  if (stage.lag != Stage().lag) document.set(path + ".lag", stage.lag);
  if (path != "section") write("angle", stage.angle, stage.angleTolerance);
}

void writeSurroundings(Document& document, Design design) {
  if (design.model == WaveModel::fullWave) document.set("model", "full-wave");
  static const std::vector<Field> kFields = fieldsOf({}).surroundings;
  Design usual;
  const auto defaults = surroundingsOf(usual);
  const auto numbers = surroundingsOf(design);
  for (size_t i = 0; i < numbers.size(); ++i) {
    if (*numbers[i] != *defaults[i]) document.set(kFields[i].path, *numbers[i]);
  }
}

// The document has every tolerance as a bare number.
void writeErrors(Document& document, const Design& design) {
  const std::vector<PlacedField> fields = toleratedFields(fieldsOf(document));
  const auto pathOf = [&fields](ErrorPlace place) {
    for (const PlacedField& one : fields) {
      if (one.place == place) return one.field.tolerancePath;
    }
    return std::string();
  };
  for (const Zone& zone : design.zones) {
    const std::string path = pathOf(zone.place);
    if (const auto* limit = std::get_if<double>(document.find(path)))
      document.merge(toleranceEntries(path, *limit, zone));
  }
  std::vector<WrittenCorrelation> correlations;
  for (const Correlation& correlation : design.correlations) {
    correlations.push_back({{}, correlation.value});
    for (const ErrorPlace place : correlation.of) correlations.back().of.push_back(pathOf(place));
  }
  setCorrelations(document, correlations);
}

}  // namespace

Document documentOf(const Design& design) {
  Document document;
  document.set("format", static_cast<double>(kFormat));
  if (design.isCascade) document.set("section.type", "cascade");
  for (size_t index = 0; index < design.stages.size(); ++index) {
    writeStage(document, design.stages[index], design.isCascade ? stagePathOf(index) : "section");
  }
  if (design.frequency > 0) {
    document.set("frequency", design.frequency);
  } else if (design.wavelength > 0) {
    document.set("wavelength", design.wavelength);
  }
  document.set("inputAngle", design.inputAngle);
  document.set("tolerances.inputAngle", design.inputAngleTolerance);
  document.set("tolerances.wavelength", design.wavelengthTolerance);
  document.set("coverage", design.coverage);
  document.set("distribution", nameOf(design.distribution));
  document.set("axialRatioLimit", design.axialRatioLimit);
  if (design.band) {
    document.set("band.from", design.band->from);
    document.set("band.to", design.band->to);
  }
  writeSurroundings(document, design);
  if (!design.zones.empty() || !design.correlations.empty()) writeErrors(document, design);
  return document;
}

}  // namespace phasing

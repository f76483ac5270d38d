#include "core/design/editing.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <string>

#include "core/base/format.h"
#include "core/design/correlations.h"
#include "core/design/design.h"
#include "core/design/fields.h"
#include "core/design/materials.h"
#include "core/design/measured_import.h"
#include "core/design/notation.h"
#include "core/design/quantity.h"
#include "core/sections/types.h"

namespace phasing {
namespace {

// The tolerances of the whole design, which a single section's lie among.
bool belongsToNoStage(std::string_view path) {
  return path == "tolerances.inputAngle" || path == "tolerances.wavelength" || path == "tolerances.frequency";
}

// Gives each entry a new path, or drops it where that is empty.
void movePaths(Document& document, const std::function<std::string(const std::string&)>& newPathOf) {
  renameInCorrelations(document, newPathOf);
  Document moved;
  for (const Document::Entry& entry : document.entries()) {
    if (const std::string path = newPathOf(entry.path); !path.empty()) moved.set(path, entry.value);
  }
  document = moved;
}

std::string inStage(const std::string& path, size_t from, size_t to) {
  return stagePathOf(to) + path.substr(stagePathOf(from).size());
}

void setMembers(Document& document, const std::string& path, const std::vector<Value>& values) {
  document.erase(path);
  if (values.empty()) document.set(path, std::string(kEmptyList));
  for (size_t i = 0; i < values.size(); ++i) document.set(path + '.' + std::to_string(i), values[i]);
}

size_t stagesIn(const Document& document) {
  const Fields fields = fieldsOf(document);
  return fields.isCascade ? fields.stages.size() : 0;
}

double scaled(double example, const Parameter& parameter, double wavelength, int digits) {
  return isLength(parameter.kind) ? roundToDigits(example * wavelength / kExampleWavelength, digits) : example;
}

// Eight digits change no result that is shown. Six are taken where they are as near, so that a round figure that is
// converted twice comes back as it was.
double shortestNear(double value) {
  const double brief = roundToDigits(value, 6);
  return std::abs(brief - value) < 6e-8 * value ? brief : roundToDigits(value, 8);
}

}  // namespace

double wavelengthIn(const Document& document) {
  const Field source = fieldsOf(document).source;
  const Result<double> value = readValueOf(*source.parameter, document.text(source.path));
  if (!value || *value <= 0) return kUndefined;
  return source.parameter->kind == Kind::frequency ? kLightSpeed / *value : *value;
}

Value exampleValue(const Parameter& parameter, double wavelength) {
  if (std::string_view(parameter.name) == "length") return "auto";
  return scaled(parameter.example, parameter, wavelength, 4);
}

void changeType(Document& document, std::string_view stagePath, const SectionType& type) {
  const std::string stage(stagePath);
  const std::string tolerances = tolerancesPathOf(stage);
  movePaths(document, [&](const std::string& path) {
    const bool isItsAngle = stage != "section" && (path == stage + ".angle" || path == tolerances + ".angle");
    const bool isInStage = isAtOrUnder(path, stage) || isAtOrUnder(path, tolerances);
    return !isInStage || isItsAngle || belongsToNoStage(path) ? path : "";
  });
  if (type.needsWavelength() && document.find("wavelength") == nullptr && document.find("frequency") == nullptr) {
    document.set("wavelength", kExampleWavelength);
  }
  const double given = wavelengthIn(document);
  const double wavelength = std::isfinite(given) ? given : kExampleWavelength;
  document.set(stage + ".type", type.name());
  if (&type == &measuredType()) document.set(stage + ".data", exampleTable(kLightSpeed / wavelength));
  for (const Parameter& parameter : type.parameters()) {
    if (!parameter.isOptional) document.set(stage + '.' + parameter.name, exampleValue(parameter, wavelength));
    if (parameter.exampleTolerance == 0) continue;
    document.set(tolerances + '.' + parameter.name, scaled(parameter.exampleTolerance, parameter, wavelength, 2));
  }
  for (const auto& [parameter, form, example] : type.listParameters()) {
    if (parameter.isOptional) continue;
    std::vector<double> values;
    for (const double value : example) values.push_back(scaled(value, parameter, wavelength, 5));
    const std::string path = stage + '.' + parameter.name;
    form == ListParameter::Form::shared ? document.set(path, values.front()) : setList(document, path, values);
    document.set(tolerances + '.' + parameter.name, scaled(parameter.exampleTolerance, parameter, wavelength, 2));
  }
}

void setList(Document& document, const std::string& path, const std::vector<double>& values) {
  setMembers(document, path, {values.begin(), values.end()});
}

void resizeLists(Document& document, std::string_view stagePath, size_t count) {
  const Fields fields = fieldsOf(document);
  const StageFields& stage = fields.stages[stageIndexOf(stagePath).value_or(0)];
  const double given = wavelengthIn(document);
  for (size_t i = 0; i < stage.lists.size(); ++i) {
    const ListFields& list = stage.lists[i];
    if (!list.whole.isGroup) continue;
    const Value usual = exampleValue(*list.whole.parameter, std::isfinite(given) ? given : kExampleWavelength);
    const size_t had = list.members.size();
    const size_t size = stage.type->listParameters()[i].form == ListParameter::Form::between ? count - 1 : count;
    std::vector<Value> values;
    for (size_t place = 0; place < size; ++place) {
      const bool isInFirstHalf = 2 * place < size;
      const size_t fromEnd = std::min(isInFirstHalf ? place : size - 1 - place, (had - 1) / 2);
      const Value* kept =
          had == 0 ? nullptr : document.find(list.members[isInFirstHalf ? fromEnd : had - 1 - fromEnd].path);
      values.push_back(kept != nullptr ? *kept : usual);
    }
    setMembers(document, list.whole.path, values);
  }
}

void changeCrystal(Document& document, std::string_view stagePath, std::string_view material) {
  const std::string stage(stagePath);
  if (crystalPlateNamed(material) != nullptr) {
    shareError(document, tolerancesPathOf(stage) + ".birefringence", "");
    document.erase(stage + ".birefringence");
    document.erase(tolerancesPathOf(stage) + ".birefringence");
    document.set(stage + ".material", std::string(material));
    return;
  }
  const SectionType* crystal = crystalPlateNamed(document.text(stage + ".material"));
  document.erase(stage + ".material");
  const double wavelength = wavelengthIn(document);
  if (crystal == nullptr || std::isnan(wavelength) || crystal->check({}, wavelength)) return;
  document.set(stage + ".birefringence",
               roundToDigits(crystal->retardance({wavelength}, wavelength).phase / (2 * kPi), 6));
}

void makeCascade(Document& document) {
  if (fieldsOf(document).isCascade) return;
  movePaths(document, [](const std::string& path) {
    constexpr std::string_view kSection = "section";
    if (isAtOrUnder(path, kSection)) return stagePathOf(0) + path.substr(kSection.size());
    return isAtOrUnder(path, "tolerances") && !belongsToNoStage(path) ? stagePathOf(0) + '.' + path : path;
  });
  document.set("section.type", "cascade");
}

void addStage(Document& document) {
  makeCascade(document);
  const size_t count = stagesIn(document);
  if (count == 0) changeType(document, stagePathOf(0), *sectionTypes().front());
  if (count == 0 || count == kMostStages) return;
  Document copy;
  for (const Document::Entry& entry : document.entries()) {
    if (stageIndexOf(entry.path) == count - 1) copy.set(inStage(entry.path, count - 1, count), entry.value);
  }
  document.merge(copy);
}

void removeStage(Document& document, size_t index) {
  if (stagesIn(document) < 2) return;
  movePaths(document, [index](const std::string& path) {
    const std::optional<size_t> stage = stageIndexOf(path);
    if (!stage || *stage < index) return path;
    return *stage == index ? std::string() : inStage(path, *stage, *stage - 1);
  });
}

void swapStages(Document& document, size_t first, size_t second) {
  if (std::max(first, second) >= stagesIn(document)) return;
  movePaths(document, [first, second](const std::string& path) {
    const std::optional<size_t> stage = stageIndexOf(path);
    if (stage == first) return inStage(path, first, second);
    return stage == second ? inStage(path, second, first) : path;
  });
}

void giveSourceAs(Document& document, Kind lengthOrFrequency) {
  const bool toFrequency = lengthOrFrequency == Kind::frequency;
  const std::string wanted = toFrequency ? "frequency" : "wavelength";
  const std::string other = toFrequency ? "wavelength" : "frequency";
  if (document.find(wanted) != nullptr) {
    document.erase(other);
    return;
  }
  // Text that is no number moves as it is, and may well be right in its new place.
  const double wavelength = wavelengthIn(document);
  const bool isInWantedUnit = writtenKind(document.text(other)) == lengthOrFrequency;
  movePaths(document, [&](const std::string& path) { return path == other ? wanted : path; });
  if ((std::isnan(wavelength) || isInWantedUnit) && document.find(wanted) != nullptr) return;
  const double known = std::isnan(wavelength) ? kExampleWavelength : wavelength;
  document.set(wanted, shortestNear(toFrequency ? kLightSpeed / known : known));
}

}  // namespace phasing

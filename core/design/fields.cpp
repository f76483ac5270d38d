#include "core/design/fields.h"

#include <algorithm>

#include "core/design/design.h"
#include "core/design/materials.h"
#include "core/design/spelling.h"

namespace phasing {
namespace {

constexpr std::string_view kStagesPrefix = "section.stages.";

constexpr Parameter kWavelength = {.name = "wavelength",
                                   .label = "Wavelength"_t,
                                   .help = "In free space. Its tolerance is the source's relative instability."_t,
                                   .example = kExampleWavelength};

constexpr Parameter kFrequency = {.name = "frequency",
                                  .label = "Frequency"_t,
                                  .help = "Its tolerance is the source's relative instability."_t,
                                  .kind = Kind::frequency,
                                  .example = kLightSpeed / kExampleWavelength};

constexpr Parameter angleParameter(const char* name, Phrase label, Phrase help, double example) {
  return {name, label, help, Kind::angle, -kInfinity, false, kInfinity, true, example};
}

constexpr Parameter kInputAngle =
    angleParameter("inputAngle", "Input angle"_t, "The direction of the linear input wave's E, from x toward y."_t, 45);
constexpr Parameter kStageAngle =
    angleParameter("angle", "Angle"_t, "How far this stage is turned, from x toward y."_t, 0);

constexpr Parameter kCoverage = {.name = "coverage",
                                 .label = "Coverage factor"_t,
                                 .help = "How many standard deviations a tolerance is. 2.6 covers 99% of parts."_t,
                                 .kind = Kind::number,
                                 .least = 0.1,
                                 .leastIsAllowed = true,
                                 .most = 100,
                                 .isOptional = true,
                                 .example = 2.6};

constexpr Parameter kAxialRatioLimit = {.name = "axialRatioLimit",
                                        .label = "Axial ratio limit"_t,
                                        .help = "A part passes when it is within this and has the nominal hand."_t,
                                        .kind = Kind::decibel,
                                        .most = 200,
                                        .isOptional = true,
                                        .example = 1};

constexpr Parameter bandEnd(const char* name, Phrase label) {
  return {.name = name,
          .label = label,
          .help = "An end of the working band, as a frequency or as a wavelength with its unit."_t,
          .kind = Kind::frequency,
          .isOptional = true};
}

constexpr Parameter kBandFrom = bandEnd("from", "Band from"_t);
constexpr Parameter kBandTo = bandEnd("to", "Band to"_t);

Field fieldFor(const Parameter& parameter, const std::string& prefix = "", const std::string& tolerancePath = "") {
  return {prefix + parameter.name, tolerancePath, &parameter, parameter.kind, parameter.label};
}

// Where two types have one name, the later is chosen by any key that the first lacks.
const SectionType* typeAt(const Document& document, const std::string& stagePath) {
  const std::string name = plainSpelling(document.text(stagePath + ".type"));
  const SectionType* found = sectionTypeWithId(name);
  if (found == nullptr) return nullptr;
  if (name == "plate" && document.find(stagePath + ".birefringence") == nullptr) {
    if (const SectionType* crystal = crystalPlateNamed(document.text(stagePath + ".material"))) return crystal;
  }
  for (const SectionType* other : sectionTypes()) {
    if (name != other->name()) continue;
    for (const Parameter& parameter : other->parameters()) {
      if (!found->indexOf(parameter.name) && document.find(stagePath + '.' + parameter.name) != nullptr) return other;
    }
  }
  return found;
}

StageFields stageAt(const Document& document, const std::string& path) {
  StageFields stage{path, typeAt(document, path), {}};
  if (stage.type == nullptr) return stage;
  const std::optional<size_t> index = stageIndexOf(path);
  const auto add = [&](const Parameter& parameter) {
    stage.fields.push_back(fieldFor(parameter, path + '.', tolerancesPathOf(path) + '.' + parameter.name));
    if (index) stage.fields.back().name = "{0}, stage {1}"_t(parameter.label, std::to_string(*index + 1));
  };
  for (const Parameter& parameter : stage.type->parameters()) add(parameter);
  if (index) add(kStageAngle);
  return stage;
}

size_t stageCount(const Document& document) {
  size_t count = 0;
  for (const Document::Entry& entry : document.entries()) {
    if (const std::optional<size_t> index = stageIndexOf(entry.path)) count = std::max(count, *index + 1);
  }
  return std::min(count, kMostStages);
}

}  // namespace

std::string stagePathOf(size_t index) { return std::string(kStagesPrefix) + std::to_string(index); }

std::optional<size_t> stageIndexOf(std::string_view path) {
  if (!path.starts_with(kStagesPrefix)) return std::nullopt;
  path.remove_prefix(kStagesPrefix.size());
  const std::string_view digits = path.substr(0, path.find('.'));
  if (digits.empty() || digits.size() > 9 || (digits.size() > 1 && digits[0] == '0')) return std::nullopt;
  size_t index = 0;
  for (const char digit : digits) {
    if (digit < '0' || digit > '9') return std::nullopt;
    index = 10 * index + static_cast<size_t>(digit - '0');
  }
  return index;
}

std::string tolerancesPathOf(std::string_view stagePath) {
  return stagePath == "section" ? "tolerances" : std::string(stagePath) + ".tolerances";
}

std::vector<Field> Fields::all() const {
  std::vector<Field> fields;
  for (const StageFields& stage : stages) {
    for (const Field& field : stage.fields) fields.push_back(field);
  }
  for (const Field* field : {&source, &inputAngle, &coverage, &axialRatioLimit, &bandFrom, &bandTo}) {
    fields.push_back(*field);
  }
  return fields;
}

Fields fieldsOf(const Document& document) {
  Fields fields;
  fields.isCascade = plainSpelling(document.text("section.type")) == "cascade";
  const size_t count = fields.isCascade ? stageCount(document) : 1;
  for (size_t index = 0; index < count; ++index) {
    fields.stages.push_back(stageAt(document, fields.isCascade ? stagePathOf(index) : "section"));
  }
  fields.needsWavelength = std::any_of(fields.stages.begin(), fields.stages.end(), [](const StageFields& stage) {
    return stage.type == nullptr || stage.type->needsWavelength();
  });
  fields.source =
      fieldFor(document.find("frequency") != nullptr ? kFrequency : kWavelength, "", "tolerances.wavelength");
  fields.source.toleranceKind = Kind::share;
  fields.inputAngle = fieldFor(kInputAngle, "", "tolerances.inputAngle");
  fields.coverage = fieldFor(kCoverage);
  fields.axialRatioLimit = fieldFor(kAxialRatioLimit);
  fields.bandFrom = fieldFor(kBandFrom, "band.");
  fields.bandTo = fieldFor(kBandTo, "band.");
  return fields;
}

}  // namespace phasing

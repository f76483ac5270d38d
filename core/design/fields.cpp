#include "core/design/fields.h"

#include <algorithm>
#include <utility>

#include "core/design/design.h"
#include "core/design/spelling.h"
#include "core/design/type_choice.h"

namespace phasing {
namespace {

constexpr std::string_view kStages = "section.stages";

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

constexpr Parameter kGap = {.name = "gap",
                            .label = "Gap after"_t,
                            .help = "A length of this stage's feed guide, between it and the next."_t,
                            .leastIsAllowed = true,
                            .isOptional = true};

constexpr Parameter kLag = {
    .name = "lag",
    .label = "Lag to aim for"_t,
    .help = "The size of the phase that an automatic length, or a design of irises, aims for."_t,
    .kind = Kind::angle,
    .isOptional = true,
    .example = 90};

// Below the least, a wall is too poor a conductor to have a surface impedance.
constexpr Parameter kWalls = {.name = "walls",
                              .label = "Conductivity"_t,
                              .help = "Of the walls: a number in S/m, or a metal's name. Empty means perfect."_t,
                              .kind = Kind::number,
                              .least = 1000,
                              .leastIsAllowed = true,
                              .isOptional = true,
                              .example = 5.8e7};

constexpr Parameter returnLoss(const char* name, Phrase label, Phrase help) {
  return {name, label, help, Kind::decibel, 0, true, 200, true, 20};
}

constexpr std::array kMismatches = {
    returnLoss("load", "Load's return loss"_t,
               "Of the horn after the part, alike for both polarizations. Empty means matched."_t),
    returnLoss("source", "Source's return loss"_t, "Before the part, along the input's E. Empty means matched."_t),
    returnLoss(
        "crossPort", "Cross port's return loss"_t,
        "Before the part, across the input's E: 0 for a plain probe, large for an orthomode transducer. Empty means matched."_t)};

constexpr Parameter kReturnLossLimit =
    returnLoss("returnLossLimit", "Return loss limit"_t,
               "A part passes only if its return loss is at least this for both polarizations."_t);

Field fieldFor(const Parameter& parameter, const std::string& prefix = "", const std::string& tolerancePath = "") {
  return {prefix + parameter.name, tolerancePath, &parameter, parameter.kind, parameter.label};
}

std::vector<ListFields> listsAt(const Document& document, const StageFields& stage) {
  using Form = ListParameter::Form;
  size_t count = 1;
  for (const ListParameter& list : stage.type->listParameters()) {
    const size_t size = listSizeAt(document, stage.path + '.' + list.parameter.name);
    if (list.form == Form::each) count = std::clamp<size_t>(size, 1, kMostElements);
  }
  std::vector<ListFields> lists;
  for (const ListParameter& list : stage.type->listParameters()) {
    ListFields fields{stageField(list.parameter, stage.path), {}};
    fields.whole.isGroup = list.form != Form::shared;
    for (size_t i = 0; fields.whole.isGroup && i + (list.form == Form::between ? 1 : 0) < count; ++i) {
      fields.members.push_back({fields.whole.path + '.' + std::to_string(i), "", &list.parameter, list.parameter.kind,
                                "{0} ({1})"_symbols(fields.whole.name, std::to_string(i + 1))});
    }
    lists.push_back(std::move(fields));
  }
  return lists;
}

StageFields stageAt(const Document& document, const std::string& path) {
  StageFields stage{path, typeAt(document, path), {}};
  if (stage.type == nullptr) return stage;
  for (const Parameter& parameter : stage.type->parameters()) stage.fields.push_back(stageField(parameter, path));
  if (stageIndexOf(path)) stage.fields.push_back(stageField(kStageAngle, path));
  if (const Parameter* feed = stage.type->feedParameter()) stage.feed = stageField(*feed, path);
  stage.lists = listsAt(document, stage);
  stage.gap = stageField(kGap, path);
  if (stage.type->indexOf("length") || hasElements(*stage.type)) {
    stage.lag = stageField(kLag, path);
    stage.lag->tolerancePath.clear();
  }
  return stage;
}

// The number that comes right after this path and a dot.
std::optional<size_t> indexUnder(std::string_view path, std::string_view list) {
  if (path.size() <= list.size() || !isAtOrUnder(path, list)) return std::nullopt;
  path.remove_prefix(list.size() + 1);
  const std::string_view digits = path.substr(0, path.find('.'));
  if (digits.empty() || digits.size() > 9 || (digits.size() > 1 && digits[0] == '0')) return std::nullopt;
  size_t index = 0;
  for (const char digit : digits) {
    if (digit < '0' || digit > '9') return std::nullopt;
    index = 10 * index + static_cast<size_t>(digit - '0');
  }
  return index;
}

}  // namespace

Field stageField(const Parameter& parameter, const std::string& stagePath) {
  Field field = fieldFor(parameter, stagePath + '.', tolerancesPathOf(stagePath) + '.' + parameter.name);
  if (const std::optional<size_t> index = stageIndexOf(stagePath)) {
    field.name = "{0}, stage {1}"_t(parameter.label, std::to_string(*index + 1));
  }
  return field;
}

size_t listSizeAt(const Document& document, std::string_view path) {
  size_t size = 0;
  for (const Document::Entry& entry : document.entries()) {
    if (const std::optional<size_t> index = indexUnder(entry.path, path)) size = std::max(size, *index + 1);
  }
  return size;
}

std::string stagePathOf(size_t index) { return std::string(kStages) + '.' + std::to_string(index); }

std::optional<size_t> stageIndexOf(std::string_view path) { return indexUnder(path, kStages); }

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

std::vector<Field> Fields::withExtras() const {
  std::vector<Field> fields;
  for (const StageFields& stage : stages) {
    for (const Field& field : stage.fields) fields.push_back(field);
    for (const ListFields& list : stage.lists) {
      fields.push_back(list.whole);
      for (const Field& member : list.members) fields.push_back(member);
    }
    for (const std::optional<Field>* field : {&stage.feed, &stage.gap, &stage.lag}) {
      if (*field) fields.push_back(**field);
    }
  }
  for (const Field* field : {&source, &inputAngle, &coverage, &axialRatioLimit, &bandFrom, &bandTo}) {
    fields.push_back(*field);
  }
  for (const Field& field : surroundings) fields.push_back(field);
  return fields;
}

Fields fieldsOf(const Document& document) {
  Fields fields;
  fields.isCascade = plainSpelling(document.text("section.type")) == "cascade";
  const size_t count = fields.isCascade ? std::min(listSizeAt(document, kStages), kMostStages) : 1;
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
  fields.surroundings.push_back(fieldFor(kWalls));
  for (const Parameter& mismatch : kMismatches) fields.surroundings.push_back(fieldFor(mismatch, "mismatch."));
  fields.surroundings.push_back(fieldFor(kReturnLossLimit));
  return fields;
}

}  // namespace phasing

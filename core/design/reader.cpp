#include "core/design/reader.h"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "core/base/format.h"
#include "core/design/aliases.h"
#include "core/design/fields.h"
#include "core/design/keys.h"
#include "core/design/materials.h"
#include "core/design/notation.h"
#include "core/design/quantity.h"
#include "core/design/slips.h"
#include "core/design/spelling.h"
#include "core/sections/crystal_plate.h"

namespace phasing {
namespace {

// Within these, no product or sum of squares in the statistics overflows or underflows.
constexpr double kLargest = 1e9;
constexpr double kSmallestSize = 1e-9;
constexpr double kNegligible = 1e-30;

// In degrees. Beyond it, rounding begins to show in the phase within one turn.
constexpr double kLargestPhase = 1e7;

// For a number that may have either sign. A size bounds its own tolerance.
double widestTolerance(Kind kind) { return kind == Kind::angle ? 3600 : 100; }

bool isAuto(const Value* value) {
  const auto* text = std::get_if<std::string>(value);
  if (text == nullptr) return false;
  const std::string word = inOneAlphabet(plainSpelling(*text));
  return word == "auto" || word == "авто";
}

// Each step gives NaN for a number that it could not read, and the steps that need that number keep quiet.
class Reader {
 public:
  explicit Reader(const Document& document) : document_(document), fields_(fieldsOf(document)) {}

  Reading run() {
    for (const Problem& problem : checkKeys(document_, fields_)) refuse(problem.field, problem.message);
    design_.isCascade = fields_.isCascade;
    readSource();
    for (const StageFields& stage : fields_.stages) {
      if (stage.type != nullptr) design_.stages.push_back(stageOf(stage));
    }
    design_.inputAngle = number(fields_.inputAngle, design_.inputAngle);
    design_.inputAngleTolerance = tolerance(fields_.inputAngle, design_.inputAngle);
    design_.coverage = number(fields_.coverage, design_.coverage);
    design_.axialRatioLimit = number(fields_.axialRatioLimit, design_.axialRatioLimit);
    readDistribution();
    readBand();
    if (reading_.problems.empty()) reading_.design = std::move(design_);
    return std::move(reading_);
  }

 private:
  double refuse(const std::string& path, const Text& message) {
    std::vector<Problem>& problems = reading_.problems;
    if (std::none_of(problems.begin(), problems.end(), [&path](const Problem& old) { return old.field == path; })) {
      problems.push_back({path, message});
    }
    return kUndefined;
  }

  double accept(const std::string& path, double value) {
    if (std::abs(value) < kNegligible) value = 0;
    reading_.understood.set(path, value);
    return value;
  }

  double tooLarge(const std::string& path, double value, double most, Kind kind) {
    return refuse(path, "{0} is too large. Use at most {1}."_t(asReceived(value, kind), asMost(most, kind)));
  }

  double inRange(const Field& field, const Result<double>& value) {
    if (!value) return refuse(field.path, value.problem().message);
    const Parameter& parameter = *field.parameter;
    const Kind kind = parameter.kind;
    if (!parameter.leastIsAllowed && *value <= parameter.least) {
      return refuse(field.path,
                    "{0} is too small. Use more than {1}."_t(asReceived(*value, kind), asLeast(parameter.least, kind)));
    }
    const double largest = kind == Kind::angle ? kLargestPhase : kLargest;
    const double least = std::max(parameter.least + (parameter.leastIsAllowed ? 0 : kSmallestSize), -largest);
    if (*value < least) {
      return refuse(field.path,
                    "{0} is too small. Use at least {1}."_t(asReceived(*value, kind), asLeast(least, kind)));
    }
    const double most = std::min(parameter.most, largest);
    return *value > most ? tooLarge(field.path, *value, most, kind) : accept(field.path, *value);
  }

  double number(const Field& field, double whenMissing = 0) {
    if (const Value* value = document_.find(field.path)) return inRange(field, readValueOf(*field.parameter, *value));
    if (field.parameter->isOptional) return accept(field.path, whenMissing);
    return refuse(field.path, "{0} is missing. Write, for example: {1}."_t(field.name, examplesOf(*field.parameter)));
  }

  double checkedTolerance(const Field& field, const Result<double>& limit, double size, double widest) {
    const std::string& path = field.tolerancePath;
    const Kind kind = field.toleranceKind;
    if (!limit) return refuse(path, limit.problem().message);
    if (std::isnan(*limit)) return kUndefined;
    if (field.parameter->least < 0) {
      if (*limit > widest) return tooLarge(path, *limit, widest, kind);
    } else if (*limit > 0 && *limit >= size) {
      const auto shown = [kind](double value) {
        return kind == Kind::share ? Text(significant(100 * value) + "%") : asReceived(value, kind);
      };
      return refuse(
          path, "±{0} is as large as the value itself, {1}. Use a smaller tolerance."_t(shown(*limit), shown(size)));
    }
    return accept(path, *limit);
  }

  // A length of either sign is a deformation, and `deformed` is the size that it deforms.
  double tolerance(const Field& field, double ofValue, double deformed = 0) {
    const Value* value = document_.find(field.tolerancePath);
    if (value == nullptr) return accept(field.tolerancePath, 0);
    const Kind kind = field.toleranceKind;
    const double widest = kind == Kind::length ? deformed : widestTolerance(kind);
    return checkedTolerance(field, readToleranceOf(field, *value, ofValue), ofValue, widest);
  }

  void readSource() {
    const Field& field = fields_.source;
    const bool isFrequency = field.parameter->kind == Kind::frequency;
    if (isFrequency && document_.find("wavelength") != nullptr) {
      design_.wavelength = refuse(field.path, "Give a wavelength or a frequency, not both."_t);
    } else if (isFrequency) {
      design_.frequency = number(field);
      design_.wavelength = kLightSpeed / design_.frequency;
    } else if (document_.find(field.path) != nullptr) {
      design_.wavelength = number(field);
    } else if (fields_.needsWavelength) {
      design_.wavelength = refuse(field.path, "Give a wavelength or a frequency."_t);
    }
    design_.wavelengthTolerance = sourceTolerance();
  }

  // It is relative, unless it has a unit of length or of frequency.
  double sourceTolerance() {
    const Field& field = fields_.source;
    const Value* value = document_.find(field.tolerancePath);
    if (value == nullptr) return accept(field.tolerancePath, 0);
    const double source =
        field.parameter->kind == Kind::frequency ? kLightSpeed / design_.wavelength : design_.wavelength;
    return checkedTolerance(field, readToleranceOf(field, *value, source), 1, 1);
  }

  // A crystal has chosen the type already, and a vane's lone material has become its permittivity.
  void checkMaterial(const StageFields& stage) {
    const std::string path = stage.path + ".material";
    if (document_.find(path) == nullptr || isCrystalPlate(stage.type)) return;
    const std::string name = document_.text(path);
    const bool isPlate = std::string_view(stage.type->name()) == "plate";
    if (isPlate ? crystalPlateNamed(name) == nullptr : dielectricNamed(name) == nullptr) {
      refuse(path, "{0} is not a choice here. Use one of: {1}."_t(inQuotes(name),
                                                                  isPlate ? crystalNames() : dielectricNames()));
    } else if (isPlate) {
      refuse(path, "Give {0} or {1}, not both."_t(path, stage.path + ".birefringence"));
    }
  }

  // Two tapers may meet, with no uniform part between them.
  double lengthIn(const StageFields& stage, size_t index) {
    const std::optional<size_t> taper = stage.type->indexOf("taper");
    const Value* given = taper ? document_.find(stage.fields[*taper].path) : nullptr;
    if (given == nullptr) return number(stage.fields[index]);
    const Result<double> size = readValueOf(*stage.fields[*taper].parameter, *given);
    Field field = stage.fields[index];
    Parameter parameter = *field.parameter;
    parameter.leastIsAllowed = !size || *size >= kSmallestSize;
    field.parameter = &parameter;
    return number(field);
  }

  Stage stageOf(const StageFields& fields) {
    Stage stage{fields.type};
    checkMaterial(fields);
    const size_t count = fields.type->parameters().size();
    const std::optional<size_t> length = fields.type->indexOf("length");
    stage.hasAutoLength = length && isAuto(document_.find(fields.fields[*length].path));
    bool isWhole = !fields.type->needsWavelength() || design_.wavelength > 0;
    for (size_t i = 0; i < count; ++i) {
      const bool isLeftOpen = stage.hasAutoLength && i == length;
      stage.values[i] = isLeftOpen ? kUndefined : i == length ? lengthIn(fields, i) : number(fields.fields[i]);
      isWhole = isWhole && (isLeftOpen || !std::isnan(stage.values[i]));
    }
    if (isWhole) solve(stage, fields, length.value_or(0));
    for (size_t i = 0; i < count; ++i)
      stage.tolerances[i] = tolerance(fields.fields[i], stage.values[i], stage.values[0]);
    if (fields_.isCascade) {
      stage.angle = number(fields.fields.back());
      stage.angleTolerance = tolerance(fields.fields.back(), stage.angle);
    }
    return stage;
  }

  // The checks that take the physics, and the automatic length.
  void solve(Stage& stage, const StageFields& fields, size_t length) {
    const Field& lengthField = fields.fields[length];
    if (const std::optional<Problem> problem = stage.type->check(stage.values, design_.wavelength)) {
      refuse(fields.path + '.' + problem->field, problem->message);
    } else if (stage.hasAutoLength) {
      stage.values[length] = inRange(lengthField, lengthFor(*stage.type, stage.values, design_.wavelength));
    } else if (const double phase = stage.type->retardance(stage.values, design_.wavelength).phase;
               !(std::abs(phase) <= kLargestPhase * kDegree)) {
      refuse(lengthField.path, "This gives a phase of {0}, and the limit is {1}. Make the section shorter."_t(
                                   withUnit(phase / kDegree, Kind::angle), asMost(kLargestPhase, Kind::angle)));
    }
  }

  void readDistribution() {
    if (document_.find("distribution") == nullptr) return;
    const std::string text = document_.text("distribution");
    if (const std::optional<Distribution> distribution = distributionNamed(text)) {
      design_.distribution = *distribution;
    } else {
      refuse("distribution", "{0} is not a choice here. Use one of: {1}."_t(inQuotes(text), "normal, uniform"));
    }
  }

  [[nodiscard]] bool isWavelength(const Field& bandEnd) const {
    const Value* value = document_.find(bandEnd.path);
    return value != nullptr && writtenKind(*value) == Kind::length;
  }

  double bandEnd(const Field& field) {
    const Value* value = document_.find(field.path);
    if (value == nullptr) return refuse(field.path, "A band needs both its ends."_t);
    if (!isWavelength(field)) return number(field);
    const Result<double> wavelength = readQuantity(*value, Kind::length);
    return inRange(field, wavelength ? Result<double>(kLightSpeed / *wavelength) : wavelength);
  }

  void readBand() {
    if (document_.find(fields_.bandFrom.path) == nullptr && document_.find(fields_.bandTo.path) == nullptr) return;
    Band band{bandEnd(fields_.bandFrom), bandEnd(fields_.bandTo)};
    // Rising wavelengths are falling frequencies.
    if (band.from > band.to && isWavelength(fields_.bandFrom) && isWavelength(fields_.bandTo)) {
      std::swap(band.from, band.to);
    }
    if (band.from >= band.to) {
      refuse(fields_.bandTo.path, "{0} is too small. Use more than {1}."_t(asReceived(band.to, Kind::frequency),
                                                                           asLeast(band.from, Kind::frequency)));
    }
    design_.band = band;
    checkCrystalsAt(fields_.bandFrom, band.from);
    checkCrystalsAt(fields_.bandTo, band.to);
  }

  void checkCrystalsAt(const Field& bandEnd, double frequency) {
    for (const Stage& stage : design_.stages) {
      if (!isCrystalPlate(stage.type) || std::isnan(frequency)) continue;
      if (const auto problem = stage.type->check(stage.values, kLightSpeed / frequency)) {
        refuse(bandEnd.path, problem->message);
      }
    }
  }

  const Document& document_;
  Fields fields_;
  Design design_;
  Reading reading_;
};

std::optional<Design> readPlainly(const Document& document) { return Reader(document).run().design; }

}  // namespace

Reading read(const Document& document) {
  if (const std::optional<Problem> problem = checkFormatAndSize(document)) return {std::nullopt, {*problem}, {}};
  const Document usual = withUsualKeys(document);
  Reading reading = Reader(usual).run();
  if (reading.design) {
    reading.design->doubts = doubtsAbout(usual, *reading.design, readPlainly);
    return reading;
  }
  // A problem names the key that was written.
  for (Problem& problem : reading.problems) {
    for (const Document::Entry& entry : document.entries()) {
      if (document.find(problem.field) == nullptr && usualPathOf(document, entry.path) == problem.field) {
        problem.field = entry.path;
      }
    }
  }
  Text& message = reading.problems.front().message;
  message = spaced(message, slipBehindRefusal(usual, readPlainly));
  return reading;
}

Result<Design> designOf(const Document& document) {
  Reading reading = read(document);
  if (reading.design) return std::move(*reading.design);
  return reading.problems.front();
}

Document documentOf(const Design& design) {
  Document document;
  document.set("format", static_cast<double>(kFormat));
  if (design.isCascade) document.set("section.type", "cascade");
  for (size_t index = 0; index < design.stages.size(); ++index) {
    const Stage& stage = design.stages[index];
    const std::string path = design.isCascade ? stagePathOf(index) : "section";
    const auto write = [&](const char* name, double value, double tolerance) {
      document.set(path + '.' + name, value);
      document.set(tolerancesPathOf(path) + '.' + name, tolerance);
    };
    document.set(path + ".type", stage.type->name());
    if (isCrystalPlate(stage.type)) document.set(path + ".material", stage.type->id());
    const std::span<const Parameter> parameters = stage.type->parameters();
    for (size_t i = 0; i < parameters.size(); ++i) write(parameters[i].name, stage.values[i], stage.tolerances[i]);
    if (design.isCascade) write("angle", stage.angle, stage.angleTolerance);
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
  document.set("distribution", design.distribution == Distribution::uniform ? "uniform" : "normal");
  document.set("axialRatioLimit", design.axialRatioLimit);
  if (design.band) {
    document.set("band.from", design.band->from);
    document.set("band.to", design.band->to);
  }
  return document;
}

}  // namespace phasing

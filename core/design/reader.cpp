#include "core/design/reader.h"

#include <cmath>
#include <string>
#include <utility>

#include "core/base/format.h"
#include "core/design/aliases.h"
#include "core/design/correlations.h"
#include "core/design/keys.h"
#include "core/design/measured_part.h"
#include "core/design/notation.h"
#include "core/design/quantity.h"
#include "core/design/slips.h"
#include "core/design/stage_reader.h"
#include "core/sections/types/crystal_plate.h"

namespace phasing {
namespace {

class Reader {
 public:
  explicit Reader(const Document& document) : numbers_(document), fields_(fieldsOf(document)) {}

  Reading run() {
    for (const Problem& problem : checkKeys(numbers_.document, fields_))
      numbers_.refuse(problem.field, problem.message);
    design_.isCascade = fields_.isCascade;
    readSource();
    readModel();
    readSurroundings();
    for (const StageFields& stage : fields_.stages) {
      if (stage.type != nullptr) design_.stages.push_back(readStage(numbers_, stage, design_));
    }
    if (!design_.isCascade && isFullWave(design_)) useModel(WaveModel::fullWave);
    design_.inputAngle = numbers_.number(fields_.inputAngle, design_.inputAngle);
    design_.inputAngleTolerance = numbers_.tolerance(fields_.inputAngle, design_.inputAngle);
    design_.coverage = numbers_.number(fields_.coverage, design_.coverage);
    design_.axialRatioLimit = numbers_.number(fields_.axialRatioLimit, design_.axialRatioLimit);
    design_.distribution = numbers_.distribution("distribution").value_or(design_.distribution);
    checkDataAt(fields_.source, kLightSpeed / design_.wavelength);
    readBand();
    readZones();
    readCorrelations(numbers_, fields_, design_);
    if (numbers_.reading.problems.empty()) numbers_.reading.design = std::move(design_);
    return std::move(numbers_.reading);
  }

 private:
  void readSource() {
    const Field& field = fields_.source;
    const bool isFrequency = field.parameter->kind == Kind::frequency;
    if (isFrequency && numbers_.document.find("wavelength") != nullptr) {
      design_.wavelength = numbers_.refuse(field.path, "Give a wavelength or a frequency, not both."_t);
    } else if (isFrequency) {
      design_.frequency = numbers_.number(field);
      design_.wavelength = kLightSpeed / design_.frequency;
    } else if (numbers_.document.find(field.path) != nullptr) {
      design_.wavelength = numbers_.number(field);
    } else if (fields_.needsWavelength) {
      design_.wavelength = numbers_.refuse(field.path, "Give a wavelength or a frequency."_t);
    }
    const double source = isFrequency ? kLightSpeed / design_.wavelength : design_.wavelength;
    design_.wavelengthTolerance = numbers_.tolerance(field, source);
  }

  void readModel() {
    const std::string text = numbers_.document.text("model");
    const std::optional<WaveModel> model = numbers_.has("model") ? modelNamed(text) : WaveModel::matched;
    if (!model) {
      numbers_.refuse("model", "{0} is not a choice here. Use one of: {1}."_t(inQuotes(text), "matched, full-wave"));
      return;
    }
    useModel(*model);
  }

  void useModel(WaveModel model) {
    design_.model = model;
    numbers_.reading.understood.set("model", model == WaveModel::fullWave ? "full-wave" : "matched");
  }

  void readSurroundings() {
    const auto numbers = surroundingsOf(design_);
    for (size_t i = 0; i < numbers.size(); ++i) {
      if (numbers_.has(fields_.surroundings[i].path)) *numbers[i] = numbers_.number(fields_.surroundings[i]);
    }
  }

  // A fit is a plain zone once its size is known.
  void readZones() {
    if (!numbers_.reading.problems.empty()) return;
    for (Zone zone : numbers_.zones(fields_)) {
      const Stage& stage = design_.stages[zone.place.stage];
      const bool isOfPending = stage.isAutoPending && zone.place.on == ErrorPlace::On::parameter &&
                               zone.place.parameter == autoIndexOf(stage);
      if (!isOfPending) zone.grade = 0;
      if (zone != Zone{zone.place}) design_.zones.push_back(zone);
    }
  }

  [[nodiscard]] bool isWavelength(const Field& bandEnd) const {
    const Value* value = numbers_.document.find(bandEnd.path);
    return value != nullptr && writtenKind(*value) == Kind::length;
  }

  double bandEnd(const Field& field) {
    const Value* value = numbers_.document.find(field.path);
    if (value == nullptr) return numbers_.refuse(field.path, "A band needs both its ends."_t);
    if (!isWavelength(field)) return numbers_.number(field);
    const Result<double> wavelength = readQuantity(*value, Kind::length);
    return numbers_.inRange(field, wavelength ? Result<double>(kLightSpeed / *wavelength) : wavelength);
  }

  void readBand() {
    if (numbers_.document.find(fields_.bandFrom.path) == nullptr &&
        numbers_.document.find(fields_.bandTo.path) == nullptr)
      return;
    Band band{bandEnd(fields_.bandFrom), bandEnd(fields_.bandTo)};
    // Rising wavelengths are falling frequencies.
    if (band.from > band.to && isWavelength(fields_.bandFrom) && isWavelength(fields_.bandTo)) {
      std::swap(band.from, band.to);
    }
    if (band.from >= band.to) {
      numbers_.refuse(fields_.bandTo.path,
                      "{0} is too small. Use more than {1}."_t(asReceived(band.to, Kind::frequency),
                                                               asLeast(band.from, Kind::frequency)));
    }
    design_.band = band;
    checkDataAt(fields_.bandFrom, band.from);
    checkDataAt(fields_.bandTo, band.to);
    checkCrystalsAt(fields_.bandFrom, band.from);
    checkCrystalsAt(fields_.bandTo, band.to);
  }

  void checkDataAt(const Field& field, double frequency) {
    if (std::isnan(frequency)) return;
    if (const std::optional<Text> fault = outsideData(design_, frequency)) numbers_.refuse(field.path, *fault);
  }

  void checkCrystalsAt(const Field& bandEnd, double frequency) {
    for (const Stage& stage : design_.stages) {
      if (!isCrystalPlate(stage.type) || std::isnan(frequency)) continue;
      if (const auto problem = stage.type->check(stage.values, kLightSpeed / frequency)) {
        numbers_.refuse(bandEnd.path, problem->message);
      }
    }
  }

  NumberReader numbers_;
  Fields fields_;
  Design design_;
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

}  // namespace phasing

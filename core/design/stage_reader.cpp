#include "core/design/stage_reader.h"

#include <algorithm>
#include <cmath>

#include "core/base/format.h"
#include "core/design/materials.h"
#include "core/design/measured_part.h"
#include "core/design/natural_size.h"
#include "core/design/notation.h"
#include "core/design/quantity.h"
#include "core/design/spelling.h"
#include "core/design/type_choice.h"
#include "core/design/zones.h"
#include "core/sections/types.h"
#include "core/sections/types/crystal_plate.h"

namespace phasing {
namespace {

bool isAuto(const Value* value) {
  const auto* text = std::get_if<std::string>(value);
  if (text == nullptr) return false;
  const std::string word = inOneAlphabet(plainSpelling(*text));
  return word == "auto" || word == "авто";
}

class StageReader {
 public:
  StageReader(NumberReader& numbers, const StageFields& fields, const Design& design)
      : numbers_(numbers),
        fields_(fields),
        design_(design),
        type_(*fields.type),
        length_(type_.indexOf("length")),
        stage_{fields.type} {}

  Stage run() {
    checkMaterial(fields_);
    checkEnds();
    isWhole_ = !type_.needsWavelength() || design_.wavelength > 0;
    if (&type_ == &measuredType()) readMeasured();
    readValues();
    readExtras();
    if (isWhole_ && stage_.autoSize) findSize(*stage_.autoSize);
    if (isWhole_) readDefaultFeed();
    if (isWhole_) solve();
    readTolerances();
    if (design_.isCascade) {
      stage_.angle = numbers_.number(fields_.fields.back());
      stage_.angleTolerance = numbers_.tolerance(fields_.fields.back(), stage_.angle);
    }
    return stage_;
  }

 private:
  // A crystal has chosen the type already, and a vane's lone material has become its permittivity.
  void checkMaterial(const StageFields& stage) {
    const std::string path = stage.path + ".material";
    if (numbers_.document.find(path) == nullptr || isCrystalPlate(stage.type)) return;
    const std::string name = numbers_.document.text(path);
    const bool isPlate = std::string_view(stage.type->name()) == "plate";
    if (isPlate ? crystalPlateNamed(name) == nullptr : dielectricNamed(name) == nullptr) {
      numbers_.refuse(path, "{0} is not a choice here. Use one of: {1}."_t(
                                inQuotes(name), isPlate ? crystalNames() : dielectricNames()));
    } else if (isPlate) {
      numbers_.refuse(path, "Give {0} or {1}, not both."_t(path, stage.path + ".birefringence"));
    }
  }

  void checkEnds() {
    const std::string path = fields_.path + ".ends";
    if (vaneEndsAt(numbers_.document, fields_.path)) return;
    numbers_.refuse(path, "{0} is not a choice here. Use one of: {1}."_t(inQuotes(numbers_.document.text(path)),
                                                                         "wedge, point, notch"));
  }

  // Two tapers may meet, with no uniform part between them.
  double lengthIn(const StageFields& stage, size_t index) {
    const std::optional<size_t> taper = stage.type->indexOf("taper");
    const Value* given = taper ? numbers_.document.find(stage.fields[*taper].path) : nullptr;
    if (given == nullptr) return numbers_.number(stage.fields[index]);
    const Result<double> size = readValueOf(*stage.fields[*taper].parameter, *given);
    Field field = stage.fields[index];
    Parameter parameter = *field.parameter;
    parameter.leastIsAllowed = !size || *size >= kSmallestSize;
    field.parameter = &parameter;
    return numbers_.number(field);
  }

  double needed(double value) {
    isWhole_ = isWhole_ && !std::isnan(value);
    return value;
  }

  void readValues() {
    stage_.hasAutoLength = length_ && isAuto(numbers_.document.find(fields_.fields[*length_].path));
    for (size_t i = 0; i < type_.parameters().size(); ++i) {
      if (i != length_ && isAuto(numbers_.document.find(fields_.fields[i].path)) && i == naturalIndexOf(type_)) {
        stage_.autoSize = i;
        stage_.values[i] = kUndefined;
      } else if (i != length_) {
        stage_.values[i] = needed(numbers_.number(fields_.fields[i]));
      } else {
        stage_.values[i] = stage_.hasAutoLength ? kUndefined : needed(lengthIn(fields_, i));
      }
    }
  }

  void readExtras() {
    if (fields_.feed && numbers_.has(fields_.feed->path)) {
      stage_.values[feedIndexOf(stage_)] = needed(numbers_.number(*fields_.feed));
    }
    const Dielectric* material = dielectricAt(numbers_.document, fields_.path);
    const double usual = material != nullptr ? material->lossTangent : 0;
    size_t count = 1;
    for (const ListFields& list : fields_.lists) count = std::max(count, list.members.size());
    for (const ListFields& list : fields_.lists) {
      stage_.lists.push_back({list.whole.isGroup
                                  ? membersOf(list, count)
                                  : std::vector<double>(count, needed(numbers_.number(list.whole, usual)))});
    }
    stage_.gap = needed(numbers_.number(*fields_.gap));
    if (stage_.gap > 0 && design_.wavelength == 0) {
      needed(numbers_.refuse(fields_.gap->path, "A gap needs a wavelength or a frequency."_t));
    }
    if (fields_.lag) stage_.lag = needed(numbers_.number(*fields_.lag, stage_.lag));
  }

  void findSize(size_t index) {
    const Field& field = fields_.fields[index];
    if (stage_.hasAutoLength) {
      needed(numbers_.refuse(field.path, "Only one number can be “auto”. Give this one or the length."_t));
      return;
    }
    const Result<double> size = naturalSizeFor(type_, stage_.values, design_.wavelength, stage_.lag);
    if (!size) holds(size.problem());
    stage_.values[index] = needed(size ? numbers_.inRange(field, size) : kUndefined);
    stage_.isAutoPending = !isIdeal(design_, stage_);
  }

  void readDefaultFeed() {
    if (!fields_.feed || numbers_.has(fields_.feed->path)) return;
    numbers_.accept(fields_.feed->path, type_.defaultFeed(stage_.values));
    if (isFullWave(design_, stage_) || hasToleranceAt(numbers_.document, fields_.feed->tolerancePath))
      useDefaultFeed(stage_);
  }

  std::vector<double> membersOf(const ListFields& list, size_t irises) {
    const std::string& path = list.whole.path;
    const size_t given = listSizeAt(numbers_.document, path);
    const size_t wanted = list.members.size();
    if (wanted == irises && given != wanted) {
      needed(numbers_.refuse(path, "Give a list of 1 to {0} heights."_t(std::to_string(kMostElements))));
    } else if (given != wanted) {
      needed(numbers_.refuse(path, "This list has {0} numbers, and these irises need {1}."_t(std::to_string(given),
                                                                                             std::to_string(wanted))));
    }
    for (const Document::Entry& entry : numbers_.document.entries()) {
      const auto isIt = [&entry](const Field& member) { return member.path == entry.path; };
      const bool isEmptyList = entry.path == path && textOf(entry.value) == kEmptyList;
      if (given == wanted && isAtOrUnder(entry.path, path) && !isEmptyList &&
          std::none_of(list.members.begin(), list.members.end(), isIt)) {
        needed(numbers_.refuse(entry.path, "This takes a list of single values, and nothing else."_t));
      }
    }
    std::vector<double> values;
    for (const Field& member : list.members) {
      values.push_back(needed(given == wanted || numbers_.has(member.path) ? numbers_.number(member) : kUndefined));
    }
    return values;
  }

  void readTolerances() {
    for (size_t i = 0; i < type_.parameters().size(); ++i) {
      stage_.tolerances[i] = numbers_.tolerance(fields_.fields[i], stage_.values[i], stage_.values[0]);
    }
    if (const size_t index = autoIndexOf(stage_).value_or(0); stage_.isAutoPending) {
      stage_.hasShareOfAuto = differs(fields_.fields[index], stage_.values[index], stage_.values[index] / 2);
    }
    if (fields_.feed) {
      const double feed = stage_.values[feedIndexOf(stage_)];
      stage_.tolerances[feedIndexOf(stage_)] = numbers_.tolerance(*fields_.feed, feed == 0 ? kUndefined : feed);
    }
    for (size_t i = 0; i < fields_.lists.size(); ++i) {
      const Field& field = fields_.lists[i].whole;
      const std::vector<double>& values = stage_.lists[i].values;
      const auto [least, most] = std::minmax_element(values.begin(), values.end());
      if (!values.empty() && differs(field, *least, *most)) {
        numbers_.refuse(field.tolerancePath,
                        "A share or a fit would be a different size for each one in the list. Give a length."_t);
      }
      // One iris has no gaps, and their tolerance then counts for nothing.
      stage_.lists[i].tolerance = numbers_.tolerance(field, values.empty() ? stage_.values[0] : *least);
    }
    stage_.gapTolerance = numbers_.tolerance(*fields_.gap, stage_.gap);
  }

  // Whether the tolerance is another on each of these values.
  [[nodiscard]] bool differs(const Field& field, double first, double second) const {
    const Result<Limits> one = numbers_.limits(field, first);
    const Result<Limits> other = numbers_.limits(field, second);
    return one && other && std::abs((one->plus + one->minus) - (other->plus + other->minus)) > 0;
  }

  void readMeasured() {
    const Result<std::shared_ptr<const MeasuredPart>> part = measuredPartAt(numbers_.document, fields_.path);
    if (!part) {
      needed(numbers_.refuse(part.problem().field, part.problem().message));
      return;
    }
    stage_.measured = *part;
    stage_.type = stage_.measured->type.get();
  }

  bool holds(const std::optional<Problem>& problem) {
    if (problem) numbers_.refuse(fields_.path + '.' + problem->field, problem->message);
    return !problem;
  }

  // The checks that take the physics, and the automatic length.
  void solve() {
    const Field& lengthField = fields_.fields[length_.value_or(0)];
    const double wavelength = design_.wavelength;
    if (!holds(stage_.type->check(stage_.values, wavelength)) || stage_.measured) return;
    if (stage_.hasAutoLength) {
      stage_.isAutoPending = !isIdeal(design_, stage_);
      stage_.values[*length_] = numbers_.inRange(lengthField, automaticLength());
      if (std::isnan(stage_.values[*length_])) return;
    } else if (const double phase = type_.retardance(stage_.values, wavelength).phase;
               !(std::abs(phase) <= kLargestPhase * kDegree)) {
      numbers_.refuse(lengthField.path,
                      "This gives a phase of {0}, and the limit is {1}. Make the section shorter."_t(
                          withUnit(phase / kDegree, Kind::angle), asMost(kLargestPhase, Kind::angle)));
    }
    if (isFullWave(design_, stage_)) holds(type_.checkSolvable(stage_.values, stage_.lists, wavelength));
    if (stage_.gap > 0 && std::isnan(type_.alongFeed(stage_.values, {wavelength}).y.imag())) {
      numbers_.refuse(fields_.gap->path,
                      "The feed is below cutoff, so no wave crosses the gap. Make the guide larger."_t);
    }
  }

  [[nodiscard]] Result<double> automaticLength() const {
    Result<double> matched = lengthFor(type_, stage_.values, design_.wavelength, stage_.lag);
    const std::optional<size_t> taper = type_.indexOf("taper");
    if (matched || !stage_.isAutoPending || !taper) return matched;
    // Whether the tapers alone give too much is for the true model to say.
    Numbers uniform = stage_.values;
    uniform[*taper] = 0;
    return lengthFor(type_, uniform, design_.wavelength, stage_.lag);
  }

  NumberReader& numbers_;
  const StageFields& fields_;
  const Design& design_;
  const SectionType& type_;
  std::optional<size_t> length_;
  Stage stage_;
  bool isWhole_ = false;  // Whether every number that the physics needs could be read.
};

}  // namespace

Stage readStage(NumberReader& numbers, const StageFields& fields, const Design& design) {
  return StageReader(numbers, fields, design).run();
}

}  // namespace phasing

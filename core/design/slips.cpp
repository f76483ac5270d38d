#include "core/design/slips.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <string>

#include "core/base/format.h"
#include "core/design/fields.h"
#include "core/design/notation.h"
#include "core/design/quantity.h"

namespace phasing {
namespace {

using Units = std::initializer_list<const char*>;

// A working guide's tighter cutoff is 1 to 2 wavelengths, and its other one at most about twice that. So this is up to
// 2 for an ordinary design, and 0 for one with no guide.
double oversizeOf(const Design& design) {
  double oversize = 0;
  for (const Stage& stage : design.stages) {
    const std::optional<Cutoffs> cutoffs = stage.type->cutoffs(stage.values);
    if (!cutoffs) continue;
    const double cutoff = std::max(std::min(cutoffs->a, cutoffs->b), std::max(cutoffs->a, cutoffs->b) / 2);
    oversize = std::max(oversize, cutoff / design.wavelength);
  }
  return oversize;
}

// The size of the first stage's phase, in degrees.
double phaseOf(const Design& design) {
  const Stage& stage = design.stages.front();
  return std::abs(stage.type->retardance(stage.values, design.wavelength).phase) / kDegree;
}

double lengthOf(const Design& design) {
  const Stage& stage = design.stages.front();
  const std::optional<size_t> length = stage.type->indexOf("length");
  return length ? stage.values[*length] : kUndefined;
}

bool isNear(double value, double usual, double share) { return std::abs(value - usual) <= share * usual; }

// The factor by which the design's frequency lies outside its band.
double distanceFromBand(const Design& design) {
  if (!design.band || design.wavelength == 0) return 1;
  const double frequency = kLightSpeed / design.wavelength;
  return std::max({1.0, design.band->from / frequency, frequency / design.band->to});
}

// Nobody cuts a plate a metre thick or with no phase, and few work between 1 and 100 THz.
bool isOddPlate(const Design& design) {
  const bool isBetweenRadioAndLight = design.frequency >= 1e3 && design.frequency < 1e5;
  return lengthOf(design) > 1000 || phaseOf(design) < 1 || isBetweenRadioAndLight;
}

class Guesser {
 public:
  Guesser(const Document& document, PlainReader read) : written_(document), fields_(fieldsOf(document)), read_(read) {}

  [[nodiscard]] const Fields& fields() const { return fields_; }

  // How far a design is from ordinary. A guess must make this no more than `most`.
  using Oddness = std::function<double(const Design&)>;

  // The source or the sizes, in the unit that gives the least oddness.
  std::optional<Doubt> scale(const Oddness& oddness, double most) {
    const std::vector<Field> sizes = sizesWhere([](const Parameter& one) { return one.kind == Kind::length; });
    const std::vector<Field> cutoffs = sizesWhere([](const Parameter& one) { return one.kind == Kind::cutoff; });
    start(most);
    attempt(cutoffs, {"GHz", "MHz", "cm"}, oddness);
    attemptSource(oddness);
    attempt(sizes, {"cm", "in", "m", "mil", "µm"}, oddness);
    return best_;
  }

  std::optional<Doubt> source(const Oddness& oddness, double most) {
    start(most);
    attemptSource(oddness);
    return best_;
  }

  std::optional<Doubt> length(const Oddness& oddness, double most) {
    start(most);
    attempt(sizesWhere([](const Parameter& one) { return std::string_view(one.name) == "length"; }),
            {"cm", "in", "m", "mil", "µm", "nm"}, oddness);
    return best_;
  }

  std::optional<Doubt> band(const Oddness& oddness, double most) {
    start(most);
    attempt({fields_.bandFrom, fields_.bandTo}, {"MHz", "kHz", "Hz", "THz", "mm", "cm", "nm", "µm"}, oddness);
    return best_;
  }

  // Tolerances would have to be guessed along with their sizes, and tell nothing more.
  [[nodiscard]] Document withoutTolerances() const {
    Document document = written_;
    document.erase("tolerances");
    document.erase("correlations");
    for (const StageFields& stage : fields_.stages) document.erase(tolerancesPathOf(stage.path));
    return document;
  }

 private:
  std::vector<Field> sizesWhere(bool (*isWanted)(const Parameter&)) const {
    std::vector<Field> sizes;
    for (const StageFields& stage : fields_.stages) {
      for (const Field& field : stage.fields) {
        if (isWanted(*field.parameter)) sizes.push_back(field);
      }
    }
    return sizes;
  }

  void start(double most) {
    least_ = most;
    best_.reset();
  }

  void attemptSource(const Oddness& oddness) {
    if (fields_.source.path == "frequency") {
      attempt({fields_.source}, {"MHz", "kHz", "Hz", "THz", "mm", "cm", "nm"}, oddness);
    } else {
      attempt({fields_.source}, {"nm", "µm", "cm", "m", "in", "GHz", "MHz"}, oddness);
    }
  }

  // Empty where the text has its own unit. But "9000M" for an end of the band is read as metres.
  static std::string withUnit(const std::string& text, std::string_view unit) {
    if (unit == "MHz" && text.ends_with('M') && isBareNumber(text.substr(0, text.size() - 1))) return text + "Hz";
    return isBareNumber(text) && text != "0" ? text + ' ' + std::string(unit) : "";
  }

  void attempt(const std::vector<Field>& fields, Units units, const Oddness& oddness) {
    constexpr size_t kMostShown = 3;
    for (const char* unit : units) {
      Document trial = withoutTolerances();
      std::vector<const Field*> changed;
      for (const Field& field : fields) {
        const std::string text = withUnit(written_.text(field.path), unit);
        if (text.empty()) continue;
        trial.set(field.path, text);
        changed.push_back(&field);
      }
      const std::optional<Design> design = changed.empty() ? std::nullopt : read_(trial);
      if (!design || !(oddness(*design) < least_)) continue;
      least_ = oddness(*design);
      Text meant;
      for (size_t i = 0; i < std::min(changed.size(), kMostShown); ++i) {
        const Text one = "{0} = {1}"_symbols(changed[i]->name, trial.text(changed[i]->path));
        meant = meant.empty() ? one : "{0}; {1}"_symbols(meant, one);
      }
      const Field& first = *changed.front();
      const Text readIn = written_.text(first.path).ends_with('M') ? Text("m") : unitOf(first.parameter->kind);
      best_ = Doubt{first.path, "Did you mean {0}? As it stands it is read in {1}: write the unit."_t(meant, readIn)};
    }
  }

  const Document& written_;
  Fields fields_;
  PlainReader read_;
  double least_ = 0;
  std::optional<Doubt> best_;
};

std::optional<Doubt> doubtOfGuide(Guesser& guesser, const Design& design) {
  const double oversize = oversizeOf(design);
  if (oversize < 2) return std::nullopt;
  // A guide that is a little too large may be meant so, and then the guess must be much the better.
  std::optional<Doubt> doubt = guesser.scale(oversizeOf, std::min(2.5, oversize / 1.5));
  if (!doubt && oversize < 10) return std::nullopt;
  const Text sign = "The guide is about {0} times as large as this wave needs."_t(significant(oversize, 2));
  if (!doubt)
    return Doubt{guesser.fields().source.path, spaced(sign, "Check the units of the sizes and the source."_t)};
  return Doubt{doubt->field, spaced(sign, doubt->message)};
}

// Of the guesses that make a plate ordinary, the first stands. No crystal passes light below 100 nm.
double plateOddness(const Design& design) { return isOddPlate(design) || design.wavelength < 1e-4 ? kInfinity : 0; }

std::optional<Doubt> doubtOfLoneStage(Guesser& guesser, const Design& design) {
  if (design.isCascade || std::isnan(lengthOf(design))) return std::nullopt;
  const bool isPlate = oversizeOf(design) == 0;
  const double phase = phaseOf(design);
  const auto fromQuarterWave = [](const Design& trial) { return std::abs(phaseOf(trial) - 90); };
  // A plate of a few mm is an ordinary one of many orders, and would often be a quarter wave in µm too.
  const bool isTooLong = phase > 900 && (!isPlate || lengthOf(design) > 10);
  std::optional<Doubt> doubt;
  if (isPlate && isOddPlate(design)) doubt = guesser.source(plateOddness, 1);
  if (!doubt && (phase < 15 || isTooLong)) doubt = guesser.length(fromQuarterWave, 15);
  if (!doubt) return std::nullopt;
  const Text sign = "The section is {0} long and gives {1}."_t(withUnit(lengthOf(design), Kind::length),
                                                               withUnit(phase, Kind::angle));
  return Doubt{doubt->field, spaced(sign, doubt->message)};
}

std::optional<Doubt> doubtOfBand(Guesser& guesser, const Design& design) {
  if (distanceFromBand(design) < 2) return std::nullopt;
  const std::optional<Doubt> doubt = guesser.band(distanceFromBand, 1.2);
  if (!doubt) return std::nullopt;
  return Doubt{doubt->field, spaced("The band is far from the design's frequency."_t, doubt->message)};
}

// What a bare number probably is, where its size alone gives it away. Empty where it looks right.
std::string meantBy(const Field& field, double value) {
  const std::string_view name = field.parameter->name;
  const double size = std::abs(value);
  const bool isPartOfPi = isNear(size, kPi / 4, 0.007) || isNear(size, kPi / 2, 0.002) || isNear(size, kPi, 0.001);
  if (field.parameter->kind == Kind::angle && isPartOfPi) return exact(value) + " rad";
  if (name == "phase" && (size == 0.25 || size == 0.5)) return exact(value) + " λ";
  if (name == "coverage" && value >= 50 && value < 100) return exact(value) + "%";
  if (name == "coverage" && value >= 0.9 && value < 1) return significant(100 * value, 9) + "%";
  // Beyond this a wave is nearly linear, and such a figure is usual for a discrimination.
  if (name == "axialRatioLimit" && value > 20 && value <= 60) return exact(value) + " dB XPD";
  return "";
}

void addDoubtsOfOneNumber(const Document& document, const Field& field, Doubts& doubts) {
  const Value* value = document.find(field.path);
  const Result<double> number = value != nullptr ? readValueOf(*field.parameter, *value) : 0;
  // Of the defaults, only the input angle's is not 0. An automatic length is not read here, and is never 0.
  if (!number || (value == nullptr && field.path == "inputAngle")) return;
  if (const std::string meant = meantBy(field, *number); !meant.empty() && isBareNumber(textOf(*value))) {
    doubts.push_back({field.path, "{0} is read as {1}. Did you mean {2}?"_t(
                                      field.name, withUnit(*number, field.parameter->kind), meant)});
  }
  const Value* tolerance = field.tolerancePath.empty() ? nullptr : document.find(field.tolerancePath);
  if (tolerance != nullptr && isShareOfZero(field, *tolerance, *number)) {
    doubts.push_back(
        {field.tolerancePath, "{0} is 0, so a tolerance of {1} counts for nothing. Give it as a size, not a share."_t(
                                  field.name, inQuotes(textOf(*tolerance)))});
  }
}

}  // namespace

Doubts doubtsAbout(const Document& document, const Design& design, PlainReader read) {
  Guesser guesser(document, read);
  Doubts doubts;
  // A wrong scale also puts the length and the band out, so only the first of these is told.
  for (const auto doubtOf : {doubtOfGuide, doubtOfLoneStage, doubtOfBand}) {
    if (const std::optional<Doubt> doubt = doubts.empty() ? doubtOf(guesser, design) : std::nullopt) {
      doubts.push_back(*doubt);
    }
  }
  for (const Field& field : guesser.fields().all()) addDoubtsOfOneNumber(document, field, doubts);
  const Field& source = guesser.fields().source;
  if (design.wavelengthTolerance >= 0.1 && isBareNumber(document.text(source.tolerancePath))) {
    doubts.push_back({source.tolerancePath,
                      "The source's tolerance is relative, so it is read as ±{0}. Write its unit: %, ppm, MHz or mm."_t(
                          percent(design.wavelengthTolerance, 0))});
  }
  return doubts;
}

Text slipBehindRefusal(const Document& document, PlainReader read) {
  Guesser guesser(document, read);
  if (read(guesser.withoutTolerances())) return {};
  const auto oddness = [](const Design& trial) {
    return oversizeOf(trial) > 0 ? oversizeOf(trial) : plateOddness(trial);
  };
  const std::optional<Doubt> doubt = guesser.scale(oddness, 2);
  return doubt ? doubt->message : Text();
}

}  // namespace phasing

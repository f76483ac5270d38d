#include "core/design/notation.h"

#include <cmath>

#include "core/base/format.h"
#include "core/design/amount.h"
#include "core/design/materials.h"
#include "core/design/numeral.h"
#include "core/design/phrases.h"
#include "core/design/spelling.h"
#include "core/design/stock_sizes.h"
#include "core/math/normal.h"

namespace phasing {
namespace {

bool isText(const Value& value) { return std::holds_alternative<std::string>(value); }
std::string plainOf(const Value& value) { return isText(value) ? plainSpelling(textOf(value)) : ""; }
bool isNamed(const Parameter& parameter, std::string_view name) { return parameter.name == name; }
bool isPhase(const Parameter& parameter) { return isNamed(parameter, "phase") || isNamed(parameter, "lag"); }

// NaN where the text is no such quantity.
double amountIn(const std::string& text, Kind kind) {
  const Result<double> amount = readQuantity(text, kind);
  return amount ? *amount : kUndefined;
}

// A number with no unit, which may be a fraction.
double countIn(std::string_view text) {
  const std::optional<Numeral> numeral = takeNumeral(text);
  return numeral && (text.empty() || text == " ") ? numeral->value() : kUndefined;
}

// How many of a symbol the text says: "3π/2", "0.25 λ", "1/4 wave", "-2*pi/3". NaN where it is anything else.
double multipleOf(std::string text, std::string_view symbols) {
  // Only a divisor may follow the symbol.
  const bool endsInDigit = !text.empty() && text.back() >= '0' && text.back() <= '9';
  if ((endsInDigit && text.find('/') == std::string::npos) || !takePhrase(text, symbols)) return kUndefined;
  takePhrase(text, "×|·");
  std::erase(text, '*');
  const double sign = text.starts_with('-') ? -1 : 1;
  if (text.starts_with('-') || text.starts_with('+')) text.erase(0, 1);
  text = plainSpelling(text);
  if (text.ends_with('-')) text.pop_back();  // Of "quarter-wave".
  if (isOneOf(text, "quarter|четверть|чверть")) return sign / 4;
  if (isOneOf(text, "half|пол|пів")) return sign / 2;
  const size_t bar = text.find('/');
  if (bar != text.rfind('/')) return kUndefined;
  if (bar == std::string::npos || std::isfinite(countIn(text))) return text.empty() ? sign : sign * countIn(text);
  const std::string above = plainSpelling(text.substr(0, bar));
  return sign * (above.empty() ? 1 : countIn(above)) / countIn(plainSpelling(text.substr(bar + 1)));
}

// In degrees. Only a phase can be in waves.
double symbolicAngleIn(std::string text, bool takesWaves) {
  const double waves = multipleOf(text, "λ|lambda|wave|waves|wavelength|wavelengths|волн*|хвил|хвиль|хвилі|хвиля");
  if (takesWaves && std::isfinite(waves)) return 360 * waves;
  takePhrase(text, "rad|radian|radians|рад");
  return 180 * multipleOf(text, "π|pi|пи|пі");
}

Result<double> readAngle(const Value& value, bool takesWaves, const InputHints& advice) {
  const double angle = symbolicAngleIn(plainOf(value), takesWaves);
  return std::isfinite(angle) ? Result<double>(angle) : readQuantity(value, Kind::angle, advice);
}

// The axial ratio in dB that a text gives in other terms, or with a bound. NaN where it does not.
double axialRatioIn(std::string text) {
  const bool isAtMost = takeUpperBound(text);
  const bool isAtLeast = !isAtMost && takeLowerBound(text);
  takePhrase(text, "=");
  if (takePhrase(text,
                 "xpd|xpi|xpol|x-pol|cross-polar discrimination|cross-pol*|cross pol*|crosspol*|isolation|"
                 "кросс-пол*|кросспол*|крос-пол*|кроспол*|кпр|развязка|розв'язка")) {
    // A level of −30 dB and a discrimination of 30 dB are the same, and are bounded from opposite sides.
    const double level = amountIn(text, Kind::decibel);
    if (level > 0 ? isAtMost : isAtLeast) return kUndefined;
    const double crossed = std::pow(10, -std::abs(level) / 20);
    return 20 * std::log10((1 + crossed) / (1 - crossed));
  }
  if (takePhrase(text, "ellipticity|кэ|ке|эллиптичность|еліптичність") && !writtenKind(text)) {
    const double ratio = countIn(text);
    return (ratio <= 1 ? isAtMost : isAtLeast) ? kUndefined : std::abs(20 * std::log10(ratio));
  }
  if (isAtLeast) return kUndefined;
  takePhrase(text, "axial ratio|ar");
  if (const size_t colon = text.find(':'); colon != std::string::npos) {
    return std::abs(20 * std::log10(countIn(text.substr(0, colon)) / countIn(plainSpelling(text.substr(colon + 1)))));
  }
  if (takePhrase(text, "voltage ratio|ratio|v/v|×|x|раз|раза|рази")) return std::abs(20 * std::log10(countIn(text)));
  return amountIn(text, Kind::decibel);
}

// "3σ", "k=2", or the share of a normal error that lies within the tolerance.
double coverageIn(std::string text) {
  takePhrase(text, "confidence|coverage|cl");
  takePhrase(text, "k =|k=|k|к =|к=|p =|p=");
  if (writtenKind(text) == Kind::share) {
    const double share = amountIn(text, Kind::share);
    return share > 0 && share < 1 ? normalScore((1 + share) / 2) : kUndefined;
  }
  takePhrase(text, "±|+/-");
  if (takePhrase(text, "σ|sigma|sigmas|sd|standard deviations|сигм*|ско") && text.ends_with('-')) text.pop_back();
  return amountIn(text, Kind::number);
}

Result<double> readCoverage(const Value& value, const InputHints& advice) {
  const double coverage = coverageIn(plainOf(value));
  if (std::isfinite(coverage)) return coverage;
  if (!isText(value)) return readQuantity(value, Kind::number, advice);
  return Problem{"",
                 "{0} is not understood here. Write, for example: {1}."_t(inQuotes(textOf(value)), advice.examples)};
}

Result<double> readPermittivity(const Value& value, const InputHints& advice) {
  if (const Dielectric* dielectric = dielectricNamed(textOf(value))) return dielectric->permittivity;
  Result<double> number = readQuantity(value, Kind::number, advice);
  if (number || !isText(value)) return number;
  return Problem{"",
                 "{0} is neither a plain number nor a known material. Write a number such as 2.55, or one of: {1}."_t(
                     inQuotes(textOf(value)), dielectricNames())};
}

Result<double> readConductivity(const Value& value) {
  if (const std::optional<double> metal = conductivityOf(textOf(value))) return *metal;
  std::string text = plainOf(value);
  const double scale = takePhrase(text, "ms/m|мсм/м") ? 1e6 : 1;
  takePhrase(text, "s/m|см/м");
  if (const double number = amountIn(text, Kind::number); std::isfinite(number)) return scale * number;
  return Problem{"", "{0} is neither a conductivity nor a known metal. Write a number in S/m, or one of: {1}."_t(
                         inQuotes(textOf(value)), metalNames())};
}

// Either may be given as the other.
Result<double> readSource(const Value& value, Kind kind, const InputHints& advice) {
  if (kind == Kind::length) return readQuantity(value, Kind::cutoff, advice);
  Result<double> frequency = readQuantity(value, kind, advice);
  if (frequency || writtenKind(value) != Kind::length) return frequency;
  Result<double> wavelength = readQuantity(value, Kind::length, advice);
  if (!wavelength) return wavelength;
  return std::isfinite(kLightSpeed / *wavelength) ? kLightSpeed / *wavelength : 0;
}

InputHints adviceFor(const Parameter& parameter) {
  const char* more = parameter.kind == Kind::frequency ? "m, cm, mm, µm, nm"
                     : isPhase(parameter)              ? "π, λ"
                     : parameter.kind == Kind::angle   ? "π"
                                                       : "";
  return {examplesOf(parameter), more};
}

InputHints toleranceAdviceFor(const Field& field) {
  const Parameter& parameter = *field.parameter;
  const std::string own = "±" + exact(parameter.exampleTolerance > 0 ? parameter.exampleTolerance : 0.5);
  if (field.toleranceKind == Kind::share) return {"100 ppm, 0.01%, 1 MHz", "Hz, kHz, MHz, GHz, mm, µm, nm"};
  if (isPhase(parameter)) return {"±2°, λ/300", "π, λ, %"};
  if (parameter.kind == Kind::angle) return {"±1°, 30′", "π, %"};
  if (isNamed(parameter, "lossTangent")) return {"±0.0002, 20%"};
  if (parameter.kind == Kind::number) return {own + ", 1%"};
  return {own + ' ' + unitOf(parameter.kind).render() + ", 0.5%", "%"};
}

Result<double> readInNotation(const Parameter& parameter, const Value& value) {
  const InputHints advice = adviceFor(parameter);
  if (isNamed(parameter, "axialRatioLimit")) return readAxialRatio(value);
  if (isNamed(parameter, "coverage")) return readCoverage(value, advice);
  if (isNamed(parameter, "permittivity")) return readPermittivity(value, advice);
  if (isNamed(parameter, "walls")) return readConductivity(value);
  if (isNamed(parameter, "wavelength") || parameter.kind == Kind::frequency) {
    return readSource(value, parameter.kind, advice);
  }
  if (parameter.kind == Kind::angle) return readAngle(value, isPhase(parameter), advice);
  return readQuantity(value, parameter.kind, advice);
}

constexpr const char* kPhaseExamples = "90°, λ/4, π/2";
constexpr const char* kAxialRatioExamples = "1 dB, 1.06:1, 30 dB XPD";

}  // namespace

std::string examplesOf(const Parameter& parameter) {
  if (isPhase(parameter)) return kPhaseExamples;
  if (isNamed(parameter, "axialRatioLimit")) return kAxialRatioExamples;
  if (isNamed(parameter, "coverage")) return "2.6, 3σ, k=2, 95%";
  if (isNamed(parameter, "wavelength")) return "32 mm, 632.8 nm";
  if (isNamed(parameter, "permittivity")) return "2.55, PTFE";
  if (isNamed(parameter, "birefringence")) return "0.009, quartz";
  if (parameter.kind == Kind::frequency) return "10.368 GHz, 1296 MHz";
  if (parameter.kind == Kind::angle) return "45°, 0.5 rad";
  if (parameter.kind == Kind::decibel) return parameter.example > 0 ? exact(parameter.example) + " dB" : "0.3 dB";
  const std::string own =
      spaced(exact(parameter.example != 0 ? parameter.example : 10), unitOf(parameter.kind)).render();
  if (parameter.kind == Kind::cutoff) return own + ", " + significant(kLightSpeed / parameter.example, 3) + " GHz";
  return isNamed(parameter, "length") ? own + ", auto" : own;
}

Result<double> readValueOf(const Parameter& parameter, const Value& value) {
  // Searches and sweeps read designs by the thousand, all in numbers.
  if (const auto* number = std::get_if<double>(&value); number != nullptr && std::isfinite(*number)) return *number;
  Result<double> number = readInNotation(parameter, value);
  if (number || !(isLength(parameter.kind) || parameter.kind == Kind::frequency)) return number;
  if (const CopperPipe* pipe = copperPipeNamed(textOf(value)); pipe != nullptr && isNamed(parameter, "diameter")) {
    return pipe->bore;
  }
  const Text stock = adviceOnStock(textOf(value));
  return stock.empty() ? number : Problem{"", stock};
}

Result<double> readToleranceOf(const Field& field, const Value& value, double ofValue) {
  const Kind kind = field.toleranceKind;
  if (const auto* number = std::get_if<double>(&value); number != nullptr && std::isfinite(*number) && *number >= 0) {
    return *number;
  }
  // With no source, there is nothing for a size to be a share of.
  const InputHints advice =
      kind == Kind::share && ofValue == 0 ? InputHints{"100 ppm, 0.01%"} : toleranceAdviceFor(field);
  if (kind == Kind::angle) {
    std::string text = plainOf(value);
    takeUpperBound(text);
    takePhrase(text, "±|+/-|+-");
    const double angle = symbolicAngleIn(text, isPhase(*field.parameter));
    if (std::isfinite(angle) && angle >= 0) return angle;
  }
  const Kind written = writtenKind(value).value_or(kind);
  if (kind != Kind::share || (written != Kind::length && written != Kind::frequency) || ofValue == 0) {
    return readTolerance(value, kind, ofValue, advice);
  }
  const double whole = written == field.parameter->kind ? ofValue : kLightSpeed / ofValue;
  Result<double> limit = readTolerance(value, written, whole, advice);
  return limit ? Result<double>(*limit / whole) : limit;
}

bool isShareOfZero(const Field& field, const Value& value, double ofValue) {
  if (ofValue != 0 || !isText(value)) return false;
  const Result<double> ofZero = readToleranceOf(field, value, 0);
  const Result<double> ofOne = readToleranceOf(field, value, 1);
  return ofZero && ofOne && *ofZero == 0 && *ofOne > 0;
}

Result<double> readAngle(const Value& value) { return readAngle(value, false, {"45°, 0.5 rad", "π"}); }

Result<double> readPhase(const Value& value) { return readAngle(value, true, {kPhaseExamples, "π, λ"}); }

Result<double> readAxialRatio(const Value& value) {
  const double ratio = axialRatioIn(plainOf(value));
  if (std::isfinite(ratio)) return ratio;
  if (!isText(value)) return readQuantity(value, Kind::decibel, {kAxialRatioExamples});
  return Problem{
      "", "{0} is not understood here. Write, for example: {1}."_t(inQuotes(textOf(value)), kAxialRatioExamples)};
}

Result<double> readYield(const Value& value) {
  std::string text = plainOf(value);
  return readQuantity(takeLowerBound(text) ? Value(text) : value, Kind::share, {"0.99, 99%"});
}

Result<double> readCount(const Value& value) {
  std::string text = plainOf(value);
  const int shift = takePhrase(text, "k|thousand|тыс|тис") ? 3 : takePhrase(text, "m|million|млн") ? 6 : 0;
  std::string_view rest = text;
  const std::optional<Numeral> numeral = takeNumeral(rest);
  if (!numeral || !rest.empty()) return readQuantity(value, Kind::number, {"100, 1e6"});
  return numeral->value(shift == 0 && numeral->mayBeThousands ? 3 : shift);
}

std::optional<Distribution> distributionNamed(std::string_view name) {
  std::string text = plainSpelling(name);
  takePhrase(text, "distribution|распределение|розподіл");
  if (isOneOf(text, "normal|gauss|gaussian|нормальн*|гаус*")) return Distribution::normal;
  if (isOneOf(text, "uniform|rectangular|flat|равномерн*|рівномірн*|прямоугольн*|прямокутн*")) {
    return Distribution::uniform;
  }
  if (isOneOf(text, "triangular|triangle|simpson|треугольн*|трикутн*")) return Distribution::triangular;
  if (isOneOf(text, "inspected|truncated|truncated normal|усеч*|зрізан*")) return Distribution::inspected;
  return std::nullopt;
}

std::optional<WaveModel> modelNamed(std::string_view name) {
  const std::string text = squeezed(plainSpelling(name));
  if (isOneOf(text, "matched|согласованная|узгоджена")) return WaveModel::matched;
  if (isOneOf(text, "fullwave|строгая|строга")) return WaveModel::fullWave;
  return std::nullopt;
}

std::optional<Hand> handNamed(std::string_view name) {
  const std::string text = squeezed(plainSpelling(name));
  if (isOneOf(text, "r|rh|rhc|rhcp|rcp|right|righthand*|rightcircular*|прав*")) return Hand::right;
  if (isOneOf(text, "l|lh|lhc|lhcp|lcp|left|lefthand*|leftcircular*|лев*|лів*")) return Hand::left;
  return std::nullopt;
}

}  // namespace phasing

#include "core/design/quantity.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/base/format.h"
#include "core/design/amount.h"
#include "core/design/design.h"
#include "core/design/numeral.h"
#include "core/design/phrases.h"
#include "core/design/spelling.h"

namespace phasing {
namespace {

enum class Trait {
  none,
  thousands,   // Its figures often pass 999, so "1,200" could be read two ways.
  fractions,   // It takes "1 1/8".
  sexagesimal  // It chains, as in 1°30′.
};

// One unit is factor × 10^exponent of its kind's own.
struct Unit {
  const char* names;  // In plain spelling. One that ends in + may take any of kEndings.
  Kind kind;
  int exponent = 0;
  Trait trait = Trait::none;
  double factor = 1;
};

constexpr std::array kUnits = {
    Unit{"mm millimetre+ millimeter+ мм миллиметр+ міліметр+", Kind::length},
    Unit{"m metre+ meter+ м метр+", Kind::length, 3},
    Unit{"dm decimetre+ decimeter+ дм дециметр+", Kind::length, 2},
    Unit{"cm centimetre+ centimeter+ см сантиметр+", Kind::length, 1},
    Unit{"um u micron+ micrometre+ micrometer+ мкм микрон+ мікрон+ микрометр+ мікрометр+", Kind::length, -3,
         Trait::thousands},
    Unit{"nm nanometre+ nanometer+ нм нанометр+", Kind::length, -6, Trait::thousands},
    Unit{"å a angstrom+ ångström+ ангстрем+", Kind::length, -7, Trait::thousands},
    Unit{"in \" ins inch inches дюйм+", Kind::length, 0, Trait::fractions, kMillimetresPerInch},
    Unit{"mil+ thou мил+ міл+", Kind::length, -3, Trait::thousands, kMillimetresPerInch},
    Unit{"hz hertz гц герц+", Kind::frequency, -9, Trait::thousands},
    Unit{"khz k kc kc/s kilohertz кгц килогерц+ кілогерц+", Kind::frequency, -6, Trait::thousands},
    Unit{"mhz mc mc/s megahertz мгц мегагерц+", Kind::frequency, -3, Trait::thousands},
    Unit{"ghz g gc gc/s gigahertz г ггц гигагерц+ гігагерц+", Kind::frequency},
    Unit{"thz t terahertz тгц терагерц+", Kind::frequency, 3},
    Unit{"° deg+ degree+ гр град градус+", Kind::angle, 0, Trait::sexagesimal},
    Unit{"' min+ minute+ arcmin+ arcminute+ мин минут+ хв хвилин+", Kind::angle, 0, Trait::sexagesimal, 1.0 / 60},
    Unit{"\" sec+ second+ arcsec+ arcsecond+ сек секунд+", Kind::angle, 0, Trait::sexagesimal, 1.0 / 3600},
    Unit{"rad+ radian+ рад радиан+ радіан+", Kind::angle, 0, Trait::none, 1 / kDegree},
    Unit{"mrad milliradian+ мрад", Kind::angle, -3, Trait::none, 1 / kDegree},
    Unit{"db decibel+ дб децибел+", Kind::decibel},
    Unit{"% percent процент+ відсоток відсотк+", Kind::share, -2},
    Unit{"ppm ппм млн⁻¹", Kind::share, -6, Trait::thousands}};

constexpr std::array<std::string_view, 7> kEndings = {"", "s", "а", "ы", "и", "ов", "ів"};

bool isNamed(const Unit& unit, std::string_view word) {
  for (std::string_view rest = unit.names; !rest.empty();) {
    std::string_view name = rest.substr(0, rest.find(' '));
    rest.remove_prefix(std::min(rest.size(), name.size() + 1));
    if (name == word) return !name.ends_with('+');
    if (!name.ends_with('+')) continue;
    name.remove_suffix(1);
    if (word.starts_with(name) && std::count(kEndings.begin(), kEndings.end(), word.substr(name.size())) > 0)
      return true;
  }
  return false;
}

// The double prime is both an inch and a second of arc: `wanted` settles which.
const Unit* unitNamed(std::string_view word, Kind wanted) {
  const std::string name = inOneAlphabet(word);
  const Unit* found = nullptr;
  for (const Unit& unit : kUnits) {
    if ((found == nullptr || unit.kind == wanted) && isNamed(unit, name)) found = &unit;
  }
  return found;
}

bool takeWithSpace(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  if (text.starts_with(' ')) text.remove_prefix(1);
  return true;
}

// Everything up to the next number, less the spaces around it and the full stop of an abbreviation.
std::string_view takeWord(std::string_view& text) {
  takeWithSpace(text, " ");
  std::string_view word = text.substr(0, text.find_first_of("0123456789"));
  text.remove_prefix(word.size());
  const bool standsApart = word.ends_with(' ') || text.empty();
  if (word.ends_with(' ')) word.remove_suffix(1);
  if (standsApart && word.size() > 1 && word.ends_with('.')) word.remove_suffix(1);
  return word;
}

double sizeOf(const Numeral& numeral, const Unit& unit) {
  const double size = numeral.value(unit.exponent);
  // The rounding makes 0.047 in the 1.1938 mm that a person would write.
  return unit.factor == kMillimetresPerInch ? roundToDigits(size * unit.factor, 15) : size * unit.factor;
}

// Adds the minutes and seconds that follow a whole number of degrees or minutes. NaN where `rest` is anything else.
double withLesserParts(double degrees, const Unit* unit, std::string_view rest) {
  double lastCount = degrees / unit->factor;
  while (!rest.empty()) {
    const std::optional<Numeral> numeral = takeNumeral(rest);
    const Unit* lesser = unitNamed(takeWord(rest), Kind::angle);
    const bool chains = numeral && lesser != nullptr && unit->trait == Trait::sexagesimal &&
                        lesser->trait == Trait::sexagesimal && lesser->factor < unit->factor;
    if (!chains || numeral->isFraction || numeral->value() >= 60) return kUndefined;
    if (std::abs(lastCount - std::round(lastCount)) > 1e-9) return kUndefined;
    lastCount = numeral->value();
    degrees += sizeOf(*numeral, *lesser);
    unit = lesser;
  }
  return degrees;
}

// What a value says, before it is held against its field.
struct Written {
  double amount = kUndefined;  // In its unit's kind's own unit. NaN where it is no number.
  const Unit* unit = nullptr;
  bool hasUnknownUnit = false;
  bool hasPlusMinus = false;
  bool isBound = false;
  bool hasUnequalLimits = false;
  Numeral numeral;
};

// `hasCapitalM` tells the M of "10368M", which is mega where a frequency is wanted, from a metre.
Written parseSigned(std::string_view rest, Kind wanted, bool hasCapitalM) {
  Written written;
  const bool leadsWithPlusMinus = takeWithSpace(rest, "±") || takeWithSpace(rest, "+/-") ||
                                  takeWithSpace(rest, "+ / -") || takeWithSpace(rest, "+-");
  const bool isNegative = !leadsWithPlusMinus && !takeWithSpace(rest, "+") && takeWithSpace(rest, "-");
  const std::optional<Numeral> numeral = takeNumeral(rest);
  if (!numeral) return written;
  written.numeral = *numeral;
  written.hasPlusMinus = leadsWithPlusMinus || rest.find("±") != std::string_view::npos;
  std::string_view word = takeWord(rest);
  if (wanted == Kind::frequency && hasCapitalM && (word == "m" || word == "м")) word = "mhz";
  if (!word.empty()) written.unit = unitNamed(word, wanted);
  if (written.unit != nullptr) {
    written.amount = withLesserParts(sizeOf(*numeral, *written.unit), written.unit, rest);
  } else if (rest.empty()) {
    written.hasUnknownUnit = !word.empty();
    written.amount = numeral->value();
  }
  if (isNegative) written.amount = -written.amount;
  return written;
}

// Both limits written out, as in "+0.1/-0.1 mm". The second's unit serves a first that has none.
std::optional<Written> parseLimits(std::string_view text, Kind wanted) {
  if (text.empty() || std::string_view("+-0").find(text.front()) == std::string_view::npos) return std::nullopt;
  for (size_t at = 2; at < text.size(); ++at) {
    const bool isSign = text[at] == '+' || text[at] == '-';
    const bool isUnsignedZero = text[at] == '0' && text[at - 1] == '/';
    if (!(isSign || isUnsignedZero) || text[at] == text.front()) continue;
    const std::string_view head = text.substr(0, text.find_last_not_of(" /,", at - 1) + 1);
    Written first = parseSigned(head, wanted, false);
    Written second = parseSigned(text.substr(at), wanted, false);
    if (std::isnan(first.amount) || std::isnan(second.amount) || first.hasUnknownUnit) continue;
    if (first.unit == nullptr && second.unit != nullptr) {
      first.amount = std::copysign(sizeOf(first.numeral, *second.unit), first.amount);
      first.unit = second.unit;
    }
    const bool isOneKind = first.unit == nullptr || (second.unit != nullptr && first.unit->kind == second.unit->kind);
    second.hasUnequalLimits = !isOneKind || first.amount != -second.amount;
    second.hasPlusMinus = true;
    second.amount = std::abs(second.amount);
    return second;
  }
  return std::nullopt;
}

Written parse(const Value& value, Kind wanted) {
  if (const auto* number = std::get_if<double>(&value)) return {*number};
  const std::string& text = *std::get_if<std::string>(&value);
  std::string plain = plainSpelling(text);
  const bool hasCapitalM = text.find('M') != std::string::npos || text.find("М") != std::string::npos;
  // Nearly every text is a number and a unit, and is spared the search for words.
  Written written = parseSigned(plain, wanted, hasCapitalM);
  if (!std::isnan(written.amount) && !written.hasUnknownUnit) return written;

  const bool isBound = takeUpperBound(plain);
  if (isLength(wanted)) takePhrase(plain, "ø|ф|dia|diam|diameter|id|i.d|bore");
  written = parseLimits(plain, wanted).value_or(parseSigned(plain, wanted, hasCapitalM));
  written.isBound = isBound;
  return written;
}

const char* examplesFor(Kind kind) {
  switch (kind) {
    case Kind::length:
    case Kind::cutoff:
      return "28.8 mm";
    case Kind::frequency:
      return "10.368 GHz";
    case Kind::angle:
      return "45°";
    case Kind::decibel:
      return "0.5 dB";
    case Kind::share:
      return "0.5%";
    default:
      return "2.5";
  }
}

std::string unitsFor(Kind kind) {
  switch (kind) {
    case Kind::length:
      return "m, cm, mm, µm, nm, Å, in, mil";
    case Kind::cutoff:
      return "m, cm, mm, µm, nm, in, mil, MHz, GHz, THz";
    case Kind::frequency:
      return "Hz, kHz, MHz, GHz, THz";
    case Kind::angle:
      return "°, ′, ″, rad, mrad";
    case Kind::decibel:
      return "dB";
    default:
      return "%, ppm";
  }
}

bool suits(Kind unit, Kind field, bool isTolerance) {
  if (unit == field || (isTolerance && unit == Kind::share)) return true;
  return field == Kind::cutoff && (unit == Kind::length || unit == Kind::frequency);
}

// Empty where nothing is wrong.
Text faultOf(const Written& written, const Value& value, Kind kind, bool isTolerance, const InputHints& advice) {
  const auto quoted = [&value] { return inQuotes(textOf(value)); };
  const Unit* unit = written.unit;
  if (written.hasPlusMinus && !isTolerance) return "{0} has a ±, which belongs in the tolerance."_t(quoted());
  if (!std::isfinite(written.amount)) {
    if (plainSpelling(textOf(value)).empty()) return "This is empty. Write, for example: {0}."_t(advice.examples);
    return "{0} is not a number. Write, for example: {1}."_t(quoted(), advice.examples);
  }
  if (written.isBound && !isTolerance) return "{0} is a limit, and this takes the value itself."_t(quoted());
  if (written.hasUnequalLimits) {
    return "{0} has unequal limits. Give the middle of the zone as the value, and half its width here."_t(quoted());
  }
  if (written.hasUnknownUnit || (unit != nullptr && !suits(unit->kind, kind, isTolerance))) {
    if (kind == Kind::number && !isTolerance) return "{0} has a unit, and this is a plain number."_t(quoted());
    const std::string units = unitsFor(kind) + (advice.moreUnits.empty() ? "" : ", ") + advice.moreUnits;
    return "{0} is not in a unit that fits here. Use one of: {1}."_t(quoted(), units);
  }
  const Trait trait = unit != nullptr ? unit->trait : Trait::none;
  if (written.numeral.isFraction && trait != Trait::fractions) {
    return "{0} is a fraction, and only inches take those. Add “in”, or write a decimal."_t(quoted());
  }
  if (written.numeral.mayBeThousands && trait == Trait::thousands) {
    return "In {0} the comma could mark decimals or thousands. Write {1} or {2}."_t(
        quoted(), exact(written.numeral.value()), written.numeral.digits);
  }
  return {};
}

bool isIn(const Written& written, Kind kind) { return written.unit != nullptr && written.unit->kind == kind; }

}  // namespace

Result<double> readQuantity(const Value& value, Kind kind) { return readQuantity(value, kind, {examplesFor(kind)}); }

Result<double> readTolerance(const Value& value, Kind kind, double ofValue) {
  return readTolerance(value, kind, ofValue, {"±0.1, 0.5%"});
}

Result<double> readQuantity(const Value& value, Kind kind, const InputHints& advice) {
  const Written written = parse(value, kind);
  if (const Text fault = faultOf(written, value, kind, false, advice); !fault.empty()) return Problem{"", fault};
  if (kind != Kind::cutoff || !isIn(written, Kind::frequency)) return written.amount;
  const double wavelength = kLightSpeed / written.amount;
  return std::isfinite(wavelength) ? wavelength : 0;
}

Result<double> readTolerance(const Value& value, Kind kind, double ofValue, const InputHints& advice) {
  const Written written = parse(value, kind);
  if (const Text fault = faultOf(written, value, kind, true, advice); !fault.empty()) return Problem{"", fault};
  if (written.amount < 0) {
    return Problem{"", "{0} is negative. A tolerance is a ± limit: give its size."_t(inQuotes(textOf(value)))};
  }
  // A share of a gain is one of the voltage, whatever the figure in dB.
  if (kind == Kind::decibel && isIn(written, Kind::share)) return 20 * std::log10(1 + written.amount);
  if (kind != Kind::share && isIn(written, Kind::share)) return written.amount * std::abs(ofValue);
  if (kind == Kind::cutoff && isIn(written, Kind::frequency)) return written.amount * square(ofValue) / kLightSpeed;
  return written.amount;
}

bool isBareNumber(std::string_view text) {
  // The form asks in every frame, and most units show without a parse.
  for (const std::string_view ending : {"mm", " in", "Hz", "auto"}) {
    if (text.ends_with(ending)) return false;
  }
  const Written written = parse(std::string(text), Kind::length);
  return std::isfinite(written.amount) && written.unit == nullptr && !written.hasUnknownUnit;
}

std::optional<Kind> writtenKind(const Value& value) {
  const Unit* unit = parse(value, Kind::length).unit;
  return unit != nullptr ? std::optional(unit->kind) : std::nullopt;
}

}  // namespace phasing

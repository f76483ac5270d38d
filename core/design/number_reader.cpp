#include "core/design/number_reader.h"

#include <algorithm>
#include <cmath>

#include "core/base/format.h"
#include "core/design/notation.h"
#include "core/design/phrases.h"
#include "core/design/zones.h"
#include "core/sections/units.h"

namespace phasing {
namespace {

constexpr double kLargest = 1e9;
constexpr double kNegligible = 1e-30;

// For a number that may have either sign.
double widestTolerance(Kind kind) { return kind == Kind::angle ? 3600 : 100; }

}  // namespace

double NumberReader::refuse(const std::string& path, const Text& message) {
  std::vector<Problem>& problems = reading.problems;
  if (std::none_of(problems.begin(), problems.end(), [&path](const Problem& old) { return old.field == path; })) {
    problems.push_back({path, message});
  }
  return kUndefined;
}

double NumberReader::accept(const std::string& path, double value) {
  if (std::abs(value) < kNegligible) value = 0;
  reading.understood.set(path, value);
  return value;
}

double NumberReader::tooLarge(const std::string& path, double value, double most, Kind kind) {
  return refuse(path, "{0} is too large. Use at most {1}."_t(asReceived(value, kind), asMost(most, kind)));
}

double NumberReader::inRange(const Field& field, const Result<double>& value) {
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
    return refuse(field.path, "{0} is too small. Use at least {1}."_t(asReceived(*value, kind), asLeast(least, kind)));
  }
  const double most = std::min(parameter.most, largest);
  return *value > most ? tooLarge(field.path, *value, most, kind) : accept(field.path, *value);
}

double NumberReader::number(const Field& field, double whenMissing) {
  if (const Value* value = document.find(field.path)) return inRange(field, readValueOf(*field.parameter, *value));
  if (field.parameter->isOptional) return accept(field.path, whenMissing);
  return refuse(field.path, "{0} is missing. Write, for example: {1}."_t(field.name, examplesOf(*field.parameter)));
}

double NumberReader::checkedTolerance(const Field& field, Limits limits, double size, double widest) {
  const std::string& path = field.tolerancePath;
  const Kind kind = field.toleranceKind;
  const double half = limits.plus == limits.minus ? limits.plus : (limits.plus + limits.minus) / 2;
  if (std::isnan(half)) return kUndefined;
  if (half <= 0 && (limits.plus != 0 || limits.minus != 0)) {
    return refuse(path,
                  "These limits leave no zone between them. Give “plus” and “minus” as sizes, such as 0.2 and 0."_t);
  }
  const double farthest = std::max(limits.plus, limits.minus);
  if (field.parameter->least < 0) {
    if (farthest > widest) return tooLarge(path, farthest, widest, kind);
  } else if (const double reach = std::max({half, limits.minus, farthest / 2}); reach > 0 && reach >= size) {
    const auto shown = [kind](double value) {
      return kind == Kind::share ? Text(significant(100 * value) + "%") : asReceived(value, kind);
    };
    return refuse(path,
                  "±{0} is as large as the value itself, {1}. Use a smaller tolerance."_t(shown(reach), shown(size)));
  }
  return accept(path, half);
}

Result<Limits> NumberReader::limits(const Field& field, double ofValue) const {
  const std::string& path = field.tolerancePath;
  const Value* whole = document.find(path);
  const Value* plus = document.find(path + ".plus");
  const Value* minus = document.find(path + ".minus");
  if (whole == nullptr) whole = document.find(path + ".limits");
  if (whole != nullptr && (plus != nullptr || minus != nullptr)) {
    return Problem{path, "Give {0} or {1}, not both."_t("limits", "plus, minus")};
  }
  if (whole != nullptr) return readLimits(field, *whole, ofValue);
  const Result<double> above = plus != nullptr ? readLimit(field, *plus, ofValue) : 0;
  const Result<double> below = minus != nullptr ? readLimit(field, *minus, ofValue) : 0;
  if (!above || !below) return (above ? below : above).problem();
  return Limits{*above, *below};
}

std::optional<Distribution> NumberReader::distribution(const std::string& path) {
  if (!has(path)) return std::nullopt;
  const std::optional<Distribution> named = distributionNamed(document.text(path));
  if (!named) {
    refuse(path, "{0} is not a choice here. Use one of: {1}."_t(inQuotes(document.text(path)),
                                                                "normal, uniform, triangular, inspected"));
  }
  return named;
}

Zone NumberReader::optionsOf(const std::string& path) {
  Zone zone;
  for (const Document::Entry& entry : document.entries()) {
    if (entry.path == path || !isAtOrUnder(entry.path, path)) continue;
    const std::string key = entry.path.substr(path.size() + 1);
    if (has(path)) {
      refuse(path, "Give {0} or {1}, not both."_t(path, entry.path));
    } else if (key == "distribution") {
      zone.distribution = distribution(entry.path);
    } else if (key == "coverage") {
      Field coverage = fieldsOf({}).coverage;
      coverage.path = entry.path;
      zone.coverage = number(coverage);
    } else if (!isOneOf(key, "plus|minus|limits")) {
      refuse(entry.path, "The key {0} is unknown here. Use one of: {1}."_t(
                             inQuotes(key), "plus, minus, limits, distribution, coverage"));
    }
  }
  return zone;
}

double NumberReader::tolerance(const Field& field, double ofValue, double deformed) {
  const std::string& path = field.tolerancePath;
  if (!hasToleranceAt(document, path)) return accept(path, 0);
  Zone zone = optionsOf(path);
  const Result<Limits> read = limits(field, ofValue);
  if (!read) return refuse(path, read.problem().message);
  Limits both = *read;
  const bool isUsual = both.plus == both.minus && !zone.distribution && !zone.coverage;
  // The digits that are written back.
  if (!isUsual && std::isfinite(both.plus + both.minus)) {
    both = {roundToDigits(both.plus, kLimitDigits), roundToDigits(both.minus, kLimitDigits)};
  }
  const Kind kind = field.toleranceKind;
  const double half = kind == Kind::share ? checkedTolerance(field, both, 1, 1)
                                          : checkedTolerance(field, both, ofValue,
                                                             kind == Kind::length ? deformed : widestTolerance(kind));
  if (half > 0) zone.skew = (both.plus - both.minus) / (2 * half);
  zone.grade = read->grade;
  if (zone != Zone()) zones_.push_back({path, zone});
  if (zone.skew != 0) accept(path + ".middle", zone.skew * half);
  return half;
}

std::vector<Zone> NumberReader::zones(const Fields& fields) const {
  std::vector<Zone> placed;
  if (zones_.empty()) return placed;
  const std::vector<PlacedField> known = toleratedFields(fields);
  for (const WrittenZone& written : zones_) {
    placed.push_back(written.zone);
    placed.back().place = toleratedFieldAt(known, written.path)->place;
  }
  return placed;
}

}  // namespace phasing

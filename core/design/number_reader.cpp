#include "core/design/number_reader.h"

#include <algorithm>
#include <cmath>

#include "core/base/format.h"
#include "core/design/notation.h"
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

double NumberReader::checkedTolerance(const Field& field, const Result<double>& limit, double size, double widest) {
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
    return refuse(path,
                  "±{0} is as large as the value itself, {1}. Use a smaller tolerance."_t(shown(*limit), shown(size)));
  }
  return accept(path, *limit);
}

double NumberReader::tolerance(const Field& field, double ofValue, double deformed) {
  const Value* value = document.find(field.tolerancePath);
  if (value == nullptr) return accept(field.tolerancePath, 0);
  const Kind kind = field.toleranceKind;
  const double widest = kind == Kind::length ? deformed : widestTolerance(kind);
  return checkedTolerance(field, readToleranceOf(field, *value, ofValue), ofValue, widest);
}

}  // namespace phasing

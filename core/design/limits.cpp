#include "core/design/limits.h"

#include <algorithm>
#include <cmath>

#include "core/base/format.h"
#include "core/base/scanning.h"
#include "core/design/iso_fits.h"
#include "core/design/notation.h"
#include "core/design/numeral.h"
#include "core/design/phrases.h"
#include "core/design/spelling.h"

namespace phasing {
namespace {

// Nothing where the text is not a letter or two and a grade.
std::optional<Result<Limits>> fitIn(const std::string& written, const std::string& plain, double size) {
  const size_t digits = plain.find_first_of("0123456789");
  if (digits == 0 || digits > 3 || plain.size() > digits + 2 || !isDigit(plain.back())) return std::nullopt;
  const std::string letters = squeezed(plain.substr(0, digits));
  if (letters.empty() || letters.size() > 2) return std::nullopt;
  const auto grade = static_cast<int>(fromDigits(plain.substr(digits)));
  const bool isKnown = isOneOf(letters, "h|н|js") && grade >= kFinestGrade && grade <= kCoarsestGrade;
  const double width = isKnown ? fitWidth(grade, std::abs(size)) : kUndefined;
  if (isKnown && std::isnan(size)) return Limits{kUndefined, kUndefined};
  if (std::isnan(width)) {
    return Problem{"",
                   "{0} is not a fit that is known here: H, h, JS or js, in grades 5 to 11, up to 500 mm. "
                   "Write its limits, such as +0.2/-0."_t(inQuotes(written))};
  }
  if (letters == "js") return Limits{width / 2, width / 2, grade};
  const bool isHole = written.find('H') != kNowhere || written.find("Н") != kNowhere;
  return isHole ? Limits{width, 0, grade} : Limits{0, width, grade};
}

// Where the second of two limits begins.
size_t secondLimitIn(const std::string& plain) {
  if (plain.find_first_of("+-0") != 0) return kNowhere;
  for (size_t at = 1; at < plain.size(); ++at) {
    const bool isExponent = plain[at - 1] == '^' || (at > 1 && plain[at - 1] == 'e' && isDigit(plain[at - 2]));
    const bool isSign = (plain[at] == '+' || plain[at] == '-') && !isExponent;
    const bool isZero = plain[at] == '0' && at > 2 && (plain[at - 1] == '/' || plain[at - 1] == ' ');
    if (isSign || isZero) return at;
  }
  return kNowhere;
}

std::string unitIn(std::string_view limit) {
  limit.remove_prefix(std::min(limit.size(), limit.find_first_not_of("+- ")));
  return takeNumeral(limit) ? std::string(limit) : "";
}

}  // namespace

Result<double> readLimit(const Field& field, const Value& value, double ofValue) {
  if (const auto* number = std::get_if<double>(&value); number != nullptr && std::isfinite(*number)) return *number;
  const std::string plain = plainSpelling(textOf(value));
  if (!plain.starts_with('-')) return readToleranceOf(field, value, ofValue);
  Result<double> size = readToleranceOf(field, plain.substr(1), ofValue);
  return size ? Result<double>(-*size) : size;
}

Result<Limits> readLimits(const Field& field, const Value& value, double ofValue) {
  const Result<double> even = readToleranceOf(field, value, ofValue);
  const auto* written = std::get_if<std::string>(&value);
  const std::string plain = written != nullptr ? plainSpelling(*written) : "";
  const size_t second = secondLimitIn(plain);
  if (even) {
    const bool isLone = plain.starts_with('+') && plain.find('-') != 1 && (second == kNowhere);
    return Limits{*even, isLone ? 0 : *even};
  }
  if (written != nullptr && isLength(field.toleranceKind)) {
    if (std::optional<Result<Limits>> fit = fitIn(*written, plain, ofValue)) return *fit;
  }
  if (second == kNowhere) return even.problem();

  std::string head = plain.substr(0, plain.find_last_not_of(" /,;", second - 1) + 1);
  std::string tail = plain.substr(second);
  // One unit serves both.
  if (unitIn(head).empty()) head += ' ' + unitIn(tail);
  if (unitIn(tail).empty()) tail += ' ' + unitIn(head);
  const Result<double> first = readLimit(field, head, ofValue);
  const Result<double> last = readLimit(field, tail, ofValue);
  if (!first || !last) {
    return Problem{"",
                   "{0} is not understood here. Write, for example: {1}."_t(inQuotes(*written), "±0.1, +0.2/-0, H9")};
  }
  return Limits{std::max(*first, *last), -std::min(*first, *last)};
}

}  // namespace phasing

#include "core/design/table_cells.h"

#include <algorithm>
#include <cmath>

#include "core/base/scanning.h"
#include "core/base/text_file.h"
#include "core/design/numeral.h"
#include "core/design/spelling.h"

namespace phasing {
namespace {

// Spreadsheets guard a cell with quotes, with ="…" or with a leading apostrophe.
std::string_view unquoted(std::string_view cell) {
  cell = trimmed(cell);
  while (!cell.empty() && std::string_view("\"'=").find(cell.front()) != kNowhere) cell.remove_prefix(1);
  while (cell.ends_with('"') || cell.ends_with('\'')) cell.remove_suffix(1);
  return trimmed(cell);
}

// Whether its one mark has one to three digits before it, not from a 0, and three after it.
bool mayPartThousands(std::string_view cell) {
  if (cell.starts_with('-') || cell.starts_with('+')) cell.remove_prefix(1);
  const size_t mark = cell.find_first_not_of("0123456789");
  if (mark == 0 || mark > 3 || cell.front() == '0' || (cell[mark] != '.' && cell[mark] != ',')) return false;
  return cell.size() == mark + 4 && cell.find_first_not_of("0123456789", mark + 1) == kNowhere;
}

}  // namespace

std::vector<std::string_view> cellsOf(std::string_view line, char separator) {
  // Far beyond any table, and it bounds the memory that a line takes.
  constexpr size_t kMostCells = 1000;
  std::vector<std::string_view> cells;
  bool isQuoted = false;
  size_t start = 0;
  for (size_t at = 0; at <= line.size() && cells.size() < kMostCells; ++at) {
    if (at < line.size() && line[at] == '"') isQuoted = !isQuoted;
    if (at < line.size() && (isQuoted || (line[at] != separator && (separator != ' ' || line[at] != '\t')))) continue;
    if (at > start || separator != ' ') cells.push_back(unquoted(line.substr(start, at - start)));
    start = at + 1;
  }
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
  return cells;
}

void DecimalMarks::learnFrom(std::string_view cell) {
  const size_t last = cell.find_last_of(".,");
  // A mark that stands twice parts thousands.
  if (last == kNowhere || cell.find(cell[last]) != last || mayPartThousands(cell)) return;
  (cell[last] == '.' ? hasPoints_ : hasCommas_) = true;
}

std::optional<CellNumber> DecimalMarks::numberIn(std::string_view cell, int shift) const {
  if (hasPoints_ != hasCommas_ && mayPartThousands(cell) && (cell[cell.size() - 4] == ',') == hasPoints_) shift += 3;
  if (const std::optional<double> plain = plainNumber(cell, shift)) return CellNumber{*plain, ""};
  const std::string spelled = plainSpelling(cell);
  std::string_view rest = spelled;
  // Accountants write a negative number in brackets.
  const bool isInBrackets = rest.starts_with('(') && rest.ends_with(')');
  const bool isNegative = isInBrackets || rest.starts_with('-');
  if (isInBrackets) rest.remove_suffix(1);
  if (isNegative || rest.starts_with('+')) rest.remove_prefix(1);
  const std::optional<Numeral> numeral = takeNumeral(rest);
  if (!numeral || numeral->isFraction || !std::isfinite(numeral->value(shift))) return std::nullopt;
  return CellNumber{(isNegative ? -1 : 1) * numeral->value(shift), std::string(trimmed(rest))};
}

}  // namespace phasing

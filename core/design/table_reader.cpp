#include "core/design/table_reader.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "core/base/format.h"
#include "core/base/scanning.h"
#include "core/base/text_file.h"
#include "core/design/phrases.h"
#include "core/design/spelling.h"
#include "core/design/table_cells.h"
#include "core/math/constants.h"

namespace phasing {
namespace {

using Cells = std::vector<std::string_view>;

constexpr std::string_view kSeparators = ";\t|, ";
constexpr size_t kMostLinesAbove = 200;

enum Role : size_t { frequency, phase, amplitude, roles };

bool has(std::string text, std::string_view phrases) { return takePhrase(text, phrases); }

Role roleOf(const std::string& heading) {
  if (has(heading, "phase*|phi|psi|lag|retard*|angle|ψ|φ|фаз*|сдвиг|зсув")) return phase;
  if (has(heading, "amp*|mag*|gain|imbalance|ампл*|модуль")) return amplitude;
  return has(heading, "freq*|f|stimulus|частот*") ? frequency : roles;
}

// The index of the unit that a text names: among kFrequencyUnits, or 0 for degrees and dB and 1 for the others.
std::optional<size_t> unitIn(const std::string& text, Role role) {
  using Names = std::array<const char*, 2>;
  const auto holds = [&text](Names names) {
    return text.find(names[0]) != kNowhere || text.find(names[1]) != kNowhere;
  };
  constexpr std::array kFrequencies = {Names{"hz", "гц"}, Names{"khz", "кгц"}, Names{"mhz", "мгц"}, Names{"ghz", "ггц"},
                                       Names{"thz", "тгц"}};
  for (size_t unit = kFrequencies.size(); role == frequency && unit-- > 0;) {
    if (holds(kFrequencies[unit])) return unit;
  }
  if (role == phase && (holds({"deg", "град"}) || holds({"°", "grad"}))) return 0;
  if (role == phase && holds({"rad", "рад"})) return 1;
  if (role == amplitude && holds({"db", "дб"})) return 0;
  if (role == amplitude && has(text, "ratio|lin|linear|v/v|раз*|отн*|відн*")) return 1;
  return std::nullopt;
}

struct Layout {
  char separator;
  size_t columns;
  std::array<size_t, roles> places{kNowhere, kNowhere, kNowhere};
  std::array<std::optional<size_t>, roles> units{};
  std::string_view headings{};
};

bool isNumber(std::string_view cell) { return DecimalMarks().numberIn(cell).has_value(); }

// Between spaces, a word that begins no heading belongs to the one before it.
std::vector<std::string> headingsOf(const Cells& cells, char separator) {
  std::vector<std::string> headings;
  for (const std::string_view cell : cells) {
    const std::string word = plainSpelling(cell);
    if (separator == ' ' && word.find_first_not_of("#!%/") == kNowhere) continue;
    const bool continues = separator == ' ' && !headings.empty() &&
                           (roleOf(word) == roles || roleOf(word) == roleOf(headings.back()) || (word == "imbalance"));
    if (!continues) headings.emplace_back();
    headings.back() += ' ' + word;
  }
  return headings;
}

// Nothing where the line does not head a table, and a problem where it heads one in two ways.
std::optional<Result<Layout>> layoutUnder(std::string_view line, char separator) {
  const std::vector<std::string> headings = headingsOf(cellsOf(line, separator), separator);
  Layout layout{.separator = separator, .columns = headings.size(), .headings = line};
  size_t twin = kNowhere;
  for (size_t i = 0; i < headings.size(); ++i) {
    const Role role = roleOf(headings[i]);
    if (role == roles) continue;
    if (layout.places[role] != kNowhere) twin = i;
    layout.places[role] = i;
    layout.units[role] = unitIn(headings[i], role);
  }
  if (layout.places[frequency] == kNowhere || layout.places[phase] == kNowhere) return std::nullopt;
  if (twin == kNowhere) return layout;
  return Problem{
      "",
      "{0} is the second column of its kind. Keep one each for the frequency, the lag of y behind x, and the amplitude."_t(
          inQuotes(trimmed(headings[twin])))};
}

// The separator with which the line is two or more numbers, or 0.
char separatorOfNumbers(std::string_view line) {
  for (const char separator : kSeparators) {
    const Cells cells = cellsOf(line, separator);
    const auto isBare = [](std::string_view cell) { return plainNumber(cell).has_value(); };
    if (cells.size() > 1 && std::all_of(cells.begin(), cells.end(), isBare)) return separator;
  }
  return 0;
}

// Leaves the lines just before the first row of numbers, or of units.
Result<Layout> findLayout(Lines& lines) {
  // A title may speak of frequency and phase too, so the headings are the last such line above the numbers.
  std::optional<Result<Layout>> found;
  Lines afterHeadings = lines;
  bool isUnderWords = false;
  for (Lines before = lines; lines.number() < kMostLinesAbove; before = lines) {
    const std::optional<std::string_view> line = lines.next();
    if (!line) break;
    if (const char separator = found ? '\0' : separatorOfNumbers(*line)) {
      const size_t columns = cellsOf(*line, separator).size();
      if (isUnderWords || columns > roles) break;
      lines = before;
      return Layout{separator, columns, {0, 1, columns == roles ? 2 : kNowhere}};
    }
    if (found && *found) {
      const Cells cells = cellsOf(*line, (*found)->separator);
      if (std::count_if(cells.begin(), cells.end(), isNumber) > 1) break;
    }
    for (const char separator : kSeparators) {
      const std::optional<Result<Layout>> layout = layoutUnder(*line, separator);
      if (!layout) continue;
      found = *layout ? *layout : atLine(lines.number(), layout->problem().message);
      afterHeadings = lines;
      break;
    }
    // Headings that are not understood must not pass for a title.
    if (!trimmed(*line).empty()) {
      isUnderWords = std::any_of(kSeparators.begin(), kSeparators.end() - 1,
                                 [&](char one) { return cellsOf(*line, one).size() > 1; });
    }
  }
  if (!found) {
    return atLine(lines.number(),
                  "No line down to this one names the columns. Head them frequency, phase and amplitude."_t);
  }
  lines = afterHeadings;
  return *found;
}

class TableReader {
 public:
  TableReader(const Layout& layout, const Lines& lines) : layout_(layout), start_(lines) {}

  Result<Table> run(const TableUnits& given) {
    survey();
    const std::array<std::optional<size_t>, roles> chosen = {given.frequency, given.phase, given.amplitude};
    for (size_t role = 0; role < roles; ++role) units_[role] = chosen[role].value_or(layout_.units[role].value_or(0));
    if (!given.frequency && !layout_.units[frequency])
      units_[frequency] = firstFrequency_ >= 1e6 ? 0 : firstFrequency_ >= 1e3 ? 2 : kGigahertz;

    Table table{{2}, {units_[frequency], units_[phase], units_[amplitude]}};
    std::vector<size_t> rows;
    Lines lines = start_;
    for (Cells cells; nextRow(lines, cells);) {
      const Text fault = rows.size() < kMostFilePoints
                             ? addRow(table.traces, cells)
                             : "A file may have from 1 to {0} frequencies."_t(std::to_string(kMostFilePoints));
      if (!fault.empty()) return atLine(lines.number(), fault);
      rows.push_back(lines.number());
    }
    if (rows.empty()) return atLine(lines.number(), "The table ends with no row of numbers."_t);
    if (std::optional<Problem> problem = table.traces.order(rows)) return *problem;
    table.traces.unwrap(0);
    return table;
  }

 private:
  // Passes over empty rows, comments and repeated headings.
  bool nextRow(Lines& lines, Cells& cells) const {
    while (const std::optional<std::string_view> line = lines.next()) {
      const std::string_view text = trimmed(*line);
      if (text.starts_with("//") || *line == layout_.headings) continue;
      if (text.find_first_not_of("-=+|;,\t \"`") == kNowhere) continue;
      cells = cellsOf(*line, layout_.separator);
      // A spreadsheet's error, such as #N/A, begins as a comment does.
      const bool isRow = cells.size() == layout_.columns && isNumber(cells.back()) && cells[0].size() > 1 &&
                         cells[0].find_first_of(" 0123456789") != 1;
      if (isRow || text.find_first_of("#!%") != 0) return true;
    }
    return false;
  }

  // Learns the decimal mark, and any units that stand in a row of their own or in the cells.
  void survey() {
    Lines lines = start_;
    Cells cells;
    for (size_t row = 0; row <= kMostFilePoints && nextRow(lines, cells); ++row) {
      const bool isOfUnits = row == 0 && std::none_of(cells.begin(), cells.end(), isNumber);
      bool hasUnit = false;
      for (size_t role = 0; role < roles; ++role) {
        if (layout_.places[role] >= cells.size()) continue;
        const std::string_view cell = cells[layout_.places[role]];
        if (!isOfUnits) marks_.learnFrom(cell);
        if (row > 0) continue;
        const std::optional<size_t> unit = unitIn(plainSpelling(cell), static_cast<Role>(role));
        hasUnit = hasUnit || unit;
        if (!layout_.units[role]) layout_.units[role] = unit;
      }
      if (isOfUnits && hasUnit) start_ = lines;
    }
    lines = start_;
    if (nextRow(lines, cells) && layout_.places[frequency] < cells.size()) {
      firstFrequency_ = marks_.numberIn(cells[layout_.places[frequency]]).value_or(CellNumber{}).value;
    }
  }

  Text addRow(Traces& traces, const Cells& cells) const {
    constexpr double kLargest = 1e9;
    if (cells.size() > layout_.columns) {
      return "This row has {0} cells, and the table has {1} columns. A decimal comma needs another separator."_t(
          std::to_string(cells.size()), std::to_string(layout_.columns));
    }
    std::array<double, roles> values{};
    for (size_t role = 0; role < roles; ++role) {
      const size_t place = layout_.places[role];
      if (place == kNowhere) continue;
      if (place >= cells.size() || cells[place].empty()) {
        return "Column {0} is empty. The file may be cut short."_t(std::to_string(place + 1));
      }
      std::optional<CellNumber> number =
          marks_.numberIn(cells[place], role == frequency ? shiftToGigahertz(units_[role]) : 0);
      // A cell's own unit has the last word.
      const std::optional<size_t> unit =
          !number || number->unit.empty() ? units_[role] : unitIn(number->unit, static_cast<Role>(role));
      if (number && unit && role == frequency && unit != units_[role])
        number = marks_.numberIn(cells[place], shiftToGigahertz(*unit));
      if (!number || !unit) return "{0} is not a number."_t(inQuotes(cells[place]));
      values[role] = role == phase && unit == 0U       ? number->value * kDegree
                     : role == amplitude && unit == 1U ? 20 * std::log10(number->value)
                                                       : number->value;
      if (!(std::abs(values[role]) < kLargest) || (role == frequency && values[role] < 0)) {
        return "{0} is out of range."_t(inQuotes(cells[place]));
      }
    }
    traces.frequencies.push_back(values[frequency]);
    traces.values.push_back(values[phase]);
    traces.values.push_back(values[amplitude]);
    return {};
  }

  Layout layout_;
  Lines start_;
  DecimalMarks marks_;
  std::array<size_t, roles> units_{};
  double firstFrequency_ = 0;
};

}  // namespace

Result<Table> readTable(std::string_view text, TableUnits given) {
  Lines lines(text);
  const Result<Layout> layout = findLayout(lines);
  if (!layout) return layout.problem();
  return TableReader(*layout, lines).run(given);
}

}  // namespace phasing

#include "web/figures/csv.h"

#include <algorithm>
#include <cmath>

#include "core/base/format.h"

namespace phasing {
namespace {

std::string cell(const Text& text, const Catalog& catalog) {
  const std::string words = text.render(catalog);
  // A spreadsheet would run these as a formula.
  std::string quoted = words.find_first_of("=+-@\t\r") == 0 ? "\"'" : "\"";
  for (const char letter : words) quoted.append(letter == '"' ? 2 : 1, letter);
  return quoted + "\"";
}

std::string cell(double value) { return std::isfinite(value) ? exact(roundToDigits(value, 12)) : ""; }

// Outside quotes there are only numbers and separators.
std::string withDecimalCommas(std::string csv) {
  bool isQuoted = false;
  for (char& letter : csv) {
    if (letter == '"') isQuoted = !isQuoted;
    if (!isQuoted) letter = letter == ',' ? ';' : letter == '.' ? ',' : letter;
  }
  return csv;
}

const std::vector<Point>& numbersOf(const Series& series) {
  return series.values.empty() ? series.points : series.values;
}

std::string cellsOf(const Figure& figure, const Catalog& catalog) {
  const Raster& raster = figure.raster;
  const auto centre = [](const Axis& axis, size_t index, size_t count) {
    return cell(std::lerp(axis.from, axis.to, (static_cast<double>(index) + 0.5) / static_cast<double>(count)));
  };
  std::string csv = cell(figure.x.title(), catalog) + "," + cell(figure.y.title(), catalog) + "," +
                    cell(raster.scale.title(), catalog) + "\r\n";
  for (size_t i = 0; i < raster.values.size(); ++i) {
    csv += centre(figure.x, i % raster.columns, raster.columns) + "," +
           centre(figure.y, i / raster.columns, raster.rows()) + "," + cell(raster.values[i]) + "\r\n";
  }
  return csv;
}

std::string sideBySide(const Figure& figure, const std::vector<const Series*>& data, const Catalog& catalog) {
  std::string csv = cell(figure.x.title(), catalog);
  for (const Series* series : data) csv += "," + cell("{0} ({1})"_symbols(series->name, figure.y.title()), catalog);
  for (size_t i = 0; i < numbersOf(*data.front()).size(); ++i) {
    csv += "\r\n" + cell(numbersOf(*data.front())[i].x);
    for (const Series* series : data) csv += "," + cell(numbersOf(*series)[i].y);
  }
  return csv + "\r\n";
}

std::string tableOf(const Figure& figure, const Catalog& catalog) {
  if (figure.raster.columns > 0) return cellsOf(figure, catalog);
  std::vector<const Series*> data;
  for (const Series& series : figure.series) {
    if (series.isData && !series.points.empty()) data.push_back(&series);
  }
  const auto sharesX = [&data](const Series* series) {
    const std::vector<Point>& first = numbersOf(*data.front());
    return std::equal(first.begin(), first.end(), numbersOf(*series).begin(), numbersOf(*series).end(),
                      [](Point a, Point b) { return a.x == b.x; });
  };
  if (figure.frame == Frame::chart && !data.empty() && std::all_of(data.begin(), data.end(), sharesX)) {
    return sideBySide(figure, data, catalog);
  }

  std::string csv = cell("Series"_t, catalog) + "," + cell(figure.x.title(), catalog) + "," +
                    cell(figure.y.title(), catalog) + "\r\n";
  for (const Series* series : data) {
    const std::string name = cell(series->name, catalog);
    for (const Point point : numbersOf(*series)) {
      if (!std::isnan(point.x)) csv += name + "," + cell(point.x) + "," + cell(point.y) + "\r\n";
    }
  }
  return csv;
}

}  // namespace

std::string csvOf(const Figure& figure, const Catalog& catalog, DecimalMark mark) {
  const std::string csv = tableOf(figure, catalog);
  return mark == DecimalMark::comma ? withDecimalCommas(csv) : csv;
}

}  // namespace phasing

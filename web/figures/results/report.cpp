#include "web/figures/results/report.h"

#include <algorithm>

#include "core/base/format.h"
#include "core/design/fields.h"
#include "core/design/reader.h"
#include "web/figures/drawing.h"
#include "web/figures/svg_painter.h"

namespace phasing {
namespace {

constexpr float kWidth = 860;
constexpr float kGutter = 28;

struct Row {
  Text name;
  Text value;
};

std::vector<Row> resultRows(const Design& design, const Analysis& analysis) {
  const Match& match = analysis.nominal.match;
  std::vector<Row> rows = {
      {"Mean ellipticity"_t, meanText(analysis.ellipticity.mean, analysis.samplingError.meanEllipticity)},
      {"Paper's estimate"_t, fixed(analysis.classical.meanEllipticity, meanDecimals(analysis.ellipticity.mean))},
      {"Axial ratio, 95% of parts"_t, decibels(analysis.axialRatio.p95, analysis.samplingError.p95)},
      {"Yield within {0}"_t(decibels(design.axialRatioLimit)), yieldText(analysis)},
      {"Rejects"_t, rejectsText(analysis)},
      {"Phase lag"_t, "{0}, σ = {1}"_symbols(degrees(analysis.nominal.phase, 4), degrees(analysis.phase.sd))}};
  if (!isFullWave(design)) return rows;
  const auto both = [](double x, double y) { return "x {0}, y {1}"_symbols(decibels(x), decibels(y)); };
  rows.push_back({"Return loss"_t, both(match.returnLossX, match.returnLossY)});
  rows.push_back({"Insertion loss"_t, both(match.insertionLossX, match.insertionLossY)});
  return rows;
}

std::vector<Row> designRows(const Design& design, const Units& units) {
  const Document document = documentOf(design);
  const auto numberAt = [&document](const std::string& path) {
    const Value* value = document.find(path);
    const double* number = value != nullptr ? std::get_if<double>(value) : nullptr;
    return number != nullptr ? *number : 0;
  };
  std::vector<Row> rows;
  for (const Stage& stage : design.stages) {
    rows.push_back(
        {design.isCascade ? "Stage {0}"_t(std::to_string(rows.size() + 1)) : "Section"_t, stage.type->label()});
  }
  for (const Field& field : fieldsOf(document).withExtras()) {
    if (field.isGroup && numberAt(field.tolerancePath) > 0) {
      rows.push_back({"Tolerance on “{0}”"_t(field.name), spaced("±", units.show(numberAt(field.tolerancePath)))});
    }
    if (field.isGroup || document.find(field.path) == nullptr) continue;
    Text value = units.show(numberAt(field.path), field.parameter->kind, 6);
    if (const double tolerance = numberAt(field.tolerancePath); tolerance > 0) {
      value = "{0} ± {1}"_symbols(value, units.show(tolerance, field.toleranceKind));
    }
    rows.push_back({field.name, value});
  }
  rows.push_back({"Model"_t, modelName(design)});
  rows.push_back({"Errors"_t, design.distribution == Distribution::normal ? "Normal"_t : "Uniform"_t});
  return rows;
}

// In two columns, down and then across. Gives the height.
float drawTable(Painter& painter, const Text& title, const std::vector<Row>& rows, float top, const Style& style) {
  constexpr float kColumn = (kWidth - kGutter) / 2;
  const float leading = leadingOf(Face::small) + 3;
  painter.fittedText({0, top, kWidth, 26}, style.say(title), {Face::strong, style.colour(Ink::text)});
  const size_t perColumn = (rows.size() + 1) / 2;
  for (size_t i = 0; i < rows.size(); ++i) {
    const float x = i < perColumn ? 0 : kColumn + kGutter;
    const float y = top + 28 + leading * static_cast<float>(i % perColumn);
    painter.line({x, y}, {x + kColumn, y}, {style.colour(Ink::grid)});
    painter.fittedText({x, y, kColumn * 0.52F, leading}, style.say(rows[i].name),
                       {Face::small, style.colour(Ink::muted)});
    painter.fittedText({x + kColumn * 0.54F, y, kColumn * 0.46F, leading}, style.say(rows[i].value),
                       {Face::small, style.colour(Ink::text), Align::right});
  }
  return 40 + leading * static_cast<float>(perColumn);
}

}  // namespace

std::string reportOf(const Design& design, const Analysis& analysis, std::span<const Figure> figures,
                     const Units& units, const Painter& ruler, const Catalog& catalog) {
  const Style style = {Theme::light, catalog};
  const std::string title = style.say("Phasing section"_t);
  SvgPainter painter(ruler);
  float y = 0;
  const auto write = [&](const Text& text, Face face, Ink ink) {
    y += painter.paragraph({0, y, kWidth, 0}, style.say(text), {face, style.colour(ink)}) + 6;
  };
  write(title, Face::title, Ink::text);
  y += drawTable(painter, "Results"_t, resultRows(design, analysis), y, style);
  write(whyTheyDiffer(design, analysis), Face::small, Ink::text);
  for (const Warning& warning : analysis.warnings) write(warning.message, Face::small, Ink::caution);
  y += drawTable(painter, "Design"_t, designRows(design, units), y, style);

  constexpr float kFigureWidth = (kWidth - kGutter) / 2;
  float rowHeight = 0;
  for (size_t i = 0; i < std::min<size_t>(figures.size(), 4); ++i) {
    const Rect rect = {i % 2 == 0 ? 0 : kFigureWidth + kGutter, y, kFigureWidth, plotHeightFor(figures[i], 240)};
    rowHeight = std::max(rowHeight, drawWhole(painter, figures[i], rect, style));
    if (i % 2 == 1 || i + 1 == figures.size()) y += std::exchange(rowHeight, 0) + 18;
  }
  write(modelSentence(design), Face::small, Ink::muted);
  return painter.document({kWidth, y}, title);
}

}  // namespace phasing

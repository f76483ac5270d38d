#include "web/figures/results/report.h"

#include <algorithm>

#include "core/base/format.h"
#include "web/figures/drawing.h"
#include "web/figures/results/tables.h"
#include "web/figures/svg_painter.h"

namespace phasing {
namespace {

constexpr float kReportWidth = 860;
constexpr float kReportGutter = 28;

std::vector<Row> resultRows(const Design& design, const Analysis& analysis) {
  const Match& match = analysis.nominal.match;
  std::vector<Row> rows = {
      {"Mean ellipticity"_t, meanText(analysis.ellipticity.mean, analysis.samplingError.meanEllipticity)},
      {"Paper's estimate"_t, fixed(analysis.classical.meanEllipticity, meanDecimals(analysis.ellipticity.mean))},
      {"Axial ratio, 95% of parts"_t, decibels(analysis.axialRatio.p95, analysis.samplingError.p95)},
      {"Yield within {0}"_t(decibels(design.axialRatioLimit)), yieldText(analysis)},
      {"Rejects"_t, rejectsText(analysis)},
      {"Phase lag"_t, "{0}, σ = {1}"_symbols(degrees(analysis.nominal.phase, 4), degrees(analysis.phase.sd))}};
  if (!hasEchoes(design)) return rows;
  const auto both = [](double x, double y) { return "x {0}, y {1}"_symbols(decibels(x), decibels(y)); };
  rows.push_back({"Return loss"_t, both(match.returnLossX, match.returnLossY)});
  rows.push_back({"Insertion loss"_t, both(match.insertionLossX, match.insertionLossY)});
  return rows;
}

}  // namespace

std::string reportOf(const Design& design, const Analysis& analysis, std::span<const Figure> figures,
                     const Units& units, const Painter& ruler, const Catalog& catalog) {
  const Style style = {Theme::light, catalog};
  const std::string title = style.say("Phasing section"_t);
  SvgPainter painter(ruler);
  float y = 0;
  const auto write = [&](const Text& text, Face face, Ink ink) {
    y += painter.paragraph({0, y, kReportWidth, 0}, style.say(text), {face, style.colour(ink)}) + 6;
  };
  write(title, Face::title, Ink::text);
  y += drawTable(painter, "Results"_t, resultRows(design, analysis), {0, y, kReportWidth, 0}, style);
  write(whyTheyDiffer(design, analysis), Face::small, Ink::text);
  for (const Warning& warning : analysis.warnings) write(warning.message, Face::small, Ink::caution);
  y += drawTable(painter, "Design"_t, designRows(design, units), {0, y, kReportWidth, 0}, style);

  constexpr float kFigureWidth = (kReportWidth - kReportGutter) / 2;
  float rowHeight = 0;
  for (size_t i = 0; i < std::min<size_t>(figures.size(), 4); ++i) {
    const Rect rect = {i % 2 == 0 ? 0 : kFigureWidth + kReportGutter, y, kFigureWidth, plotHeightFor(figures[i], 240)};
    rowHeight = std::max(rowHeight, drawWhole(painter, figures[i], rect, style));
    if (i % 2 == 1 || i + 1 == figures.size()) y += std::exchange(rowHeight, 0) + 18;
  }
  write(modelSentence(design), Face::small, Ink::muted);
  return painter.document({kReportWidth, y}, title);
}

}  // namespace phasing

#include "web/figures/results/band_figures.h"

#include <algorithm>
#include <cmath>

#include "core/base/format.h"
#include "core/design/quantity.h"

namespace phasing {
namespace {

Text frequency(double value) { return Units().show(value, Kind::frequency); }

Figure overBand(const char* id, const Text& title, const BandStudy& study) {
  Figure figure(id, title);
  figure.x = {"Frequency"_t, unitOf(Kind::frequency), study.rows.front().frequency, study.rows.back().frequency};
  return figure;
}

std::vector<Point> curveOf(const BandStudy& study, double (*valueOf)(const BandRow&)) {
  return pointsOf(study.rows, [valueOf](const BandRow& row) { return Point{row.frequency, valueOf(row)}; });
}

void addCurves(Figure& figure, const Text& name, const BandStudy& study, const BandStudy* pinned,
               double (*valueOf)(const BandRow&)) {
  figure.addGuide("Band edges"_t, Mark::vertical, Ink::border, {{study.band.from, 0}, {study.band.to, 0}});
  if (pinned != nullptr) figure.addData("Pinned design"_t, Mark::line, Ink::pinned, curveOf(*pinned, valueOf));
  figure.addData(name, Mark::line, Ink::exact, curveOf(study, valueOf));
}

}  // namespace

Figure bandFigure(const Design& design, const BandStudy& study, const BandStudy* pinned) {
  Figure figure = overBand("band", "Axial ratio across the band"_t, study);
  figure.y = {"Axial ratio"_t, unitOf(Kind::decibel)};
  figure.addData("99% of parts"_t, Mark::area, Ink::tint1,
                 curveOf(study, [](const BandRow& row) { return row.axialRatio.p99; }));
  figure.addData("95% of parts"_t, Mark::area, Ink::tint2,
                 curveOf(study, [](const BandRow& row) { return row.axialRatio.p95; }));
  figure.addData("50% of parts"_t, Mark::area, Ink::tint3,
                 curveOf(study, [](const BandRow& row) { return row.axialRatio.p50; }));
  addCurves(figure, "Nominal"_t, study, pinned, [](const BandRow& row) { return row.nominal; });
  figure.addGuide("Limit, {0}"_t(decibels(design.axialRatioLimit)), Mark::horizontal, Ink::limit,
                  {{study.band.from, design.axialRatioLimit}});
  figure.fitY(0, 0);
  // Near cutoff the axial ratio has no bound, and would flatten the part that matters.
  const double middle = study.rows[study.rows.size() / 2].axialRatio.p99;
  if (std::isfinite(middle)) figure.y.to = std::min(figure.y.to, std::max(6 * design.axialRatioLimit, 2.5 * middle));

  figure.sentence = "The nominal part is outside the limit even at its own frequency."_t;
  if (const auto& within = study.withinLimit) {
    figure.sentence = "The nominal part is within the limit from {0} to {1}, a bandwidth of {2}."_t(
        frequency(within->from), frequency(within->to),
        percent(2 * (within->to - within->from) / (within->to + within->from)));
  }
  if (pinned != nullptr && pinned->withinLimit) {
    figure.sentence =
        spaced(figure.sentence, "The pinned one is within its limit from {0} to {1}."_t(
                                    frequency(pinned->withinLimit->from), frequency(pinned->withinLimit->to)));
  }
  return figure;
}

Figure bandYieldFigure(const BandStudy& study, const BandStudy* pinned) {
  Figure figure = overBand("band-yield", "Yield across the band"_t, study);
  figure.y = {"Yield"_t, "%", 0, 100};
  addCurves(figure, "At each frequency"_t, study, pinned, [](const BandRow& row) { return 100 * row.yield; });
  figure.sentence = "{0} of the parts pass at every frequency from {1} to {2}."_t(
      shareText(study.yield, study.yieldError), frequency(study.band.from), frequency(study.band.to));
  return figure;
}

}  // namespace phasing

#include "web/figures/results/match_figures.h"

#include <algorithm>
#include <cmath>

#include "core/sections/units.h"

namespace phasing {
namespace {

using Member = double Match::*;

// In dB. Beyond it a null's depth is the solver's own error, and would flatten the rest.
constexpr double kDeepest = 60;

Text frequencyText(double value) { return Units().show(value, Kind::frequency); }

Figure overBand(const char* id, const Text& title, const MatchStudy& study, Axis y) {
  Figure figure(id, title);
  figure.x = {"Frequency"_t, unitOf(Kind::frequency), study.band.from, study.band.to};
  figure.y = std::move(y);
  return figure;
}

std::vector<Point> curveOf(const MatchStudy& study, Match MatchRow::*which, Member figure) {
  return pointsOf(study.rows, [&](const MatchRow& row) {
    return Point{row.frequency, std::min(row.*which.*figure, kDeepest)};
  });
}

void addEnvelope(Figure& figure, const Text& name, const MatchStudy& study, Member member, const Text& legend) {
  const std::vector<Point> low = curveOf(study, &MatchRow::low, member);
  const std::vector<Point> high = curveOf(study, &MatchRow::high, member);
  std::vector<Point> pieces;
  for (size_t i = 1; i < low.size(); ++i) {
    if (high[i - 1].y + high[i].y > low[i - 1].y + low[i].y) {
      pieces.insert(pieces.end(), {low[i - 1], low[i], high[i], high[i - 1], kGap});
    }
  }
  if (pieces.empty()) return;
  pieces.pop_back();
  figure.addGuide(legend, Mark::polygon, Ink::tint2, pieces);
  figure.addData("{0}, 5%"_symbols(name), Mark::unseen, Ink::tint3, low);
  figure.addData("{0}, 95%"_symbols(name), Mark::unseen, Ink::tint3, high);
}

struct MatchCurve {
  Phrase name;
  Member member;
};

// Gives the worst nominal point of the two. `sense` is 1 where more is worse, and −1 where less is.
Point addPair(Figure& figure, const MatchStudy& study, const std::array<MatchCurve, 2>& curves, double sense) {
  addEnvelope(figure, curves[0].name, study, curves[0].member, "90% of parts"_t);
  addEnvelope(figure, curves[1].name, study, curves[1].member, {});
  Point worst{kUndefined, kUndefined};
  for (size_t i = 0; i < curves.size(); ++i) {
    const Series& series = figure.addData(curves[i].name, Mark::line, i == 0 ? Ink::exact : Ink::term2,
                                          curveOf(study, &MatchRow::nominal, curves[i].member));
    for (const Point point : series.points) {
      if (std::isnan(worst.y) || sense * point.y > sense * worst.y) worst = point;
    }
  }
  return worst;
}

constexpr Phrase kAlongX = "E along x"_t;
constexpr Phrase kAlongY = "E along y"_t;

}  // namespace

Figure returnLossFigure(const Design& design, const MatchStudy& study) {
  Figure figure = overBand("return-loss", "Return loss"_t, study, {"Return loss"_t, unitOf(Kind::decibel)});
  const Point worst = addPair(figure, study, {{{kAlongX, &Match::returnLossX}, {kAlongY, &Match::returnLossY}}}, -1);
  if (design.returnLossLimit > 0) {
    figure.addGuide("Limit, {0}"_t(decibels(design.returnLossLimit)), Mark::horizontal, Ink::limit,
                    {{study.band.from, design.returnLossLimit}});
  }
  figure.fitY(0, 0, kDeepest);
  figure.sentence = "The nominal part's least return loss is {0}, at {1}."_t(decibels(worst.y), frequencyText(worst.x));
  return figure;
}

Figure isolationFigure(const MatchStudy& study) {
  Figure figure = overBand("isolation", "Isolation"_t, study, {"Loss of the echo"_t, unitOf(Kind::decibel)});
  const Point worst =
      addPair(figure, study,
              {{{"Isolation: across E"_t, &Match::isolation}, {"Return loss: along E"_t, &Match::returnLoss}}}, -1);
  figure.fitY(0, 0, kDeepest);
  figure.sentence = "The input wave comes back at least {0} down, along its E and across it."_t(decibels(worst.y));
  return figure;
}

Figure insertionLossFigure(const MatchStudy& study) {
  Figure figure = overBand("insertion-loss", "Insertion loss"_t, study, {"Insertion loss"_t, unitOf(Kind::decibel)});
  const Point worst =
      addPair(figure, study, {{{kAlongX, &Match::insertionLossX}, {kAlongY, &Match::insertionLossY}}}, 1);
  figure.fitY(0, 0);
  figure.sentence = worst.y > 0 ? "The nominal part loses at most {0}, at {1}, reflection included."_t(
                                      decibels(worst.y), frequencyText(worst.x))
                                : "With no ends and perfect walls, nothing is lost."_t;
  return figure;
}

Figure phaseFigure(const Design& design, const MatchStudy& study) {
  Figure figure = overBand("band-phase", "Phase lag across the band"_t, study, {"Phase lag"_t, "°"});
  const MatchRow& middle = study.rows[study.rows.size() / 2];
  const bool hasEnds = hasEchoes(design);
  const bool hasMatched = !std::isnan(study.rows.back().phaseWithoutEnds);
  if (hasEnds) {
    figure.addData(hasMatched ? "With the ends"_t : "Nominal"_t, Mark::line, Ink::exact,
                   pointsOf(study.rows, [](const MatchRow& row) {
                     return Point{row.frequency, row.phase};
                   }));
  }
  if (hasMatched) {
    figure.addData("Without the ends"_t, Mark::line, hasEnds ? Ink::paper : Ink::exact,
                   pointsOf(study.rows, [](const MatchRow& row) {
                     return Point{row.frequency, row.phaseWithoutEnds};
                   }));
  }
  figure.fitY();
  figure.sentence =
      hasEnds && !std::isnan(middle.phaseWithoutEnds)
          ? "At {0} the lag is {1} with the ends, and {2} without."_t(
                frequencyText(middle.frequency), degrees(middle.phase, 4), degrees(middle.phaseWithoutEnds, 4))
          : "At {0} the lag is {1}."_t(frequencyText(middle.frequency), degrees(middle.phase, 4));
  return figure;
}

}  // namespace phasing

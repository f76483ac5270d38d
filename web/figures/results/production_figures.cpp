#include "web/figures/results/production_figures.h"

#include <algorithm>
#include <cmath>

#include "core/base/format.h"
#include "web/figures/ticks.h"

namespace phasing {
namespace {

// The radius of the circle of waves with this axial ratio, seen from the pole.
double radiusAt(double axialRatio) { return waveWith(ellipticityAt(axialRatio), 0, Hand::right).linearPart(); }

}  // namespace

Figure capFigure(const Design& design, const Analysis& analysis, std::span<const ProductionRun::Part> parts) {
  Figure figure("poincare-cap", "Parts on the Poincaré sphere, from above its pole"_t, Frame::picture);
  figure.x = {"s1"};
  figure.y = {"s2"};
  const double limit = radiusAt(design.axialRatioLimit);
  const double reach = std::min(1.0, 1.2 * std::max(limit, radiusAt(analysis.axialRatio.p99)));
  figure.setReach(1.16 * reach);
  figure.addShape(Mark::polygon, Ink::ground, traced(72, [reach](double t) { return polar(reach, 355 * t); }));
  figure.addShape(Mark::hairline, Ink::grid, circleOf(reach));
  figure.addShape(Mark::hairline, Ink::grid, {{-reach, 0}, {reach, 0}, kGap, {0, -reach}, {0, reach}});
  figure.addLabel({1.09 * reach, 0.14 * reach}, "s1");
  figure.addLabel({0, 1.08 * reach}, "s2");
  figure.addLabel(polar(1.03 * reach, -50),
                  decibels(axialRatioOf(ellipticity({reach, 0, std::sqrt(1 - square(reach))}))), Ink::muted,
                  Align::left);

  for (const bool passes : {true, false}) {
    Series& dots = figure.addData(passes ? "Passed"_t : "Failed"_t, Mark::dots, passes ? Ink::exact : Ink::error, {});
    dots.opacity = 0.75F;
    for (const ProductionRun::Part& part : parts) {
      if (!part.wave.exists() || part.passes != passes) continue;
      // The few beyond the rim stand just inside it, and are read and exported as they are.
      const double drawnIn = std::min(1.0, 0.98 * reach / std::hypot(part.wave.s1, part.wave.s2));
      dots.points.push_back({drawnIn * part.wave.s1, drawnIn * part.wave.s2});
      dots.values.push_back({part.wave.s1, part.wave.s2});
    }
  }
  figure.addGuide("Limit, {0}"_t(decibels(design.axialRatioLimit)), Mark::line, Ink::limit, circleOf(limit));
  figure.sentence =
      "Each dot is one of the first parts. The centre is circular polarization, and a step any way from it is a loss. Any beyond the rim are drawn on it."_t;
  return figure;
}

Figure runningMeanFigure(const Analysis& analysis, const std::vector<Milestone>& milestones, double partsWanted) {
  Figure figure("running-mean", "The mean as parts are made"_t);
  figure.x = {"Parts made"_t, {}, 1, std::max(partsWanted, 10.0), true};
  figure.y = {"Mean ellipticity"_t};
  figure.addGuide("Exact mean"_t, Mark::horizontal, Ink::exact, {{1, analysis.ellipticity.mean}});
  if (!std::isnan(analysis.classical.meanEllipticity)) {
    figure.addGuide("Paper's estimate"_t, Mark::horizontal, Ink::paper, {{1, analysis.classical.meanEllipticity}});
  }
  // The range is set before the run is added, so that it holds still while the run grows.
  figure.fitY(analysis.ellipticity.mean - analysis.ellipticity.sd, 0, 1);
  figure.y.to = std::min(1.0, std::max(figure.y.to, analysis.ellipticity.mean + analysis.ellipticity.sd));
  figure.addData("This run"_t, Mark::thinLine, Ink::text, pointsOf(milestones, [](const Milestone& milestone) {
                   return Point{milestone.parts, milestone.mean};
                 }));

  if (milestones.empty()) {
    figure.sentence = "Parts made: {0}"_t(grouped(0));
    return figure;
  }
  const Milestone& last = milestones.back();
  const int decimals = last.standardError > 1e-9 ? decimalsFor(last.standardError) + 1 : 4;
  figure.sentence = "Parts made: {0}. Their mean is {1} ± {2}, and {3} of them pass."_t(
      grouped(last.parts), fixed(last.mean, decimals), fixed(last.standardError, decimals), shareText(last.yield));
  return figure;
}

}  // namespace phasing

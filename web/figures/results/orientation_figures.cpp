#include "web/figures/results/orientation_figures.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/base/format.h"
#include "web/figures/results/ellipticity_figures.h"

namespace phasing {
namespace {

Text wholeDegrees(double angle) { return joinUnit(fixed(angle, 0), "°"); }

Text behaviourOf(const Design& design, const Analysis& analysis) {
  const Orientation& orientation = analysis.orientation;
  if (std::isnan(orientation.resultant2) ||
      (analysis.tiltDensity.shares.empty() && std::isnan(analysis.nominal.tilt))) {
    return "Every part is circular, and a circle has no tilt."_t;
  }
  if (orientation.pattern == Pattern::uniform) {
    return "All tilts are about equally likely, as the paper says, because the errors in amplitude and in phase are in balance."_t;
  }
  if (orientation.pattern == Pattern::single) {
    return "The tilt gathers on one axis, at {0}, because the wave is elliptical by more than its errors can turn."_t(
        joinUnit(fixed(orientation.meanTilt, 1), "°"));
  }
  const double axis = orientation.crossedAxis < -22.5 ? orientation.crossedAxis + 90 : orientation.crossedAxis;
  const Text first = wholeDegrees(axis);
  const Text second = wholeDegrees(axis > 22.5 ? axis - 90 : axis + 90);
  if (design.isCascade) {
    return "The tilt gathers on two crossed axes, at {0} and {1}, because one kind of error outweighs the others."_t(
        first, second);
  }
  if (axis > 22.5) {
    return "The tilt gathers on two crossed axes, at {0} and {1}, because the phase error outweighs the angle error."_t(
        first, second);
  }
  return "The tilt gathers on two crossed axes, at {0} and {1}, because the angle error outweighs the phase error."_t(
      first, second);
}

void addEllipse(std::vector<Point>& points, const Stokes& wave, const std::vector<Point>& unitCircle) {
  const double tilt = tiltOf(wave);
  const Point major = polar(1, std::isnan(tilt) ? 0 : tilt / kDegree);
  const double ratio = ellipticity(wave);
  const double size = 1 / std::hypot(1, ratio);
  for (const Point at : unitCircle) {
    points.push_back(
        {size * (at.x * major.x - ratio * at.y * major.y), size * (at.x * major.y + ratio * at.y * major.x)});
  }
  points.push_back(kGap);
}

}  // namespace

Figure roseFigure(const Design& design, const Analysis& analysis) {
  Figure figure("tilt", "Where the major axis points"_t, Frame::picture);
  figure.x = {"Tilt"_t, "°"};
  figure.y = {"Share of parts"_t, "%"};
  figure.setReach(1.2);
  figure.sentence = behaviourOf(design, analysis);
  for (const double radius : {0.5, 1.0}) figure.addShape(Mark::hairline, Ink::grid, circleOf(radius));
  for (const double angle : {-45, 0, 45, 90}) {
    figure.addShape(Mark::hairline, Ink::grid, {polar(-1, angle), polar(1, angle)});
    figure.addLabel(polar(1.13, angle), wholeDegrees(angle));
  }

  std::vector<Point> bins = binsOf(analysis.tiltDensity);
  const double halfWidth = bins.empty() ? 1 : 90 / static_cast<double>(bins.size());
  if (bins.empty() && !std::isnan(analysis.nominal.tilt)) bins = {{analysis.nominal.tilt, 100}};
  double most = 0;
  for (const Point bin : bins) most = std::max(most, bin.y);
  if (most == 0) return figure;

  // A petal's area is its share. An axis has two ends, so each petal has a twin.
  std::vector<Point> petals;
  petals.reserve(8 * bins.size());
  std::vector<Point> tips;
  for (const Point bin : bins) {
    const double radius = std::sqrt(bin.y / most);
    tips.push_back(polar(radius, bin.x));
    for (const double end : {radius, -radius}) {
      petals.insert(petals.end(), {{0, 0}, polar(end, bin.x - halfWidth), polar(end, bin.x + halfWidth), kGap});
    }
  }
  figure.addGuide("Parts, by area"_t, Mark::polygon, Ink::tint3, std::move(petals));
  figure.addData("Parts"_t, Mark::unseen, Ink::exact, tips).values = bins;
  const double evenShare = 100 * halfWidth / 90;
  if (analysis.classical.isNearCircular && bins.size() > 1) {
    figure.addGuide("The paper: all tilts alike"_t, Mark::line, Ink::paper, circleOf(std::sqrt(evenShare / most)));
  }
  return figure;
}

Figure ellipsesFigure(const Nominal& nominal, const std::vector<Stokes>& samples) {
  Figure figure("ellipses", "The ellipses themselves"_t, Frame::picture);
  figure.x = {"Ex"};
  figure.y = {"Ey"};
  figure.setReach(1.12);
  figure.addShape(Mark::hairline, Ink::grid, {{-1, 0}, {1, 0}, kGap, {0, -1}, {0, 1}});
  figure.addLabel({1.07, 0}, "x");
  figure.addLabel({0, 1.07}, "y");

  const std::vector<Point> coarseCircle = traced(41, [](double t) { return polar(1, 360 * t); });
  std::vector<Point> cloud;
  cloud.reserve(samples.size() * (coarseCircle.size() + 1));
  for (const Stokes& wave : samples) addEllipse(cloud, wave, coarseCircle);
  figure.addGuide("Sample parts"_t, Mark::hairline, Ink::muted, std::move(cloud)).opacity = 0.22F;
  std::vector<Point> ellipse;
  addEllipse(ellipse, nominal.wave, circleOf(1));
  figure.addData("Nominal"_t, Mark::line, Ink::exact, ellipse);

  if (nominal.hand == Hand::linear) {
    figure.sentence = "The nominal wave is linear, so its field does not turn."_t;
    return figure;
  }
  for (const double time : {0.7, 0.7 + kPi}) {
    const FieldVector from = fieldAt(nominal.wave, time);
    const FieldVector to = fieldAt(nominal.wave, time + 0.05);
    figure.addShape(Mark::arrow, Ink::exact, {{from.x, from.y}, {to.x, to.y}});
  }
  figure.sentence = nominal.hand == Hand::right
                        ? "The nominal wave is right-hand: coming toward you, its field turns anticlockwise."_t
                        : "The nominal wave is left-hand: coming toward you, its field turns clockwise."_t;
  return figure;
}

}  // namespace phasing

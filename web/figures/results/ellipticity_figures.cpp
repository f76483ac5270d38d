#include "web/figures/results/ellipticity_figures.h"

#include <algorithm>
#include <cmath>

#include "core/base/format.h"

namespace phasing {
namespace {

double binWidthOf(const Histogram& histogram) {
  return (histogram.to - histogram.from) / static_cast<double>(histogram.shares.size());
}

Axis ellipticityAxis(const Analysis& analysis, const Analysis* pinned, double limit) {
  const auto rangeOf = [](const Analysis& one) {
    const Histogram& density = one.ellipticityDensity;
    return density.shares.empty() ? Point{one.ellipticity.mean, one.ellipticity.mean} : Point{density.from, density.to};
  };
  const Point own = rangeOf(analysis);
  const Point other = rangeOf(pinned != nullptr ? *pinned : analysis);
  double from = std::min({own.x, other.x, analysis.ellipticity.mean});
  double to = std::max(own.y, other.y);
  // A limit far from the parts would squeeze them into a sliver.
  const double span = to - from > 1e-12 ? to - from : 1;
  if (limit > from - 2.5 * span && limit < to + 2.5 * span) {
    from = std::min(from, limit);
    to = std::max(to, limit);
  }
  const double margin = std::max(0.03 * (to - from), 1e-12);
  return {"Ellipticity, minor axis over major"_t, {}, std::max(0.0, from - margin), std::min(1.0, to + margin)};
}

}  // namespace

std::vector<Point> binsOf(const Histogram& histogram) {
  std::vector<Point> bins;
  for (const double share : histogram.shares) {
    bins.push_back({histogram.from + (static_cast<double>(bins.size()) + 0.5) * binWidthOf(histogram), 100 * share});
  }
  return bins;
}

Figure distributionFigure(const Design& design, const Analysis& analysis, const Analysis* pinned) {
  const double limit = ellipticityAt(design.axialRatioLimit);
  const Histogram& density = analysis.ellipticityDensity;
  Figure figure("distribution", "How the parts are spread"_t);
  figure.x = ellipticityAxis(analysis, pinned, limit);
  figure.y = {"Share of parts"_t, "%"};
  figure.addData("Parts"_t, Mark::bars, Ink::tint3,
                 density.shares.empty() ? std::vector<Point>{{analysis.ellipticity.mean, 100}} : binsOf(density));
  if (pinned != nullptr && !pinned->ellipticityDensity.shares.empty()) {
    std::vector<Point> bins = binsOf(pinned->ellipticityDensity);
    const double scale = density.shares.empty() ? 1 : binWidthOf(density) / binWidthOf(pinned->ellipticityDensity);
    for (Point& bin : bins) bin.y *= scale;
    figure.addData("Pinned design"_t, Mark::line, Ink::pinned, bins);
  }
  figure.fitY(0, 0);
  figure.y.to *= 1.1;

  const auto addRule = [&figure](const Text& name, Ink ink, double at) {
    const bool isInside = at >= figure.x.from && at <= figure.x.to;
    if (isInside) figure.addGuide(name, Mark::vertical, ink, {{at, 0}});
    return isInside;
  };
  const Percentiles& ratios = analysis.axialRatio;
  for (const auto& [name, ratio] : {std::pair{"99%", ratios.p99}, {"95%", ratios.p95}, {"50%", ratios.p50}}) {
    if (density.shares.empty() || !addRule({}, Ink::border, ellipticityAt(ratio))) continue;
    figure.addLabel({ellipticityAt(ratio), figure.y.to}, name);
  }
  addRule("Exact mean"_t, Ink::exact, analysis.ellipticity.mean);
  addRule("Paper's estimate"_t, Ink::paper, analysis.classical.meanEllipticity);
  addRule("Limit, {0}"_t(decibels(design.axialRatioLimit)), Ink::limit, limit);

  figure.gloss = [](Point point) { return "{0}: {1}"_symbols("Axial ratio"_t, decibels(axialRatioOf(point.x))); };
  figure.sentence = "Half of the parts have an axial ratio within {0}, 95% within {1} and 99% within {2}."_t(
      decibels(ratios.p50), decibels(ratios.p95), decibels(ratios.p99));
  return figure;
}

Figure scaleFigure(const std::vector<ScaledMean>& means) {
  Figure figure("mean-against-tolerances", "The mean as all tolerances grow"_t);
  figure.x = {"Tolerances, as a multiple of yours"_t, {}, 0, 2};
  figure.y = {"Mean ellipticity"_t};
  figure.addData("Exact"_t, Mark::line, Ink::exact, pointsOf(means, [](const ScaledMean& mean) {
                   return Point{mean.factor, mean.exact};
                 }));
  if (std::any_of(means.begin(), means.end(), [](const ScaledMean& mean) { return !std::isnan(mean.classical); })) {
    figure.addData("Paper's estimate"_t, Mark::line, Ink::paper, pointsOf(means, [](const ScaledMean& mean) {
                     return Point{mean.factor, mean.classical};
                   }));
  }
  figure.fitY({}, 0, 1);

  const auto nearest = [&means](double factor) {
    return *std::min_element(means.begin(), means.end(), [factor](const ScaledMean& a, const ScaledMean& b) {
      return std::abs(a.factor - factor) < std::abs(b.factor - factor);
    });
  };
  figure.addGuide("Your design"_t, Mark::ring, Ink::exact, {{1, nearest(1).exact}});
  figure.sentence = "The mean is {0} with no errors, {1} with your tolerances and {2} with twice as much."_t(
      meanText(nearest(0).exact), meanText(nearest(1).exact), meanText(nearest(2).exact));
  return figure;
}

}  // namespace phasing

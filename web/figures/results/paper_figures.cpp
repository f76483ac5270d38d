#include "web/figures/results/paper_figures.h"

#include <algorithm>
#include <cmath>

#include "core/base/format.h"
#include "core/statistics/paper_plane.h"
#include "core/synthesis/optimum.h"

namespace phasing {
namespace {

constexpr size_t kPoints = 141;

Figure curveFigure(const char* id, const Text& title, const Design& design, const Normalized& own, const Units& units) {
  Figure figure(id, title);
  figure.x = {"α = λca / λ", {}, 1, std::max(2.4, 1.1 * wideSideFirst(own).alpha)};
  figure.gloss = [design, units](Point point) -> Text {
    const std::optional<Candidate> candidate = classicalAt(design, point.x);
    if (!candidate) return "Out of this section's range"_t;
    const SectionType& type = *design.stages.front().type;
    const auto variation = type.variation(candidate->values, design.wavelength);
    return "{0} × {1} × {2}"_symbols(significant(units.number(candidate->values[variation ? variation->partner : 0])),
                                     significant(units.number(candidate->varied)), units.show(candidate->length));
  };
  return figure;
}

// A rectangle's narrow side. In any other guide both dimensions move α, so it is the cutoff wavelength.
Text papersSize(const Design& design, double alpha, const Units& units) {
  const double cutoff = optimalBeta(alpha) * design.wavelength;
  if (!isRectangle(design)) return "λc = {0}"_symbols(units.show(cutoff));
  const Numbers& sides = design.stages.front().values;
  return "{0} = {1}"_symbols(sides[0] > sides[1] ? "b" : "a", units.show(sideWithCutoff(cutoff)));
}

std::vector<Point> along(double from, double to, double (*valueAt)(double)) {
  return traced(kPoints, [&](double t) {
    const double alpha = std::lerp(from, to, t);
    return Point{alpha, valueAt(alpha)};
  });
}

// `border` is where H11 sets in.
void shadeHigherModes(Figure& figure, double (*border)(double)) {
  constexpr double kClearOfSquare = 1e-3;  // There ζ is infinite.
  std::vector<Point> edge = along(kSquareBorderAlpha + kClearOfSquare, kSecondModeAlpha, border);
  edge.insert(edge.end(), {{kSecondModeAlpha, figure.y.from}, {figure.x.to, figure.y.from}});
  figure.addGuide("Higher modes propagate"_t, Mark::areaAbove, Ink::caution, edge).opacity = 0.14F;
}

}  // namespace

Figure optimalBetaFigure(const Design& design, const Normalized& own, const Units& units) {
  const double alpha = wideSideFirst(own).alpha;
  const double beta = wideSideFirst(own).beta;
  Figure figure = curveFigure("optimal-beta", "The paper's Figure 1: the best narrow side"_t, design, own, units);
  figure.y = {"β = λcb / λ", {}, 1, std::max({1.4, 1.05 * beta, 1.05 * optimalBeta(figure.x.to)})};
  if (isRectangle(design)) {
    shadeHigherModes(figure, singleModeBeta);
    figure.series.back().points.front().y = kInfinity;
  }
  figure.addData("Equation (15)"_t, Mark::line, Ink::paper, along(1, figure.x.to, optimalBeta));
  figure.addGuide("Your design"_t, Mark::ring, Ink::exact, {{alpha, beta}});
  figure.sentence = "At your α = {0} the paper's β is {1} ({2}); yours is {3}."_t(
      fixed(alpha, 3), fixed(optimalBeta(alpha), 3), papersSize(design, alpha, units), fixed(beta, 3));
  return figure;
}

Figure optimalZetaFigure(const Design& design, const Normalized& own, const Units& units) {
  const double alpha = wideSideFirst(own).alpha;
  Figure figure =
      curveFigure("optimal-zeta", "The paper's Figure 2: the length that goes with it"_t, design, own, units);
  figure.y = {
      "ζ = l / λ", {}, std::min(0.7, 0.9 * own.zeta), std::max({1.4, 1.1 * own.zeta, optimalZeta(figure.x.to)})};
  if (isRectangle(design)) shadeHigherModes(figure, singleModeZeta);
  figure.addData("Equation (16)"_t, Mark::line, Ink::paper, along(1.01, figure.x.to, optimalZeta));
  figure.addGuide("Your design"_t, Mark::ring, Ink::exact, {{alpha, own.zeta}});
  figure.sentence = "At your α = {0} the paper's ζ is {1}, a length of {2}; yours is {3}."_t(
      fixed(alpha, 3), fixed(optimalZeta(alpha), 3), units.show(optimalZeta(alpha) * design.wavelength),
      fixed(own.zeta, 3));
  return figure;
}

}  // namespace phasing

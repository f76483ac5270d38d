#include "web/figures/results/budget_figures.h"

#include <cmath>

#include "core/base/format.h"

namespace phasing {

Figure budgetFigure(const std::vector<BudgetLine>& budget) {
  Figure figure("budget", "Which tolerance hurts"_t, Frame::rows);
  figure.x = {"Share of the spread"_t, "%", 0, 100};
  figure.y = {"Mean ellipticity without it"_t, {}, -std::max(1.0, static_cast<double>(budget.size())), 0};
  if (budget.empty()) {
    figure.sentence = "There are no tolerances, so nothing spreads the parts."_t;
    return figure;
  }
  double top = 0;
  for (const BudgetLine& line : budget) {
    const auto bar = [top](double to) {
      return std::vector<Point>{{0, top - 0.36}, {to, top - 0.36}, {to, top - 0.52}, {0, top - 0.52}};
    };
    const double share = 100 * line.share;
    figure.addShape(Mark::polygon, Ink::tint1, bar(100));
    if (share > 0.05) figure.addShape(Mark::polygon, Ink::exact, bar(share));
    figure.addData(line.name, Mark::unseen, Ink::exact, {{share, top - 0.44}}).values = {{share, line.meanWithout}};
    figure.addLabel({100, top - 0.17}, share < 0.05 && share > 0 ? "< 0.1%" : percent(line.share), Ink::text,
                    Align::right);
    figure.addLabel({0, top - 0.17}, line.name, Ink::text, Align::left);
    figure.addLabel({0, top - 0.71},
                    "Without it: mean {0}, yield {1}"_t(meanText(line.meanWithout, line.samplingError.meanEllipticity),
                                                        shareText(line.yieldWithout, line.samplingError.yield)),
                    Ink::muted, Align::left);
    top -= 1;
  }
  figure.sentence = "The tolerance on “{0}” makes {1} of the spread; without it the yield would be {2}."_t(
      budget.front().name, percent(budget.front().share),
      shareText(budget.front().yieldWithout, budget.front().samplingError.yield));
  return figure;
}

Figure allowanceFigure(const AllowanceQuestion& question, const Allowance& allowance, const Units& units) {
  Figure figure("allowance", "How loose you may go"_t);
  const bool isFactor = question.name.empty();
  const Text name = isFactor ? "Tolerances, as a multiple of yours"_t : "Tolerance on “{0}”"_t(question.name);
  const double widest = allowance.yields.empty() ? 0 : allowance.yields.back().x;
  figure.x = units.axis(name, question.kind, 0, widest > 0 ? widest : 1);
  figure.y = {"Yield"_t, "%"};
  figure.addData("Exact"_t, Mark::line, Ink::exact, pointsOf(allowance.yields, [&](Point point) {
                   return Point{units.number(point.x, question.kind), 100 * point.y};
                 }));
  figure.addGuide("Target"_t, Mark::horizontal, Ink::limit, {{0, 100 * question.yield}});
  figure.fitY({}, 0, 100);
  if (!std::isfinite(allowance.limit)) {
    figure.sentence = allowance.reason;
    return figure;
  }
  figure.addGuide("Widest allowed"_t, Mark::ring, Ink::exact,
                  {{units.number(allowance.limit, question.kind), 100 * question.yield}});
  const Text target = joinUnit(significant(100 * question.yield, 8), "%");
  figure.sentence =
      isFactor
          ? "For a yield of {0}, all tolerances may be {1} times what they are now."_t(target,
                                                                                       significant(allowance.limit, 3))
          : "For a yield of {0}, the tolerance on “{1}” may be up to {2}."_t(
                target, question.name,
                question.skew != 0 ? limitsText(allowance.limit, question.skew * allowance.limit, question.kind, units)
                                   : "±{0}"_symbols(units.show(allowance.limit, question.kind, 3)));
  return figure;
}

}  // namespace phasing

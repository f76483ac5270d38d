#include "web/figures/results/trim_figure.h"

#include <algorithm>
#include <cmath>

#include "core/design/quantity.h"

namespace phasing {

Figure trimFigure(const Design& design, const Trim& trim, const Units& units) {
  Figure figure("trim", "Axial ratio as the length changes"_t);
  const auto [from, to] = std::minmax(trim.axialRatios.front().x, trim.axialRatios.back().x);
  figure.x = units.axis("Change of length"_t, Kind::length, from, to);
  figure.y = {"Axial ratio"_t, unitOf(Kind::decibel)};
  figure.addData("This part"_t, Mark::line, Ink::exact, pointsOf(trim.axialRatios, [&units](Point point) {
                   return Point{units.number(point.x), point.y};
                 }));
  figure.addGuide("Limit, {0}"_t(decibels(design.axialRatioLimit)), Mark::horizontal, Ink::limit,
                  {{0, design.axialRatioLimit}});
  figure.addGuide("As measured"_t, Mark::ring, Ink::pinned, {{0, trim.axialRatioBefore}});
  figure.addGuide("After trimming"_t, Mark::ring, Ink::exact, {{units.number(trim.change), trim.axialRatioAfter}});
  figure.fitY(0, 0, 40);

  const Text change = units.show(std::abs(trim.change), Kind::length, 3);
  const Text length = units.show(trim.length);
  const Text before = decibels(trim.axialRatioBefore);
  const Text after = decibels(trim.axialRatioAfter);
  if (std::abs(trim.change) < 1e-6 * trim.length) {
    figure.sentence = "The phase is already right, so leave the length as it is."_t;
  } else if (trim.change < 0) {
    figure.sentence =
        "Cut {0}, for a length of {1}: the axial ratio goes from {2} to {3}."_t(change, length, before, after);
  } else {
    figure.sentence =
        "Add {0}, for a length of {1}: the axial ratio goes from {2} to {3}."_t(change, length, before, after);
  }
  return figure;
}

}  // namespace phasing

#include "web/figures/results/zone_figure.h"

#include <algorithm>

#include "core/base/format.h"

namespace phasing {

Figure zoneFigure(const Field& field, double limit, const ErrorLaw& law, const Units& units) {
  Figure figure("zone", "Tolerance on “{0}”"_t(field.name), Frame::rows);
  const double delta = units.number(limit, field.toleranceKind);
  const double reach = law.isBounded() ? 1.3 : std::max(1.3, 3 / law.coverage);
  const double from = std::min(law.skew - reach, -0.2);
  const double to = std::max(law.skew + reach, 0.2);
  const double peak = law.density(law.skew);
  figure.x = {field.name, units.unit(field.toleranceKind), delta * from, delta * to};
  figure.y = {"Share of parts"_t, {}, -0.4, 1.1};
  figure.addData(labelOf(law.distribution), Mark::line, Ink::exact, traced(161, [&](double t) {
                   const double error = from + t * (to - from);
                   return Point{delta * error, law.density(error) / peak};
                 }));
  figure.addShape(Mark::hairline, Ink::border, {{figure.x.from, 0}, {figure.x.to, 0}});
  const auto mark = [&figure](double at, Ink ink) {
    figure.addShape(Mark::thinLine, ink, {{at, -0.08}, {at, 1.05}});
    figure.addLabel({at, -0.25}, signedText(at), ink);
  };
  for (const double side : {-1.0, 1.0}) {
    if (law.skew + side != 0) mark(delta * (law.skew + side), Ink::limit);
  }
  mark(0, Ink::text);
  figure.sentence = limitsText(limit, law.skew * limit, field.toleranceKind, units);
  return figure;
}

}  // namespace phasing

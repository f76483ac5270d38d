#include "web/figures/results/overlay.h"

#include <algorithm>
#include <cmath>

#include "core/synthesis/measured_curves.h"

namespace phasing {
namespace {

// In dB. A deeper null would flatten the rest.
constexpr double kDeepestMeasured = 60;

double valueOf(const Nominal& nominal, Overlaid quantity, bool isOfY) {
  const Match& match = nominal.match;
  switch (quantity) {
    case Overlaid::axialRatio:
      return std::min(nominal.axialRatio, kDeepestMeasured);
    case Overlaid::phase:
      return nominal.phase;
    case Overlaid::returnLoss:
      return std::min(isOfY ? match.returnLossY : match.returnLossX, kDeepestMeasured);
    case Overlaid::isolation:
      return std::min(match.isolation, kDeepestMeasured);
    default:
      return std::min(isOfY ? match.insertionLossY : match.insertionLossX, kDeepestMeasured);
  }
}

}  // namespace

Figure withOverlay(Figure figure, Overlaid quantity, const std::optional<Stage>& measured, double inputAngle) {
  // A table has no losses.
  if (!measured || (quantity > Overlaid::phase && !measured->type->isNetwork())) return figure;
  const std::vector<MeasuredPoint> points = measuredAcross(*measured, inputAngle, {figure.x.from, figure.x.to});
  if (points.empty()) figure.sentence = spaced(figure.sentence, "The measured data lie outside this band."_t);
  const bool isPair = quantity == Overlaid::returnLoss || quantity == Overlaid::insertionLoss;
  for (size_t axis = 0; axis < (isPair ? 2 : 1) && !points.empty(); ++axis) {
    const Text name = isPair ? "{0}, {1}"_symbols("Measured"_t, axis == 0 ? "x" : "y") : "Measured"_t;
    const auto pointOf = [&](const MeasuredPoint& one) {
      return Point{one.frequency, valueOf(one.nominal, quantity, axis == 1)};
    };
    for (const Point point :
         figure.addData(name, Mark::line, axis == 0 ? Ink::term3 : Ink::term4, pointsOf(points, pointOf)).points) {
      figure.y.from = std::min(figure.y.from, point.y);
      figure.y.to = std::max(figure.y.to, point.y);
    }
  }
  return figure;
}

}  // namespace phasing

#include "core/synthesis/iris_family.h"

#include <algorithm>
#include <cmath>

#include "core/base/format.h"
#include "core/design/design.h"
#include "core/fields/refinement.h"

namespace phasing {
namespace {

// More gained nothing worth the time in rows of up to 24.
constexpr size_t kMostKnots = 5;

// In wavelengths: 3% clear of cutoff at 1/2, and of H12 and E12 at √5/2, so that errors of size reach neither.
constexpr double kNarrowestSide = 0.515;
constexpr double kWidestSide = 1.085;

// As shares of the side. They are well inside the solver's range, and leave room for a cutter and for tolerances.
constexpr double kLowest = 0.004;
constexpr double kHighest = 0.35;
constexpr double kLeastGap = 0.05;
constexpr double kWidestGap = 1.2;

constexpr double kLeastLag = kDegree;
constexpr double kMostLag = 360 * kDegree;

double narrowestSide(const IrisRequest& request) { return kNarrowestSide * kLightSpeed / request.from; }
double widestSide(const IrisRequest& request) { return kWidestSide * kLightSpeed / request.to; }

size_t halfOf(size_t count) { return (count + 1) / 2; }

// Counted in irises or gaps from the end of a row of `count`.
double knotPlace(size_t knot, size_t knots, size_t count) {
  if (knot == 0) return 0;
  return knot + (halfOf(count) - knots) * square(knot / (knots - 1.0));
}

std::vector<double> symmetricRow(const double* logarithms, size_t knots, size_t count, double side) {
  std::vector<double> row(count);
  size_t knot = 0;
  for (size_t i = 0; i < halfOf(count); ++i) {
    while (knotPlace(knot, knots, count) < i) ++knot;
    double share = std::exp(logarithms[knot]);
    if (knot > 0) {
      const double place = knotPlace(knot, knots, count);
      share += (std::exp(logarithms[knot - 1]) - share) * (place - i) / (place - knotPlace(knot - 1, knots, count));
    }
    row[i] = row[count - 1 - i] = share * side;
  }
  return row;
}

}  // namespace

std::optional<Problem> checkRequest(const IrisRequest& request) {
  if (auto problem = fields::checkIrisCount("count", request.count)) return problem;
  if (!(request.from > 0 && request.to >= request.from && narrowestSide(request) <= widestSide(request))) {
    return Problem{request.from > 0 ? "to" : "from",
                   "No square guide carries {0} to {1} GHz without a higher mode that irises launch. Use a band above "
                   "0 whose end is 1 to {2} times its start."_t(significant(request.from), significant(request.to),
                                                                significant(kWidestSide / kNarrowestSide, 2))};
  }
  if (!(request.lag >= kLeastLag && request.lag <= kMostLag)) {
    return Problem{
        "lag", "Irises cannot be laid out for a lag of {0}°. Use 1° to 360°."_t(significant(request.lag / kDegree))};
  }
  // With a margin for the rounding of the side.
  return fields::checkSize("thickness", request.thickness, 2 * fields::kThinnestIris * widestSide(request),
                           narrowestSide(request) / 2, "what suits every side that can carry this band"_t);
}

IrisFamily::IrisFamily(const IrisRequest& request)
    : request_(request),
      count_(request.count),
      heightKnots_(std::min(halfOf(count_), kMostKnots)),
      gapKnots_(std::min(halfOf(count_ - 1), kMostKnots)) {}

std::vector<double> IrisFamily::uniform(double side, double height, double gap) const {
  std::vector<double> point(1 + heightKnots_ + gapKnots_, std::log(gap));
  point[0] = std::log(side);
  std::fill_n(&point[1], heightKnots_, std::log(height));
  return point;
}

std::vector<double> IrisFamily::least() const { return uniform(narrowestSide(request_), kLowest, kLeastGap); }
std::vector<double> IrisFamily::most() const { return uniform(widestSide(request_), kHighest, kWidestGap); }

std::vector<double> IrisFamily::tapered(double side, double height, double pitch) const {
  std::vector<double> point = uniform(side, height, std::max(pitch - request_.thickness / side, kLeastGap));
  // The susceptances follow half a sine, and go about as the heights squared.
  for (size_t knot = 0; knot < heightKnots_; ++knot) {
    point[1 + knot] += std::log(std::sin(kPi * (knotPlace(knot, heightKnots_, count_) + 0.5) / count_)) / 2;
  }
  const std::vector<double> low = least();
  const std::vector<double> high = most();
  for (size_t v = 0; v < point.size(); ++v) point[v] = std::clamp(point[v], low[v], high[v]);
  return point;
}

fields::IrisGuide IrisFamily::guide(const std::vector<double>& point) const {
  const double side = std::exp(point[0]);
  return {side, side, symmetricRow(point.data() + 1, heightKnots_, count_, side),
          std::vector<double>(count_, request_.thickness),
          symmetricRow(point.data() + 1 + heightKnots_, gapKnots_, count_ - 1, side)};
}

}  // namespace phasing

#include "core/statistics/angle_pair.h"

#include <algorithm>
#include <cmath>

#include "core/math/normal.h"
#include "core/math/normal_integral.h"

namespace phasing {
namespace {

// How far |sin| moves, relative to itself. It only ranks two angles, so a few scores will do. They are uneven, since
// about 90° a score and its opposite give the same sine.
double influenceOf(const Law& angle) {
  double least = 1;
  double most = 0;
  for (const double score : {-2.5, -1.2, -0.4, 0.0, 0.7, 1.5, 2.5}) {
    const double value = angle.valueAt(score);
    const double fall = square(std::cos(value)) / (1 + std::abs(std::sin(value)));
    least = std::min(least, fall);
    most = std::max(most, fall);
  }
  return (most - least) / (1 + kRoundingLevel - least);
}

// The last of first + n·period that is not above the value.
double latticeBelow(double value, double first, double period) {
  return first + period * std::floor((value - first) / period);
}

}  // namespace

AnglePair::AnglePair(const Law& first, const Law& second) : outer_(first), inner_(second) {
  if (!inner_.varies() || (outer_.varies() && influenceOf(outer_) > influenceOf(inner_))) std::swap(outer_, inner_);
}

double AnglePair::shareFailingAt(double outerAngle, const Limit& limit) const {
  const bool nearCircular = limit.linear < limit.circular;
  const double room = nearCircular ? square(limit.linear) - square(std::cos(outerAngle))
                                   : square(std::sin(outerAngle)) - square(limit.circular);
  if (room <= 0) return 1;
  const double halfWidth = std::atan2(std::sqrt(room), limit.circular);
  const double period = limit.hand == Hand::linear ? kPi : 2 * kPi;
  const bool at90 = limit.hand == Hand::linear || (std::sin(outerAngle) > 0) == (limit.hand == Hand::right);

  double share = 0;
  double centre = latticeBelow(inner_.lowest(), at90 ? kPi / 2 : -kPi / 2, period);
  for (; centre < inner_.highest(); centre += period) {
    share += inner_.share(centre + halfWidth, centre + period - halfWidth);
  }
  return share;
}

double AnglePair::shareFailing(double ellipticity, Hand hand, double tolerance) const {
  const double power = 1 + square(ellipticity);
  const Limit limit{(1 - ellipticity) * (1 + ellipticity) / power, 2 * ellipticity / power, hand};
  if (!outer_.varies()) return shareFailingAt(outer_.lowest(), limit);

  const std::function<double(double)> atScore = [&](double score) {
    return shareFailingAt(outer_.valueAt(score), limit);
  };
  const double reach = std::atan2(limit.linear, limit.circular);
  double share = 0;
  for (double centre = latticeBelow(outer_.lowest(), kPi / 2, kPi); centre - reach < outer_.highest();) {
    const double next = centre + kPi;
    share += outer_.share(centre + reach, next - reach);
    share += normalIntegral(atScore, outer_.scoreOf(centre - reach), outer_.scoreOf(centre + reach), tolerance);
    centre = next;
  }
  return std::min(share, 1.0);
}

}  // namespace phasing

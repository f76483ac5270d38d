#include "core/design/error_law.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/math/normal.h"

namespace phasing {
namespace {

// The share of a normal error that inspection keeps.
double keptWithin(double coverage) { return std::erf(coverage / std::numbers::sqrt2); }

// The second or the fourth moment of a standard normal variable that is cut off at ±coverage.
double cutMoment(double coverage, bool isFourth) {
  const double edge = 2 * coverage * normalDensity(coverage) / keptWithin(coverage);
  return isFourth ? 3 * (1 - edge) - square(coverage) * edge : 1 - edge;
}

// How far from the middle the error lies that has this share, at most ½, beyond it on one side.
double reachOf(const ErrorLaw& law, double tail) {
  switch (law.distribution) {
    case Distribution::uniform:
      return 1 - 2 * tail;
    case Distribution::triangular:
      return 1 - std::sqrt(2 * tail);
    case Distribution::inspected: {
      const double rejected = normalTail(law.coverage);
      return std::min(-normalScore(std::max(rejected + tail * (1 - 2 * rejected), 1e-300)) / law.coverage, 1.0);
    }
    default:
      return -normalScore(tail) / law.coverage;
  }
}

bool names(const Correlation& correlation, ErrorPlace place) {
  return std::find(correlation.of.begin(), correlation.of.end(), place) != correlation.of.end();
}

// Undefined where two differ.
double correlationOf(std::span<const Correlation> correlations, ErrorPlace first, ErrorPlace second) {
  std::optional<double> found;
  for (const Correlation& correlation : correlations) {
    if (!names(correlation, first) || !names(correlation, second)) continue;
    if (found && *found != correlation.value) return kUndefined;
    found = correlation.value;
  }
  return found.value_or(0);
}

}  // namespace

double ErrorLaw::sigma() const {
  if (distribution == Distribution::uniform) return std::numbers::inv_sqrt3;
  if (distribution == Distribution::triangular) return std::numbers::inv_sqrt3 / std::numbers::sqrt2;
  return (distribution == Distribution::normal ? 1 : std::sqrt(cutMoment(coverage, false))) / coverage;
}

double ErrorLaw::kurtosis() const {
  if (distribution == Distribution::inspected) return cutMoment(coverage, true) / square(cutMoment(coverage, false));
  return distribution == Distribution::uniform ? 1.8 : distribution == Distribution::triangular ? 2.4 : 3;
}

double ErrorLaw::density(double error) const {
  const double reach = std::abs(error - skew);
  if (isBounded() && reach > 1) return 0;
  if (distribution == Distribution::uniform) return 0.5;
  if (distribution == Distribution::triangular) return 1 - reach;
  return coverage * normalDensity(coverage * reach) / (isBounded() ? keptWithin(coverage) : 1);
}

double ErrorLaw::quantile(double share) const {
  return share < 0.5 ? skew - reachOf(*this, share) : skew + reachOf(*this, 1 - share);
}

double ErrorLaw::atScore(double score) const {
  if (!isBounded()) return skew + score / coverage;
  return skew + std::copysign(reachOf(*this, normalTail(std::abs(score))), score);
}

Zone zoneAt(const Design& design, ErrorPlace place) {
  for (const Zone& zone : design.zones) {
    if (zone.place == place) return zone;
  }
  return {place};
}

ErrorLaw errorLawAt(const Design& design, ErrorPlace place) {
  const Zone zone = zoneAt(design, place);
  return {zone.distribution.value_or(design.distribution), zone.coverage.value_or(design.coverage), zone.skew};
}

std::optional<Loadings> Loadings::of(std::span<const Correlation> correlations, std::span<const ErrorPlace> errors) {
  // A pivot below this is 0, and what is left in its column may then be as large as its root.
  constexpr double kRounding = 1e-10;
  Loadings loadings;
  std::vector<size_t>& involved = loadings.involved_;
  for (size_t i = 0; i < errors.size(); ++i) {
    const auto namesIt = [&](const Correlation& correlation) { return names(correlation, errors[i]); };
    if (std::any_of(correlations.begin(), correlations.end(), namesIt)) involved.push_back(i);
  }
  const size_t count = involved.size();
  loadings.rows_.resize(count * count);
  for (size_t i = 0; i < count; ++i) {
    double* row = &loadings.rows_[i * count];
    for (size_t j = 0; j <= i; ++j) {
      const double* earlier = &loadings.rows_[j * count];
      double rest = i == j ? 1 : correlationOf(correlations, errors[involved[i]], errors[involved[j]]);
      for (size_t k = 0; k < j; ++k) rest -= row[k] * earlier[k];
      const bool isPossible =
          i == j ? rest > -kRounding : square(rest) <= square(earlier[j]) * (1 + kRounding) + kRounding;
      if (!isPossible) return std::nullopt;
      row[j] = i == j ? (rest > kRounding ? std::sqrt(rest) : 0) : earlier[j] > 0 ? rest / earlier[j] : 0;
    }
  }
  return loadings;
}

void Loadings::correlate(std::span<double> scores) const {
  const size_t count = involved_.size();
  for (size_t i = count; i-- > 0;) {
    double sum = 0;
    for (size_t j = 0; j <= i; ++j) sum += rows_[i * count + j] * scores[involved_[j]];
    scores[involved_[i]] = sum;
  }
}

}  // namespace phasing

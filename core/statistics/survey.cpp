#include "core/statistics/survey.h"

#include <algorithm>
#include <cmath>

#include "core/statistics/tilt_bins.h"

namespace phasing {
namespace {

using lanes::Floats;
using lanes::onlyWhere;
using lanes::sum;

// The share below each of evenly spaced ellipticities.
struct Staircase {
  double from;
  double to;
  std::vector<double> shares;

  double operator()(double ellipticity, double /*tolerance*/) const {
    const double share = std::clamp((ellipticity - from) / (to - from + 1e-300), 0.0, 1 - 1e-12);
    const double place = share * static_cast<double>(shares.size() - 1);
    const auto step = static_cast<size_t>(place);
    return shares[step] + (place - static_cast<double>(step)) * (shares[step + 1] - shares[step]);
  }

  // The first step that has this share below it.
  [[nodiscard]] double ellipticityAt(double share) const {
    const auto step = static_cast<size_t>(std::lower_bound(shares.begin(), shares.end() - 1, share) - shares.begin());
    return evenlySpaced(from, to, step, shares.size());
  }
};

// Sums about a value of the run's own, so that single precision keeps the digits of a spread far below the mean.
struct RunMoments {
  Floats centre;
  Floats sums{};
  Floats squares{};

  void add(Floats values, Floats weights) {
    const Floats offsets = onlyWhere(weights > 0, values - centre);
    sums += weights * offsets;
    squares += weights * offsets * offsets;
  }

  // Gives the run's own sum.
  double addTo(Spread& totals, double weight) const {
    const double value = centre[0];
    const double own = sum(sums) + value * weight;
    totals.mean += own;
    totals.sd += sum(squares) + value * (own + sum(sums));
    return own;
  }
};

RunMoments about(float value) { return {lanes::all(std::isnan(value) ? 0 : value)}; }

Spread spreadOf(const Spread& totals, double weight, double origin) {
  const double offset = totals.mean / weight;
  return {origin + offset, std::sqrt(std::abs(totals.sd / weight - square(offset)))};
}

}  // namespace

void Survey::addRun(const Batch& batch, const lanes::Block& weights, size_t first, Samples& kept) {
  const Floats side = lanes::all(static_cast<int>(gauge_.hand));
  RunMoments excess = about(batch.excess[first][0]);
  RunMoments shift = about(batch.shift[first][0]);
  enum { lost, above, failing, wrongHand, cos2, sin2, cos4, sin4 };
  std::array<Floats, sin4 + 1> sums{};
  for (size_t i = first; i < first + kVectorsInRun; ++i) {
    const lanes::Mask exists = lanes::abs(batch.s3[i]) < 2;
    const Floats weight = kept.weights[i] = onlyWhere(exists, weights[i]);
    kept.excess[i] = batch.excess[i];
    least_ = lanes::select(exists, lanes::min(least_, batch.excess[i]), least_);
    most_ = lanes::select(exists, lanes::max(most_, batch.excess[i]), most_);
    excess.add(batch.excess[i], weight);
    shift.add(batch.shift[i], weight);
    sums[lost] += weights[i] - weight;
    sums[above] += weight;
    sums[failing] += weight * (1 - batch.passed[i]);
    sums[wrongHand] += onlyWhere(batch.s3[i] * side < 0, weight);
    const Floats linear = lanes::sqrt(batch.s1[i] * batch.s1[i] + batch.s2[i] * batch.s2[i]);
    const lanes::Mask hasTilt = linear > lanes::all(kRoundingLevel);
    const Floats cos = onlyWhere(hasTilt, batch.s1[i] / linear);
    const Floats sin = onlyWhere(hasTilt, batch.s2[i] / linear);
    sums[cos2] += weight * cos;
    sums[sin2] += weight * sin;
    sums[cos4] += weight * (cos * cos - sin * sin);
    sums[sin4] += weight * 2 * cos * sin;
  }
  std::array<double, sums.size()> totals{};
  std::transform(sums.begin(), sums.end(), totals.begin(), sum);
  kept_ += totals[above];
  sums_.lost += totals[lost];
  sums_.failing += totals[failing];
  sums_.wrongHand += totals[wrongHand];
  sums_.axis2 += std::complex(totals[cos2], totals[sin2]);
  sums_.axis4 += std::complex(totals[cos4], totals[sin4]);
  shift.addTo(sums_.phase, totals[above]);
  const double weight = totals[above] + totals[lost];
  meanBatches_.add((excess.addTo(sums_.ellipticity, totals[above]) - gauge_.ellipticity * totals[lost]) / weight,
                   weight);
  failingBatches_.add((totals[failing] + totals[lost]) / weight, weight);
}

void Survey::add(const Batch& batch, const lanes::Block& weights) {
  if (scope_ >= Scope::percentiles || samples_.empty()) samples_.push_back(std::make_unique<Samples>());
  for (size_t first = 0; first < lanes::kBlockVectors; first += kVectorsInRun)
    addRun(batch, weights, first, *samples_.back());
  if (scope_ < Scope::everything) return;
  std::array<double, kTiltBins + 1> tilts{};
  for (size_t i = 0; i < lanes::kBlockVectors; ++i) {
    const lanes::Bits bins = tiltBins(batch.s1[i], batch.s2[i]);
    for (size_t lane = 0; lane < lanes::kWidth; ++lane)
      tilts[bins[lane]] += lanes::at(weights, i * lanes::kWidth + lane);
  }
  for (size_t bin = 0; bin < kTiltBins; ++bin) sums_.tilts[bin] += tilts[bin];
}

Population Survey::population() const {
  Population population = sums_;
  const double kept = std::max(kept_, 1e-300);
  population.lost /= sums_.lost + kept_;
  population.failing /= kept;
  population.wrongHand /= kept;
  population.ellipticity = spreadOf(sums_.ellipticity, kept_, gauge_.ellipticity);
  population.phase = spreadOf(sums_.phase, kept_, gauge_.phase);
  population.axis2 /= kept;
  population.axis4 /= kept;
  for (double& share : population.tilts) share /= kept;
  population.samplingError = {meanBatches_.standardError(), failingBatches_.standardError()};
  return population;
}

void Survey::addPercentiles(Population& population) const {
  constexpr size_t kPartsPerStep = 8;
  constexpr size_t kMostSteps = 4096;
  if (scope_ < Scope::percentiles) return;
  const size_t steps = std::min(samples_.size() * lanes::kBlockSize / kPartsPerStep, kMostSteps) + 1;
  const float least = std::min({least_[0], least_[1], least_[2], least_[3]});
  const float most = std::max({most_[0], most_[1], most_[2], most_[3]});
  Staircase stairs{gauge_.ellipticity + least, gauge_.ellipticity + most, std::vector<double>(steps + 1)};
  const Floats scale = lanes::all(most > least ? static_cast<double>(steps) / (most - least) : 0);
  for (const auto& samples : samples_) {
    for (size_t i = 0; i < lanes::kBlockVectors; ++i) {
      const Floats place = lanes::max(lanes::all(1), (samples->excess[i] - least) * scale + 0.5F);
      const lanes::Bits bins = lanes::nearestWhole(lanes::min(lanes::all(static_cast<double>(steps)), place));
      for (size_t lane = 0; lane < lanes::kWidth; ++lane) {
        stairs.shares[bins[lane]] += lanes::at(samples->weights, i * lanes::kWidth + lane);
      }
    }
  }
  for (size_t i = 1; i <= steps; ++i) stairs.shares[i] = stairs.shares[i - 1] + stairs.shares[i] / kept_;

  // The error of the share below the 95th percentile, times the slope of the axial ratio against that share.
  constexpr double kTail = 0.05;
  constexpr double kSpan = 0.02;
  const Floats edge = lanes::all(stairs.ellipticityAt(kTail) - gauge_.ellipticity);
  BatchMeans below;
  for (const auto& samples : samples_) {
    for (size_t first = 0; first < lanes::kBlockVectors; first += kVectorsInRun) {
      Floats part{};
      Floats whole = lanes::all(1e-30);
      for (size_t i = first; i < first + kVectorsInRun; ++i) {
        part += onlyWhere(samples->excess[i] < edge, samples->weights[i]);
        whole += samples->weights[i];
      }
      below.add(sum(part) / sum(whole), sum(whole));
    }
  }
  const double rise =
      axialRatioOf(stairs.ellipticityAt(kTail - kSpan / 2)) - axialRatioOf(stairs.ellipticityAt(kTail + kSpan / 2));
  population.samplingError.p95 = std::isfinite(rise) ? below.standardError() * rise / kSpan : 0;
  population.shareBelow = std::move(stairs);
}

}  // namespace phasing

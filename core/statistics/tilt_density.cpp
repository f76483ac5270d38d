// The share of the waves (cos χ, sin χ cos ψ, sin χ sin ψ) in each bin of the tilt τ, with tan 2τ = tan χ · cos ψ.
//
// The outer angle is summed by the midpoint rule on equally likely cells. For each of its values the formula is solved
// for the inner angle at every edge of a bin, and the inner law gives the shares between those cuts.
#include <algorithm>
#include <cmath>
#include <utility>

#include "core/math/normal.h"
#include "core/statistics/angle_grid.h"
#include "core/statistics/tilt_bins.h"

namespace phasing {
namespace {

using Shares = std::array<double, kTiltBins + 1>;  // The last is for waves with no tilt.

double spreadOf(const Law& law) { return (law.valueAt(1) - law.valueAt(-1)) / 2; }

double rmsOf(const Law& law, double (*f)(double)) {
  return std::hypot(f(law.valueAt(1)), f(law.valueAt(-1))) / std::numbers::sqrt2;
}

// The angle that turns the ellipse more is the one to take exactly, which leaves a smooth sum over the other.
bool amplitudeTurnsMore(const Law& amplitude, const Law& phase) {
  if (!amplitude.varies() || !phase.varies()) return amplitude.varies();
  const auto cos = [](double angle) { return std::cos(angle); };
  const auto sin = [](double angle) { return std::sin(angle); };
  const double byAmplitude = spreadOf(amplitude) * rmsOf(phase, cos);
  const double byPhase = spreadOf(phase) * rmsOf(phase, sin) * rmsOf(amplitude, cos) * rmsOf(amplitude, sin);
  // Around circular polarization the two are alike, and the wider law is the smoother.
  constexpr double kAlikeRatio = 2;
  const bool areAlike = byAmplitude < kAlikeRatio * byPhase && byPhase < kAlikeRatio * byAmplitude;
  return areAlike ? spreadOf(amplitude) > spreadOf(phase) : byAmplitude > byPhase;
}

// The ends of `count` equally likely cells, as shares. The tilt can jump where the angle passes a quarter turn, so
// cells end there too.
std::vector<double> cellsOf(const Law& law, size_t count) {
  std::vector<double> ends;
  for (size_t i = 0; i <= count; ++i) ends.push_back(evenlySpaced(0, 1, i, count + 1));
  for (auto quarter = static_cast<int64_t>(std::floor(law.lowest() / (kPi / 2))) + 1;; ++quarter) {
    const double angle = static_cast<double>(quarter) * kPi / 2;
    if (angle >= law.highest()) break;
    ends.push_back(law.share(-kInfinity, angle));
  }
  std::sort(ends.begin(), ends.end());
  return ends;
}

class TiltSlicer {
 public:
  TiltSlicer(const Law& inner, bool innerIsAmplitude, double frame)
      : inner_(inner), innerIsAmplitude_(innerIsAmplitude), turn_(std::polar(1.0, 2 * frame)) {
    for (size_t i = 0; i < edges_.size(); ++i) {
      edges_[i] = std::tan(evenlySpaced(0, kPi, i, edges_.size() + 1) - 2 * frame);
    }
  }

  void add(Shares& shares, double outer, double weight) {
    const double cos = std::cos(outer);
    const double sin = std::sin(outer);
    cuts_ = {inner_.lowest(), inner_.highest()};
    for (const double tangent : edges_) {
      if (innerIsAmplitude_) {
        cutAt(std::atan(tangent / cos), kPi);
      } else if (const double cosine = tangent * cos / sin; std::abs(cosine) <= 1) {
        cutAt(std::acos(cosine), 2 * kPi);
        cutAt(-std::acos(cosine), 2 * kPi);
      }
    }
    std::sort(cuts_.begin(), cuts_.end());
    double score = -kInfinity;
    for (size_t first = 1; first < cuts_.size(); first += kAtOnce) {
      const size_t count = std::min(kAtOnce, cuts_.size() - first);
      const lanes::Bits bins = binsBefore(first, count, cos, sin);
      for (size_t i = 0; i < count; ++i) {
        const double next = inner_.scoreOf(cuts_[first + i]);
        shares[bins[i]] += weight * std::max(normalShare(std::exchange(score, next), next), 0.0);
      }
    }
  }

 private:
  static constexpr size_t kAtOnce = sizeof(lanes::Floats) / sizeof(float);

  // The bins of the slices that end at these cuts, for an outer angle with this cosine and sine.
  [[nodiscard]] lanes::Bits binsBefore(size_t first, size_t count, double cos, double sin) const {
    lanes::Floats turned1{};
    lanes::Floats turned2{};
    for (size_t i = 0; i < count; ++i) {
      const double middle = (cuts_[first + i - 1] + cuts_[first + i]) / 2;
      const double s1 = innerIsAmplitude_ ? std::cos(middle) : cos;
      const double s2 = innerIsAmplitude_ ? std::sin(middle) * cos : sin * std::cos(middle);
      turned1[i] = static_cast<float>(s1 * turn_.real() - s2 * turn_.imag());
      turned2[i] = static_cast<float>(s1 * turn_.imag() + s2 * turn_.real());
    }
    return tiltBins(turned1, turned2);
  }

  void cutAt(double angle, double period) {
    double cut = angle + period * std::ceil((inner_.lowest() - angle) / period);
    for (; cut < inner_.highest(); cut += period) cuts_.push_back(cut);
  }

  const Law& inner_;
  bool innerIsAmplitude_;
  std::complex<double> turn_;
  std::array<double, kTiltBins / 2> edges_{};  // tan 2τ in the stage's frame, which opposite edges share.
  std::vector<double> cuts_;
};

}  // namespace

std::array<double, kTiltBins> tiltsOf(const Law& amplitude, const Law& phase, double frame, size_t count) {
  const bool innerIsAmplitude = amplitudeTurnsMore(amplitude, phase);
  const Law& outer = innerIsAmplitude ? phase : amplitude;
  TiltSlicer slicer(innerIsAmplitude ? amplitude : phase, innerIsAmplitude, frame);
  const std::vector<double> ends = cellsOf(outer, outer.varies() ? count : 1);
  constexpr double kEmptyCell = 1e-9;  // A quarter turn may fall on the end of a cell, or far out in a tail.
  Shares shares{};
  for (size_t i = 1; i < ends.size(); ++i) {
    const double weight = ends[i] - ends[i - 1];
    if (weight > kEmptyCell) slicer.add(shares, outer.valueAt(normalScore(ends[i] - weight / 2)), weight);
  }
  std::array<double, kTiltBins> tilts{};
  std::copy_n(shares.begin(), kTiltBins, tilts.begin());
  return tilts;
}

}  // namespace phasing

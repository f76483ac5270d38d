#include "core/statistics/production_tally.h"

#include <algorithm>
#include <cmath>

#include "core/statistics/tilt_bins.h"

namespace phasing {
namespace {

using lanes::all;
using lanes::Floats;
using lanes::kBlockVectors;

// The histogram's reach, in standard deviations. The longer tail is toward linear.
constexpr double kReachBelow = 4.5;
constexpr double kReachAbove = 4;

}  // namespace

ProductionTally::ProductionTally(Spread pilot)
    : centre_(pilot.mean),
      from_(std::max(0.0, pilot.mean - kReachBelow * pilot.sd)),
      to_(std::min(1.0, pilot.mean + kReachAbove * pilot.sd)) {}

void ProductionTally::count(const Batch& batch, size_t parts) {
  // A little short, so that rounding keeps a circular wave in the last bin.
  const double binsPerUnit = to_ > from_ ? kEllipticityBins / (to_ - from_) * (1 - 1e-6) : 0;
  const Floats scale = all(binsPerUnit);
  const Floats offset = all((centre_ - from_) * binsPerUnit + 0.5);
  std::array<lanes::Bits, kBlockVectors> cells;
  Floats excess{};
  Floats squares{};
  Floats passed{};
  for (size_t i = 0; i < kBlockVectors; ++i) {
    const Floats value = batch.excess[i];
    excess += value;
    squares += value * value;
    passed += batch.passed[i];
    // A part with no wave makes this NaN, and so falls in the first row.
    const Floats place = value * scale + offset + 0 * batch.s3[i];
    cells[i] = lanes::nearestWhole(lanes::min(all(kRows - 1), lanes::onlyWhere(place > 0, place)));
  }
  for (size_t i = 0; i < kBlockVectors; ++i) cells[i] = cells[i] * kColumns + tiltBins(batch.s1[i], batch.s2[i]);
  const auto* cell = reinterpret_cast<const uint32_t*>(cells.data());
#pragma GCC unroll 8
  for (size_t i = 0; i < parts; ++i) ++cells_[cell[i]];
  parts_ += parts;
  excess_ += lanes::sum(excess);
  squares_ += lanes::sum(squares);
  passed_ += lanes::sum(passed);
}

[[gnu::cold]] Simulation ProductionTally::result(bool hasHistograms) const {
  const auto parts = static_cast<double>(parts_);
  const double excess = excess_ / parts;
  const double yield = passed_ / parts;
  const double variance = std::max(0.0, squares_ / parts - square(excess));
  Simulation simulation{.parts = parts_,
                        .meanEllipticity = std::clamp(centre_ + excess, 0.0, 1.0),
                        .meanStandardError = parts_ > 1 ? std::sqrt(variance / (parts - 1)) : kUndefined,
                        .yield = yield,
                        .yieldStandardError = std::sqrt(yield * (1 - yield) / parts),
                        .ellipticityDensity = {from_, to_, {}},
                        .tiltDensity = {-90, 90, {}}};
  if (parts_ == 0 || !hasHistograms) return simulation;
  std::vector<double>& rows = simulation.ellipticityDensity.shares;
  std::vector<double>& columns = simulation.tiltDensity.shares;
  rows.resize(to_ - from_ > kRoundingLevel ? kEllipticityBins : 0);
  columns.resize(kTiltBins);
  for (size_t i = 0; i < cells_.size(); ++i) {
    const size_t row = i / kColumns;
    if (row > 0 && row <= rows.size()) rows[row - 1] += cells_[i] / parts;
    if (i % kColumns < kTiltBins) columns[i % kColumns] += cells_[i] / parts;
  }
  return simulation;
}

}  // namespace phasing

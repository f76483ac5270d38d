// The sums and the two histograms of a production run.
#pragma once

#include <array>
#include <cstdint>

#include "core/statistics/batch.h"
#include "core/statistics/monte_carlo.h"
#include "core/statistics/population.h"

namespace phasing {

class ProductionTally {
 public:
  // A few parts tell where the histogram should lie. The batches' excess is over their mean.
  explicit ProductionTally(Spread pilot);

  // Past `parts`, the batch's excess and passes must be 0.
  void count(const Batch& batch, size_t parts);

  [[nodiscard]] Simulation result(bool hasHistograms) const;

 private:
  // The first and last bins of the ellipticity, and the last of the tilt, take what lies outside the range.
  static constexpr uint32_t kRows = kEllipticityBins + 2;
  static constexpr uint32_t kColumns = kTiltBins + 1;

  double centre_;
  double from_;
  double to_;
  uint64_t parts_ = 0;
  double excess_ = 0;
  double squares_ = 0;
  double passed_ = 0;
  std::array<uint32_t, kRows * kColumns> cells_{};  // One table for both histograms needs one increment a part.
};

}  // namespace phasing

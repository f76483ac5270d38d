// The weighted sums over a sample of parts, with their standard errors by the method of batch means.
#pragma once

#include <memory>
#include <vector>

#include "core/statistics/batch.h"
#include "core/statistics/batch_means.h"
#include "core/statistics/population.h"

namespace phasing {

class Survey {
 public:
  Survey(const Gauge& gauge, Scope scope) : gauge_(gauge), scope_(scope) {}

  void add(const Batch& batch, const lanes::Block& weights);

  // All but its shareBelow, and the error of its 95th percentile.
  [[nodiscard]] Population population() const;

  // Adds those, where the scope has percentiles.
  void addPercentiles(Population& population) const;

 private:
  // So that a draft's 512 parts fill every batch of the means.
  static constexpr size_t kVectorsInRun = 16;

  // A part below cutoff has no weight here.
  struct Samples {
    Samples() {}  // Clearing them would take a tenth of the time.

    lanes::Block excess;
    lanes::Block weights;
  };

  void addRun(const Batch& batch, const lanes::Block& weights, size_t first, Samples& kept);

  Gauge gauge_;
  Scope scope_;
  Population sums_{.leastShare = 1e-7};  // Of the ellipticity and the phase, `mean` has the sums and `sd` the squares.
  BatchMeans meanBatches_;
  BatchMeans failingBatches_;
  double kept_ = 0;
  lanes::Floats least_ = lanes::all(1);
  lanes::Floats most_ = lanes::all(-1);
  std::vector<std::unique_ptr<Samples>> samples_;
};

}  // namespace phasing

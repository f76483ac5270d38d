// The standard error of a weighted mean, by the method of batch means.
//
// The points so far are cut into kBatches runs, and the error is the spread of their means over √kBatches. Each run of
// a Sobol sequence is evenly spread by itself and the whole is more so, which leaves the estimate on the safe side.
#pragma once

#include <array>
#include <cmath>
#include <cstddef>

#include "core/math/constants.h"

namespace phasing {

class BatchMeans {
 public:
  static BatchMeans ofOne(double value) {
    BatchMeans means;
    means.add(value, 1);
    return means;
  }

  void add(double value, double weight) {
    if (count_ == kBatches * perBatch_) {
      for (size_t i = 0; i < kBatches; ++i) {
        batches_[i] = i < kBatches / 2 ? Sums{batches_[2 * i].values + batches_[2 * i + 1].values,
                                              batches_[2 * i].weights + batches_[2 * i + 1].weights}
                                       : Sums{};
      }
      perBatch_ *= 2;
    }
    Sums& batch = batches_[count_++ / perBatch_];
    batch.values += value * weight;
    batch.weights += weight;
  }

  [[nodiscard]] double mean() const {
    const Sums all = total();
    return all.values / all.weights;
  }

  // Best after 2ⁿ points, when the batches are equal. It is 0 for fewer than kBatches.
  [[nodiscard]] double standardError() const {
    if (count_ < kBatches) return 0;
    const double centre = mean();
    double squares = 0;
    for (const Sums& batch : batches_) squares += square(batch.values - centre * batch.weights);
    return std::sqrt(squares * kBatches / (kBatches - 1)) / total().weights;
  }

 private:
  static constexpr size_t kBatches = 8;

  struct Sums {
    double values = 0;
    double weights = 0;
  };

  [[nodiscard]] Sums total() const {
    Sums all;
    for (const Sums& batch : batches_) all = {all.values + batch.values, all.weights + batch.weights};
    return all;
  }

  std::array<Sums, kBatches> batches_{};
  size_t perBatch_ = 1;
  size_t count_ = 0;
};

}  // namespace phasing

// The one map from normal scores to errors, with every distribution, offset and correlation.
//
// Independent standard normal scores z become correlated ones, L·z, where L·Lᵀ is the matrix of correlations. Each of
// those becomes the error that has the same rank in its own distribution.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/design/design.h"

namespace phasing {

// Of one error, in units of its Δ and from the stated size.
struct ErrorLaw {
  Distribution distribution;
  double coverage;
  double skew = 0;

  [[nodiscard]] bool isBounded() const { return distribution != Distribution::normal; }
  [[nodiscard]] double sigma() const;
  [[nodiscard]] double kurtosis() const;
  [[nodiscard]] double density(double error) const;

  // The error that this share of all errors lies below, for 0 < share < 1.
  [[nodiscard]] double quantile(double share) const;
  [[nodiscard]] double atScore(double score) const;
};

// The usual one where the design has none there.
Zone zoneAt(const Design& design, ErrorPlace place);
ErrorLaw errorLawAt(const Design& design, ErrorPlace place);

// L, which is lower triangular, by Cholesky's method. Where an error follows from earlier ones its column is 0.
class Loadings {
 public:
  // One place for each error, so a list's stands as often as it has members. Nothing where no errors can have these
  // correlations, or where two of them give one pair different values.
  static std::optional<Loadings> of(std::span<const Correlation> correlations, std::span<const ErrorPlace> errors);

  [[nodiscard]] bool isIdentity() const { return involved_.empty(); }

  // In place.
  void correlate(std::span<double> scores) const;

 private:
  std::vector<size_t> involved_;  // The errors that some correlation names.
  std::vector<double> rows_;      // Among those.
};

}  // namespace phasing

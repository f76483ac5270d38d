// The rows of irises that a layout is chosen from, each as a point of a box.
//
// A point holds the logarithms of the side in mm, then of the heights and of the gaps over the side, from an end to the
// middle. A long row has fewer numbers than irises: they stand at knots that crowd toward the end, where the match is
// made, and the rest lie on straight lines between them. So the search costs little more for 24 irises than for ten.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "core/synthesis/iris_layout.h"

namespace phasing {

std::optional<Problem> checkRequest(const IrisRequest& request);

class IrisFamily {
 public:
  // For a request that has passed its check.
  explicit IrisFamily(const IrisRequest& request);

  [[nodiscard]] std::vector<double> least() const;
  [[nodiscard]] std::vector<double> most() const;

  // Evenly spaced irises that rise toward the middle, with the side in mm and the others as shares of it. It is moved
  // into the box.
  [[nodiscard]] std::vector<double> tapered(double side, double height, double pitch) const;

  [[nodiscard]] fields::IrisGuide guide(const std::vector<double>& point) const;

 private:
  [[nodiscard]] std::vector<double> uniform(double side, double height, double gap) const;

  IrisRequest request_;
  size_t count_;
  size_t heightKnots_;
  size_t gapKnots_;
};

}  // namespace phasing

// The first-order phase spread, in degrees, as the dimensions of a single section vary and its length keeps 90°.
// Both are for the matched, lossless section, and are empty for a design with nothing to vary.
#pragma once

#include <vector>

#include "core/base/task.h"
#include "core/base/text.h"
#include "core/design/design.h"
#include "core/math/line_integration.h"

namespace phasing {

// Equation (14), term by term, against the varied dimension.
struct SpreadTerms {
  struct Term {
    Text name;
    std::vector<double> spreads;
  };

  std::vector<double> varied;  // Rising.
  std::vector<double> total;
  std::vector<Term> terms;  // One for each tolerance that moves the phase.
  std::vector<bool> hasHigherMode;
};

Task<SpreadTerms> spreadTermsOf(Design design);

// x is the variation's partner and y its varied dimension.
struct SpreadMap {
  Point least{};
  Point most{};
  size_t columns = 0;
  size_t rows = 0;
  std::vector<double> spreads;  // At the cells' centres, row by row from the least y. NaN where there is no design.

  // Lines that stay within the map. A NaN point breaks one.
  std::vector<Point> cutoffBorder;
  std::vector<Point> higherModeBorder;
  std::vector<Point> paperCurve;
};

Task<SpreadMap> spreadMapOf(Design design, Effort effort);

}  // namespace phasing

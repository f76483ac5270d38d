// A measured stage on its own, across a band: to lay over the curves of a design that it should agree with.
#pragma once

#include <vector>

#include "core/statistics/analysis.h"

namespace phasing {

struct MeasuredPoint {
  double frequency;
  Nominal nominal;
};

// At even steps through as much of the band as its data cover.
std::vector<MeasuredPoint> measuredAcross(const Stage& measured, double inputAngle, Band band);

}  // namespace phasing

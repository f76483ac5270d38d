#pragma once

namespace phasing {

// Whether both the exact statistics and the Monte Carlo, which runs on SIMD lanes, give the known mean of the paper's
// example. Some browsers have compiled SIMD wrongly.
bool givesKnownAnswer();

}  // namespace phasing

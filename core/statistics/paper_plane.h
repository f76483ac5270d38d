// A rectangular guide in the plane of the paper's α and β (paper.h), and where it carries only H10 and H01.
//
// The sides are a = αλ/2 and b = βλ/2, with a the wide one. H11 and E11 propagate where 1/α² + 1/β² < 1, which is above
// singleModeBeta. That border meets the square guide, β = α, at α = √2. H20 propagates beyond α = 2, whatever β is.
#pragma once

#include <algorithm>
#include <numbers>

#include "core/sections/types.h"
#include "core/statistics/paper.h"

namespace phasing {

// The ends of the border. At the first the guide is square, and no length gives it a lag.
inline constexpr double kSquareBorderAlpha = std::numbers::sqrt2;
inline constexpr double kSecondModeAlpha = 2;

// Other shapes have other higher modes, and both of their dimensions move α.
inline bool isRectangle(const Design& design) { return design.stages.front().type == &rectangularType(); }

// The paper takes side a for the wide one.
inline Normalized wideSideFirst(const Normalized& own) {
  return {std::max(own.alpha, own.beta), std::min(own.alpha, own.beta), own.zeta};
}

// ζ for 90° on the border. A longer quarter-wave section is nearer to square, and carries H11.
inline double singleModeZeta(double alpha) { return quarterWaveZeta(alpha, singleModeBeta(alpha)); }

inline double sideWithCutoff(double cutoffWavelength) { return cutoffWavelength / 2; }

}  // namespace phasing

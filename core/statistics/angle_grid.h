// Sums over the wave (cos χ, sin χ cos ψ, sin χ sin ψ), for independent χ and ψ, on a grid of their values.
//
// χ is twice the angle whose tangent is the ratio of the amplitudes, and ψ is the phase. Each has a composite
// Gauss–Legendre rule in its normal score, out to ±6, and the grid is their product. At circular polarization the
// ellipticity is the tip of a cone, so the panels are graded toward it. An angle that does not vary has one node.
//
// The tests hold the mean ellipticity to 1e-4 of 1 − mean, against Hoyt's closed form.
#pragma once

#include <array>
#include <vector>

#include "core/math/law.h"
#include "core/statistics/population.h"

namespace phasing {

struct AngleNode {
  double angle;
  double sin;
  double cos;
  double weight;
};

// How blunt one angle makes the cone, as the other crosses it.
double tipWidthFrom(const Law& law);

// With an undefined `tipWidth`, the nodes suit a smooth function of the angle.
std::vector<AngleNode> nodesOf(const Law& law, double tipWidth, Effort effort);

// One value of χ against every value of ψ.
void addRow(EllipseSums& total, AngleNode row, const std::vector<AngleNode>& columns);

// For a stage that is turned by `frame`. One angle takes `count` equally likely values. For each, the other's law gives
// the share between the places where the tilt crosses the edges of the bins.
std::array<double, kTiltBins> tiltsOf(const Law& amplitude, const Law& phase, double frame, size_t count);

}  // namespace phasing

// What the field solvers share: the check of their own convergence, and the words for their ranges.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>

#include "core/fields/aperture.h"
#include "core/fields/solution.h"

namespace phasing::fields {

// In mm. Far beyond any guide, and they keep every square and quotient finite.
inline constexpr double kShortestWave = 1e-6;
inline constexpr double kLongestWave = 1e6;

// Between two passes, in radians or as a share of the wave. Infinite if either is undefined.
double difference(const Scattering& rough, const Scattering& fine);

// The last two passes differ by `change`, which is more than `limit`.
Problem unsettled(double change, double limit);

// The wave that gets through is too weak to have a phase.
Problem blocked();

// One polarization, with the lag of its s21 behind the input, not wrapped.
struct Passage {
  TwoPort port;
  double lag;
};

// Solves at one resolution, for E along y or along x.
using Pass = std::function<Task<Passage>(Resolution resolution, bool alongY)>;

// The first resolution if coarse. If checked, the finer of the first two in a row that agree. `ladder` must outlive
// the task.
Solve refine(Pass pass, std::span<const Resolution> ladder, Fidelity fidelity);

// A problem unless least ≤ value ≤ most, all in mm. `reason` says where the limits come from.
std::optional<Problem> checkSize(const std::string& field, double value, double least, double most, Phrase reason);

// For a side of a guide that has to carry the wave.
std::optional<Problem> checkSide(const std::string& field, double side, double wavelength);

std::optional<Problem> checkWalls(const Conditions& conditions);

}  // namespace phasing::fields

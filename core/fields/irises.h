// The scattering of a row of irises in an a × b guide.
//
// An iris is a pair of plates on the walls normal to y, the full width a, each standing out by its height. The wave
// with E along y sees a capacitance, and the other an inductance. The reference planes are the outer faces of the first
// and last iris.
//
// Galerkin's method on both faces of every iris, with the edges' singularity in the basis (aperture.h, iris_chain.h).
// The irises interact through their higher modes too. A height of zero gives the plain guide exactly. Power that
// leaves in higher modes of the guide is lost. The walls and the irises' rims have loss, and their faces have none.
// The lag is continuous in every size, except across a zero of s21.
//
// A checked lag is right to 0.05°. docs/full-wave-solvers.md has the measured errors.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "core/fields/solution.h"

namespace phasing::fields {

inline constexpr size_t kMostIrises = 24;

// As shares of b. A higher iris passes next to nothing. Thinner or closer ones would need more modes than are summed.
inline constexpr double kHighestIris = 0.4;
inline constexpr double kThinnestIris = 1e-4;
inline constexpr double kLeastIrisGap = 0.01;

struct IrisGuide {
  double a;
  double b;
  std::vector<double> heights;
  std::vector<double> thicknesses;  // One for each height.
  std::vector<double> gaps;         // The clear distances: one fewer.
};

// Each side is more than half a wavelength and at most two. A thickness is at most b, and a gap at most 1000·b. The
// field at fault is a side, a list, or a member such as "heights.2".
std::optional<Problem> checkRange(const IrisGuide& guide, double wavelength);

std::optional<Problem> checkIrisCount(const char* field, double count);

Solve solveIrises(IrisGuide guide, Conditions conditions, Fidelity fidelity);

}  // namespace phasing::fields

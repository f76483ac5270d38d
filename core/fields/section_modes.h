// The modes of a uniform guide of any cross-section, by inverse iteration on its finite elements (section_grid.h).
//
// With E = (e, jβφ)·exp(−jβz), a mode makes this form stationary, where k is the wavenumber in free space:
//
//   ∫ |curl e|² + β²|e + ∇φ|² − k²ε(|e|² + β²φ²) dA
//
// The fundamental mode of a polarization is the slowest one with its symmetry, so it is never confused with the other
// polarization's, even in a round or square guide. With a trial value in place of β², the form has one negative
// eigenvalue for each node and one more for each slower mode. That count proves that a shift lies above every mode, and
// the nearest to such a shift is the slowest, however many a thick card guides.
//
// At cutoff the modes part into H and E modes, and each is a scalar problem.
#pragma once

#include <vector>

#include "core/fields/section_grid.h"

namespace phasing::fields {

struct SectionMode {
  double betaSquared = kUndefined;  // Negative below cutoff, and undefined where the iteration does not settle.
  double perPermittivity = 0;       // Its derivative by the insert's ε.
  std::vector<double> field{};      // Scaled so that ∫ e·(e + ∇φ) dA, its power, is 1.
};

struct SectionWave {
  double wavenumber;
  double permittivity;  // Of the insert.
  bool alongY;
};

// A grid for a scalar field will do where there is no dielectric. A close `guess` of β² from above saves time.
SectionMode fundamentalMode(const SectionGrid& grid, SectionWave wave, double guess = kInfinity);

// α in nepers a millimetre, for walls whose surface resistance is the impedance of free space.
double wallLossOf(const SectionGrid& grid, const SectionMode& mode, double wavenumber);

struct FieldSample {
  ShapedMap::Point at;
  ShapedMap::Point e;
};

// All over the quarter section, a few dozen in each cell.
std::vector<FieldSample> samplesOf(const SectionGrid& grid, const SectionMode& mode);

// Modes at cutoff, by the symmetry of Hz or Ez.
struct CutoffFamily {
  bool isElectric;  // E modes, and not H modes.
  bool isOddInX;
  bool isOddInY;
};

// The wavenumber of the family's first mode, or its second, on a grid for a scalar field. A uniform Hz counts as one.
double cutoffOf(const SectionGrid& grid, CutoffFamily family, bool isSecond = false);

}  // namespace phasing::fields

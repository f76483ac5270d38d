// A response surface: how a solved stage scatters near its nominal sizes and one wavelength, cheaply.
//
// The nominal part is solved to full accuracy. What errors change is the difference between two coarse solutions, whose
// own errors nearly cancel, or between two checked ones where they do not. That change is a polynomial in the
// variables, each scaled by its reach, with these outputs:
//
//   ln(S21y/S21x), ln S21x, S11x, S22x, S11y, S22y    each as a real and an imaginary part
//
// A surface with no polynomial solves every part, and is as slow as that sounds.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "core/math/sparse_interpolant.h"
#include "core/response/specimen.h"

namespace phasing {

using Change = SparseInterpolant::Outputs;

Change changeBetween(const Scattering& from, const Scattering& to);

// The scattering of a part that has no wave.
Scattering noWave();

Retardance retardanceIn(const Scattering& scattering);

// The shorter cutoff wavelength less the wavelength.
double marginToCutoff(const SectionType& type, const Numbers& numbers, double wavelength);

bool isClearOfCutoff(const Specimen& centre, const std::vector<double>& reaches);

struct Surface {
  Specimen centre;
  Scattering nominal;
  Scattering origin;            // The nominal part at `fidelity`.
  std::vector<double> reaches;  // For each variable, the standard deviation that the surface was made for.
  std::optional<SparseInterpolant> polynomial;
  fields::Fidelity fidelity = fields::Fidelity::coarse;  // Of the solutions whose differences are taken.
  bool isClearOfCutoff = false;                          // Then every part on the surface is above it.

  // Nothing for a part that lies outside the surface.
  [[nodiscard]] std::optional<Retardance> retardanceAt(const Variables& part) const;
  [[nodiscard]] std::optional<Scattering> scatteringAt(const Variables& part) const;
};

struct StageSurfaces {
  std::vector<std::shared_ptr<const Surface>> byWavelength;

  [[nodiscard]] const Surface& nearest(double wavelength) const;
};

}  // namespace phasing

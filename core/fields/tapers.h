// The full-wave scattering of an a × b guide that is joined to a centred square feed at each end by a linear taper.
//
// The method is Galerkin's, with high-order edge elements in the taper (taper_element.h, taper_axis.h) and the exact
// modes of the uniform guides on either side of it (taper_ports.h), on a quarter of the section and half of the length
// (taper_wave.h). The wave with E along x is that with E along y in the guide with a and b swapped.
//
// Each side may be larger than the feed, smaller or the same. With no length the two tapers meet, and with no taper the
// ends are square. Power that the feed's higher modes carry off is lost. Wall loss is the surface impedance (1 + j)Rs
// to first order, on the fundamental mode along the guide: none is counted on the face of a steep taper.
//
// A checked lag is right to 0.3°. It was within 0.01° of an independent model for tapers of 0.15 to 3 wavelengths, and
// within 0.15° for square ends, where the worst is a knife edge. A coarse lag is usually within 0.05°, but up to a few
// degrees out at a knife edge or in a guide with several modes. Its mesh changes smoothly with every size.
//
// Each wave's phase is taken on the turn nearest to that of the same part with no reflections. So the lag is continuous
// unless the part carries a higher mode that it can launch (H12, E12, H30 or a twin). Such a mode can resonate and
// stop a wave: there the phase itself jumps, and a checked solve does not settle.
#pragma once

#include <memory>
#include <optional>

#include "core/fields/solution.h"

namespace phasing::fields {

struct TaperedGuide {
  double feed;    // The side of the square guide at both ends.
  double a;       // Along x.
  double b;       // Along y.
  double length;  // Of the uniform part alone.
  double taper;   // The length of each transition.
};

// Every side from just above cutoff to 2 wavelengths, a length up to 10000, and a taper up to 30.
std::optional<Problem> checkRange(const TaperedGuide& guide, double wavelength);

Solve solveTapers(TaperedGuide guide, Conditions conditions, Fidelity fidelity);

// The same tapers with any length between them. Each answer is that of solveTapers, but the tapers, which are most of
// the work, are solved only once. Copies and tasks share what has been solved, and may outlive the original.
class TaperPair {
 public:
  // The guide's own length is not used.
  TaperPair(TaperedGuide guide, Conditions conditions, Fidelity fidelity);

  [[nodiscard]] Solve withLength(double length) const;

 private:
  struct State;

  static Solve solve(std::shared_ptr<State> state, double length);

  std::shared_ptr<State> state_;
};

}  // namespace phasing::fields

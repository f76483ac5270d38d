// A uniform guide on one face of a taper, as a sum over its modes (a Dirichlet-to-Neumann map).
//
// A mode with the propagation constant γ and the voltage V = ∫ E·e dS adds y·V² to the taper's quadratic form, where y
// is jωμ times its admittance: γ for TE and −k²/γ for TM, in an endless guide. A guide that ends after the distance d
// multiplies that by tanh γd at a magnetic wall, or by coth γd at an electric one.
//
// So that the large matrices stay real, a mode with a complex y is left out of the sum and becomes a *terminal*: a row
// that borders the matrix and holds its V. The caller loads the terminals once all else is eliminated.
#pragma once

#include <vector>

#include "core/fields/taper_element.h"
#include "core/network/two_port.h"

namespace phasing::fields {

enum class Mirror { magnetic, electric };

// tanh or coth of γd.
Complex mirrorFactor(Mirror mirror, Complex exponent);

class TaperPort {
 public:
  // `share` is 0 for the feed and 1 for the uniform part. The sum takes `count` modes each way.
  TaperPort(const TaperSection& section, double wavenumber, double share, size_t count);

  // The y of each propagating mode in an endless guide, the fundamental first.
  [[nodiscard]] std::vector<Complex> propagating() const;

  // The face, bordered by a terminal for each propagating mode.
  [[nodiscard]] SymmetricMatrix endless() const;

  // The face, bordered by a terminal for the fundamental mode.
  [[nodiscard]] SymmetricMatrix ended(Mirror mirror, double distance) const;

 private:
  struct Mode {
    size_t m;
    size_t n;
    bool isTm;
  };

  [[nodiscard]] double gammaSquared(size_t m, size_t n) const;
  [[nodiscard]] SymmetricMatrix sum(const Table& te, const Table& tm, size_t terminals) const;

  double wavenumber_;
  size_t nodesX_;
  size_t nodesY_;
  size_t edgesY_;
  AxisModes x_;
  AxisModes y_;
  std::vector<Mode> propagating_;
};

}  // namespace phasing::fields

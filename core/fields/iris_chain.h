// Galerkin's equations for a row of irises, for one polarization.
//
// An iris spans the full width, so the field keeps its shape along x, and is unknown along y alone (aperture.h). With
// g from mode_line.h, a mode with the wavenumber ky adds to the equations its projections times
//
//   E along y: g·((π/a)² − k²)        E along x: g·(1 − k²/ky²)
//
// Each face of an iris is coupled only to the faces before and after it, so the equations are block tridiagonal. They
// are eliminated face by face (the block Thomas algorithm), which is stable however fast the modes decay.
#pragma once

#include <vector>

#include "core/fields/aperture.h"
#include "core/fields/complex_matrix.h"
#include "core/fields/refinement.h"

namespace phasing::fields {

constexpr Parity irisParity(bool alongY) { return alongY ? Parity::even : Parity::odd; }

class IrisChain {
 public:
  // `own` is the spectrum of an opening of 1 in a side of 1. It and those of the irises must outlive the chain.
  IrisChain(double a, double b, bool alongY, const Spectrum& own, const Conditions& conditions);

  // `spectrum` is that of the opening in the side b. The gap is the one after the iris: infinite for the last, which
  // has no `next`.
  void add(const Spectrum& spectrum, double opening, double thickness, double gap, const Spectrum* next);

  [[nodiscard]] Passage finish() const;

 private:
  // A length of guide between two faces, or a feed.
  struct Link {
    ComplexMatrix start;
    ComplexMatrix mutual;  // A row for each function at the start.
    ComplexMatrix end;
  };

  struct Face {
    ComplexMatrix solved;  // [A | A⁻¹·mutual | A⁻¹·source], with all that is before the face folded into A.
    const Spectrum* spectrum;
    double heightAfter;
    double lengthAfter;
  };

  [[nodiscard]] Link link(const Spectrum& start, const Spectrum* end, double scale, double height, double length) const;
  void addFace(const Spectrum& spectrum, Link after, double height, double length);
  [[nodiscard]] double port(const Spectrum& spectrum, size_t function) const;

  double a_;
  double b_;
  bool alongY_;
  const Spectrum* own_;
  Conditions conditions_;
  Complex feedGamma_;
  Link before_;
  std::vector<Face> faces_;
};

}  // namespace phasing::fields

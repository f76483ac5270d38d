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
#include "core/fields/irises.h"
#include "core/fields/refinement.h"

namespace phasing::fields {

// The spectra of a row's openings, which serve every wavelength, thickness and gap.
class IrisOpenings {
 public:
  IrisOpenings(bool alongY, const Resolution& resolution);

  // The next iris, by its opening over the side b.
  void add(double share);

  [[nodiscard]] size_t size() const { return kinds_.size(); }

 private:
  friend class IrisChain;

  [[nodiscard]] const Spectrum& outside(size_t iris) const { return spectra_[kinds_[iris]]; }
  [[nodiscard]] const Spectrum& inside() const { return spectra_[0]; }

  bool alongY_;
  Resolution resolution_;
  std::vector<double> shares_;     // Each different one, beginning with 1.
  std::vector<Spectrum> spectra_;  // Of each share, in a side of 1.
  std::vector<size_t> kinds_;      // Each iris's place in those two.
};

class IrisChain {
 public:
  // The guide and all its openings must outlive the chain.
  IrisChain(const IrisGuide& guide, const IrisOpenings& openings, const Conditions& conditions);

  // Takes in one more iris. False once all are in.
  bool advance();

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

  [[nodiscard]] Link link(const Spectrum& start, const Spectrum* end, double height, double length, bool isIris) const;
  void addFace(const Spectrum& spectrum, Link after, double height, double length);
  [[nodiscard]] double port(const Spectrum& spectrum, size_t function) const;

  const IrisGuide& guide_;
  const IrisOpenings& openings_;
  bool alongY_;
  Conditions conditions_;
  Complex feedGamma_;
  Link before_;
  std::vector<Face> faces_;
};

}  // namespace phasing::fields

// The field in a centred opening, along one axis: its basis, and how much of each function goes into each mode.
//
// Across an opening |u| < 1, the field normal to a right-angled edge grows as (1 − u²)^(−1/3) (Meixner). The basis is
// that weight times Gegenbauer's polynomials, whose Fourier transforms are J(n + 1/6, κ)/κ^(1/6), with κ half the
// opening times the wavenumber. Two more functions serve the limits where that exponent is wrong:
//
//   the fundamental mode's own shape    exact where the step vanishes, so no case is special as it does
//   the weight (1 − u²)^(−1/2)          a knife edge, which a thin plate resembles
//
// The field parallel to the edge is expanded in the integrals of the same functions, so that the basis holds every
// gradient. Its transforms are these divided by the wavenumber. Only the first even function has a mean, so only it
// has no such integral.
//
// A sum over modes converges as slowly as M^(−4/3), so the modes after the first M are not dropped. Their sum is an
// integral, and each node of a Gauss rule for it becomes two stand-in modes, one for each phase of the transforms'
// oscillation. Their weights follow the mean of that oscillation over the modes, which goes smoothly from 0 for a
// large step to 1 for none. A sum over the stand-ins is right for products within one opening, not between two.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace phasing::fields {

struct Resolution {
  size_t functions;  // At least 3.
  size_t modes;      // Enough that π·modes·opening/side exceeds both 10 and twice the functions.
  size_t tailNodes;
};

// Of the field normal to the edges. It is even along E, and odd across it.
enum class Parity { even, odd };

class Spectrum {
 public:
  // With 0 < opening ≤ side.
  Spectrum(double opening, double side, Parity parity, const Resolution& resolution);

  [[nodiscard]] size_t functions() const { return functions_; }
  [[nodiscard]] size_t trueModes() const { return trueModes_; }
  [[nodiscard]] size_t size() const { return wavenumbers_.size(); }  // The stand-ins come last.
  [[nodiscard]] double wavenumber(size_t mode) const { return wavenumbers_[mode]; }

  // Of each function on the normalised mode, up to a factor that depends on the opening alone.
  [[nodiscard]] std::span<const double> projections(size_t mode) const {
    return {&projections_[mode * functions_], functions_};
  }

 private:
  void add(double wavenumber, double weight, std::span<const double> transforms);

  size_t functions_;
  size_t trueModes_;
  std::vector<double> wavenumbers_;
  std::vector<double> projections_;
};

}  // namespace phasing::fields

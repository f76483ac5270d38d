// One wave, that with E along y, through one taper at one resolution.
//
// The taper's elements are eliminated in turn from the feed onward (a frontal solution), so the work grows only as its
// length. What is left is a small matrix on the face of the uniform part, from which any length of that part follows.
// The whole is its own mirror image, so its S-parameters are the half sum and the half difference of the reflections
// with a magnetic and with an electric wall in the middle.
#pragma once

#include <vector>

#include "core/base/task.h"
#include "core/fields/solution.h"
#include "core/fields/taper_ports.h"

namespace phasing::fields {

struct TaperResolution {
  size_t innerX;  // The degrees of taper_axis.h. This one is even,
  size_t innerY;  // and this one odd.
  size_t outer;
  size_t axial;              // The degree along z.
  double elementPhase;       // k times the usual length of an element.
  size_t modes;              // Each way, in a uniform guide.
  double leastElements = 2;  // One for the corner at each end.
};

class TaperWave {
 public:
  struct Sizes {
    double feed;
    double width;   // Across E.
    double height;  // Along E.
    double taper;
  };

  struct Response {
    TwoPort twoPort;
    double delay;  // −arg S21, on the turn nearest to the phase of the same part with no reflections.
  };

  static Task<TaperWave> solve(Sizes sizes, Conditions conditions, TaperResolution resolution);

  // The wave must outlive the task.
  [[nodiscard]] Task<Response> at(double length) const;

 private:
  TaperWave(Sizes sizes, Conditions conditions, TaperPort middle);

  [[nodiscard]] Complex reflection(Mirror mirror, double distance) const;

  double wavelength_;
  Complex gamma_;          // Of the fundamental mode in the uniform part.
  double taperPhase_ = 0;  // ∫ β dz and ∫ α dz along one taper.
  double taperLoss_ = 0;
  TaperPort middle_;
  std::vector<Complex> feedLoads_;
  SymmetricMatrix front_;  // The face of the uniform part, bordered by the feed's terminals.
};

}  // namespace phasing::fields

// The exact statistics of a design, through its full geometry. Angles are in degrees and axial ratios in dB.
// What is undefined is NaN.
#pragma once

#include <optional>
#include <vector>

#include "core/base/task.h"
#include "core/base/text.h"
#include "core/design/design.h"
#include "core/math/line_integration.h"
#include "core/network/four_port.h"

namespace phasing {

// Equal bins.
struct Histogram {
  double from = 0;
  double to = 0;
  std::vector<double> shares;  // Of all parts. Empty where the quantity does not vary.
};

struct Nominal {
  Stokes wave;
  double phase = 0;  // Not wrapped. For two stages or more, how far Ey lags Ex at the output, in the feed's frame.
  double ellipticity = 0;
  double axialRatio = 0;
  double crossPolar = 0;
  double tilt = 0;
  Hand hand = Hand::linear;
  Match match{};
};

struct Spread {
  double mean = 0;
  double sd = 0;
};

struct Percentiles {
  double p50 = 0;
  double p95 = 0;
  double p99 = 0;
};

enum class Pattern { single, crossed, uniform };

struct Orientation {
  double resultant2 = 0;
  double resultant4 = 0;
  double meanTilt = 0;     // Undefined unless one axis is preferred.
  double crossedAxis = 0;  // One of the two axes of a crossed pattern, in (−45°, 45°].
  Pattern pattern = Pattern::uniform;
};

// The paper's estimate.
struct Classical {
  double meanEllipticity = 0;
  double meanTilt = 0;
  bool isNearCircular = false;  // Whether (10) was used, and not (8) and (9).
};

struct Warning {
  const char* code;  // Such as "below-cutoff", "higher-mode" or "wrong-hand".
  Text message;
  bool isExcited = false;  // For a higher mode: whether the part launches it. One that it does not is harmless.
};

// Standard errors, on the safe side, of a result that comes from a sample of parts. They are 0 for any other.
struct SamplingError {
  double meanEllipticity = 0;
  double yield = 0;
  double p95 = 0;  // Of the axial ratio.
};

struct Analysis {
  Nominal nominal;
  Spread ellipticity;
  Percentiles axialRatio;
  double yield = 0;
  double rejects = 0;
  bool rejectsIsBound = false;  // Then the true share is smaller, and too small to resolve.
  Spread phase;
  Orientation orientation;
  Classical classical;
  std::vector<Warning> warnings;
  Histogram ellipticityDensity;
  Histogram tiltDensity;  // From −90° to 90°.
  SamplingError samplingError{};

  // Why a field solution failed. No figure means anything then.
  std::optional<Problem> problem{};

  // With Scope::everything: the design with its true lengths, on which every other call is quick.
  Design design{};

  WaveModel model = WaveModel::matched;  // Full-wave where any stage is.
};

// The mismatches are left out.
Nominal nominalOf(const Design& design);

// How much of an analysis to work out. Each scope includes those before it.
enum class Scope {
  yield,        // With the nominal figures and the rejects.
  moments,      // The ellipticity, the phase and the orientation.
  percentiles,  // With the paper's estimate and the warnings.
  everything,
};

Task<Analysis> analyze(Design design, Effort effort, Scope scope = Scope::everything);

}  // namespace phasing

// Other sizes of a design's first stage.
#pragma once

#include <optional>

#include "core/design/design.h"

namespace phasing {

// The variation of a single section, where it has one.
std::optional<Variation> variationOf(const Design& design);

// The section's numbers with the two of the variation replaced.
Numbers valuesWith(const Design& design, const Variation& variation, Point partnerAndVaried);

// The design with these numbers and the length for its lag, unless that is not a valid design. The length may be
// pending.
std::optional<Design> quarterWaveWith(const Design& design, const Numbers& values);

// Positive where a higher mode propagates anywhere in the part, at the design's wavelength or in its band.
double higherModeExcess(const Design& design, const Numbers& values);

}  // namespace phasing

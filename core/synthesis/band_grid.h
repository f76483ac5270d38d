// How closely a band must be sampled. A thick plate turns its phase many times where a thin one hardly moves.
#pragma once

#include <vector>

#include "core/base/task.h"
#include "core/design/design.h"

namespace phasing {

// Grids with a multiple of these steps share their field solutions. The cap bounds the time that those take.
inline constexpr size_t kUsualSteps = 24;
inline constexpr size_t kMostSolvedFrequencies = 4 * kUsualSteps + 1;

// Whether the nominal part is above cutoff. At most it takes one coarse solution of a cross-section.
bool propagatesAt(const Design& design, double frequency);

// The band is cut into `steps`, and a row may lie beyond either end. Equal fractions give the very same frequency, so
// that grids of different steps share their field solutions.
double frequencyOfRow(Band band, int step, int steps);

// How far the stages' phases move across the band, all added by size, in radians. Where echoes
// run to and fro, the phase of their round trip counts too. What is below cutoff is left out.
Task<double> phaseTravel(Design design, Band band);

// At least `least` frequencies, the two ends first, with so little phase between neighbours that no peak of the axial
// ratio hides there. Where that would take too many, they are scattered so as not to keep in step with the phase.
Task<std::vector<double>> frequenciesAcross(Design design, Band band, size_t least);

}  // namespace phasing

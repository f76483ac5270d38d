// A part that is known by its data against frequency. Between their points, magnitudes and unwrapped phases are linear.
//
// Its two numbers add to the data's phase and amplitude, so that tolerances can stand on them.
#pragma once

#include <memory>

#include "core/network/traces.h"
#include "core/sections/section.h"

namespace phasing {

// The quantities are the lag of y behind x in radians, and the gain of y over x in dB.
std::unique_ptr<SectionType> measuredByTable(Traces table);

// The quantities are the S-parameters of the ports x in, y in, x out and y out, row by row, each as its magnitude and
// its unwrapped phase in radians. The lag is taken within half a turn of 0 at the middle point.
std::unique_ptr<SectionType> measuredByNetwork(Traces network);

}  // namespace phasing

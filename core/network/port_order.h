// From the ports of a file to ours: x in, y in, x out and y out.
#pragma once

#include <array>

#include "core/network/traces.h"

namespace phasing {

// The file's number of each of ours, from 0.
using PortOrder = std::array<size_t, 4>;

// Of a four-port's real and imaginary parts: the first usual order that passes nearly as much power as any, with some
// of it in the polarization that it came in. The wave is taken to enter at the file's port 1, along x.
PortOrder likeliestPorts(const Traces& fourPort);

// From real and imaginary parts to magnitudes and unwrapped phases, which `sign` may turn over.
Traces inPolarForm(Traces network, double sign);

// These take and give polar forms.
Traces inOurOrder(Traces fourPort, PortOrder order);

// At the frequencies of either that lie within the range of both. There may be none.
Traces sideBySide(const Traces& twoPortX, const Traces& twoPortY);

// Where the way back is all zeros, as some analysers write it, sets it by reciprocity. True if it did.
bool fillReverse(Traces& fourPort);

}  // namespace phasing

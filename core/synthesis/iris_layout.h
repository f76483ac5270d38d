// A square guide with a symmetric row of irises that holds a lag across a band, and is matched for both polarizations.
//
// The side, heights and gaps are optimised on the full-wave solution (least_pth.h), from several starts of which the
// worse are dropped round by round. The aim is the least of the worst axial ratio and the worst reflection, with
// 0.25 dB counting as much as a return loss of 35 dB. Where both are met, a better match is taken if cheap. The side
// stays clear of cutoff, and of H12 and E12, the first modes that irises launch. Nothing is random.
//
// The result is the best found, and may miss those figures: few irises cannot cover a wide band.
#pragma once

#include <memory>

#include "core/base/result.h"
#include "core/base/task.h"
#include "core/fields/irises.h"

namespace phasing {

struct IrisRequest {
  double from;  // GHz
  double to;
  int count;
  double thickness;  // mm
  double lag;        // In radians: 1° to 360°.
};

// The figures are in dB, with perfect walls, from checked solves of this guide across the band. For a lag other than
// 90°, the axial ratio is that which the same errors of phase and amplitude would give at 90°. It is infinite
// where the lag is out by 90° or more.
struct IrisLayout {
  fields::IrisGuide guide;
  double worstAxialRatio;
  double worstReturnLoss;
};

// `progress`, unless null, rises from 0 to 1. A problem's field is the name of a member of the request, or empty.
Task<Result<IrisLayout>> layOutIrises(IrisRequest request, std::shared_ptr<double> progress);

}  // namespace phasing

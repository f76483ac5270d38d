// From a design's band to its irises.
#pragma once

#include <memory>

#include "core/base/result.h"
#include "core/base/task.h"
#include "core/design/document.h"

namespace phasing {

struct IrisDesign {
  Document document;       // The one that was given, with a new square side, heights and gaps.
  double worstAxialRatio;  // Of the nominal part across the band, in dB, between perfect walls.
  double worstReturnLoss;
};

// The section is of irises. It needs only a thickness, and the design a band: its sizes and its frequency may be
// missing. `progress` may be null, and runs from 0 to 1. A problem's field is the design's own, or "irises".
Task<Result<IrisDesign>> designIrises(Document document, size_t count, std::shared_ptr<double> progress = nullptr);

// As many as the document has, or else six.
size_t usualIrisCount(const Document& document);

}  // namespace phasing

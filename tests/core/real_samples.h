// Designs with ends, for the tests of the full-wave model.
#pragma once

#include <string>

#include "tests/core/design_samples.h"

namespace phasing::samples {

// The paper's section between 23.865 mm feeds, cut for 90°, and then `more`.
inline Design steppedDesign(const std::string& more = "") {
  return designFrom(
      "section.type=rectangular&section.a=28.8&section.b=18.93&section.length=23.73&section.feed=23.865"
      "&wavelength=32&model=full-wave" +
      more);
}

inline const std::string kFourIrises =
    "section.type=iris&section.a=21.3&section.b=21.3&section.thickness=1.5&frequency=11.7"
    "&section.heights.0=2.18&section.heights.1=3.21&section.heights.2=3.21&section.heights.3=2.18"
    "&section.gaps.0=6.56&section.gaps.1=6.59&section.gaps.2=6.56";

inline Design irisDesign(const std::string& more = "") { return designFrom(kFourIrises + more); }

inline const std::string kIrisErrors = "&tolerances.heights=0.03&tolerances.gaps=0.05&tolerances.thickness=0.03";

}  // namespace phasing::samples

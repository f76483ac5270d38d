// Designs for the tests of core/statistics and core/synthesis.
#pragma once

#include <cmath>

#include "core/statistics/analysis.h"
#include "tests/core/section_samples.h"

namespace phasing::samples {

inline Design designFrom(std::string_view link) {
  const Result<Design> design = designOf(documentFrom(link));
  if (design) return *design;
  ADD_FAILURE() << said(design.problem());
  return *designOf(paperWith({}));
}

// The paper's section with no tolerances, and then `more`.
inline Design paperDesign(const std::string& more = "") {
  return designFrom("section.type=rectangular&section.a=28.8&section.b=18.9314553&section.length=auto&wavelength=32" +
                    more);
}

inline const std::string kPapersSizeErrors =
    "&tolerances.a=0.08&tolerances.b=0.08&tolerances.length=0.5&tolerances.wavelength=0.0001";
inline const std::string kPapersErrors = kPapersSizeErrors + "&tolerances.inputAngle=10";

// A quarter-wave plate at 10 GHz, whose phase is in proportion to its length and to the frequency.
inline Design plateDesign(const std::string& more = "") {
  return designFrom("section.type=plate&section.birefringence=0.25&section.length=auto&frequency=10" + more);
}

inline Analysis exact(const Design& design, Scope scope = Scope::percentiles) {
  return analyze(design, Effort::full, scope).finish();
}

// P(|Z| > z).
inline double beyond(double z) { return std::erfc(z / std::numbers::sqrt2); }

// With the phase exact, r = tan(45° − |Δφ|). With the angle exact, r = tan(45° − |Δψ|/2). This Δφ is in degrees.
inline double angleErrorFor(double axialRatio) { return 45 - std::atan(std::pow(10, -axialRatio / 20)) / kDegree; }
inline double axialRatioAfter(double angleError) { return -20 * std::log10(std::tan((45 - angleError) * kDegree)); }

// Near the type's example, with its tolerances times about `scale` and some of them 0.
inline Stage randomStage(const SectionType& type, SplitMix& random, double scale, double degrees) {
  Stage stage{&type, near(type, random, 0.02)};
  for (size_t i = 0; i < type.parameters().size(); ++i) {
    const double factor = std::max(0.0, uniform(random, -0.5, 2));
    stage.tolerances[i] = stage.values[i] == 0 && isLength(type.parameters()[i].kind)
                              ? 0
                              : scale * factor * type.parameters()[i].exampleTolerance;
  }
  if (const auto length = type.indexOf("length")) {
    stage.values[*length] = *lengthFor(type, stage.values, kExampleWavelength, degrees);
  } else {
    stage.values = {degrees, uniform(random, -0.5, 0.5)};
  }
  return stage;
}

// Circular or not, of either hand, with tolerances from tiny to wide.
inline Design randomDesign(const SectionType& type, SplitMix& random, Distribution distribution) {
  const double scale = std::array{1e-4, 0.3, 1.0, 8.0}[random.next() % 4];
  const bool isCircular = random.next() % 3 != 0;
  Design design{.stages = {randomStage(type, random, scale, isCircular ? 90 : uniform(random, 40, 400))},
                .wavelength = kExampleWavelength,
                .inputAngle = isCircular ? std::copysign(45, uniform(random, -1, 1)) : uniform(random, -90, 90),
                .inputAngleTolerance = scale * uniform(random, 0, 4),
                .distribution = distribution};
  // Near the median, where the yield tells most.
  design.axialRatioLimit = std::min(30.0, analyze(design, Effort::draft).finish().axialRatio.p50);
  return design;
}

}  // namespace phasing::samples

// Results in words and digits, with only the digits that are right.
#pragma once

#include <string>

#include "core/base/text.h"
#include "core/statistics/analysis.h"
#include "core/statistics/parts.h"
#include "web/figures/figure.h"

namespace phasing {

// The units that the user chose to see.
struct Units {
  bool inches = false;

  [[nodiscard]] bool converts(Kind kind) const { return inches && (kind == Kind::length || kind == Kind::cutoff); }

  // From the kind's own unit.
  [[nodiscard]] double number(double value, Kind kind = Kind::length) const;
  [[nodiscard]] Text unit(Kind kind = Kind::length) const;
  [[nodiscard]] Text show(double value, Kind kind = Kind::length, int digits = 4) const;
  [[nodiscard]] Axis axis(Text name, Kind kind, double from, double to) const;
};

// With a space that does not break, or none before ° and %.
Text joinUnit(std::string number, const Text& unit);

std::string signedText(double value);

// As on a drawing: "± 0.1 mm" or "+0.2/0 mm". `offset` is that of the middle of the zone.
Text limitsText(double limit, double offset, Kind kind, const Units& units);
Text limitsText(const Design& design, const Tolerance& tolerance, Kind kind, const Units& units);

Text labelOf(Distribution distribution);

Text degrees(double angle, int digits = 3);

// These leave out any digit that is smaller than the error.
Text decibels(double ratio, double error = 0);

// Enough of them to show the loss, 1 − mean, to three digits.
int meanDecimals(double mean);
std::string meanText(double mean, double error = 0);
std::string yieldText(const Analysis& analysis);
Text rejectsText(const Analysis& analysis);

// Empty unless the result comes from a sample of parts.
Text samplingSentence(const Analysis& analysis);

Text modelName(const Design& design);

// What the model takes in and leaves out.
Text modelSentence(const Design& design);

Text whyTheyDiffer(const Design& design, const Analysis& analysis);

}  // namespace phasing

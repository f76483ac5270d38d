#include "core/fields/refinement.h"

#include <algorithm>
#include <cmath>

#include "core/base/format.h"

namespace phasing::fields {
namespace {

// Each pass has about 1.4 times the functions of the last, and the error falls at least as their square. So the finer
// of two passes is wrong by no more than they differ, and this leaves a margin on the 0.05° that is promised.
constexpr double kAgreement = 0.02 * kDegree;

// In wavelengths. A narrower guide is within rounding of cutoff. A wider one carries so many modes that the coarse
// pass could not follow the field.
constexpr double kNarrowestSide = 0.500001;
constexpr double kWidestSide = 2;

// In S/m. Every metal is far above it, and below it the loss is no longer a small perturbation.
constexpr double kLeastConductivity = 1000;

}  // namespace

double difference(const Scattering& rough, const Scattering& fine) {
  double most = 0;
  for (const double each :
       {std::abs(rough.lag - fine.lag), std::abs(rough.x.s21 / fine.x.s21 - 1.0),
        std::abs(rough.y.s21 / fine.y.s21 - 1.0), std::abs(rough.x.s11 - fine.x.s11),
        std::abs(rough.y.s11 - fine.y.s11), std::abs(rough.x.s22 - fine.x.s22), std::abs(rough.y.s22 - fine.y.s22)}) {
    most = std::isnan(each) ? kInfinity : std::max(most, each);
  }
  return most;
}

Problem unsettled(double change, double limit) {
  return {"",
          "The field solution does not settle: its last two passes differ by {0}°, and the limit is {1}°. "
          "The part may resonate here, or pass almost nothing. Change a size or the frequency."_t(
              significant(change / kDegree, 2), significant(limit / kDegree, 2))};
}

Problem blocked() {
  return {"", "Almost none of the wave gets through, so it has no phase. Shorten the part or use better walls."_t};
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): the task outlives the call.
Solve refine(Pass pass, std::span<const Resolution> ladder, Fidelity fidelity) {
  Scattering last;
  double change = kInfinity;
  for (size_t rung = 0; rung < ladder.size(); ++rung) {
    const Passage x = co_await pass(ladder[rung], false);
    const Passage y = co_await pass(ladder[rung], true);
    const Scattering now = {x.port, y.port, y.lag - x.lag};
    if (rung > 0) change = difference(last, now);
    if (fidelity == Fidelity::coarse ? std::isfinite(now.lag) : change <= kAgreement) co_return now;
    last = now;
    co_yield Pause{};
  }
  co_return unsettled(change, kAgreement);
}

std::optional<Problem> checkSize(const std::string& field, double value, double least, double most, Phrase reason) {
  if (value >= least && value <= most) return std::nullopt;
  return Problem{field, "{0} mm is outside the range of the full-wave model, {1} to {2} mm: {3}."_t(
                            significant(value, 6), significant(least, 6), significant(most, 6), reason)};
}

std::optional<Problem> checkSide(const std::string& field, double side, double wavelength) {
  return checkSize(field, side, kNarrowestSide * wavelength, kWidestSide * wavelength,
                   "from just above cutoff to two wavelengths"_t);
}

std::optional<Problem> checkWalls(const Conditions& conditions) {
  if (conditions.conductivity >= kLeastConductivity) return std::nullopt;
  return Problem{"walls", "{0} S/m is too poor a conductor for the full-wave model. Use at least {1} S/m."_t(
                              significant(conditions.conductivity), significant(kLeastConductivity))};
}

}  // namespace phasing::fields

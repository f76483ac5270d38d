#include "web/figures/wording.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/base/format.h"
#include "core/design/quantity.h"

namespace phasing {

double Units::number(double value, Kind kind) const { return converts(kind) ? value / kMillimetresPerInch : value; }

Text Units::unit(Kind kind) const { return converts(kind) ? "in"_t : unitOf(kind); }

Text Units::show(double value, Kind kind, int digits) const {
  if (kind == Kind::length && !inches && value != 0 && std::abs(value) < 0.03) {
    const bool isOptical = std::abs(value) < 1e-3;
    return joinUnit(significant(value * (isOptical ? 1e6 : 1e3), digits), isOptical ? "nm"_t : "µm"_t);
  }
  if (kind == Kind::share) return joinUnit(significant(100 * value, digits), "%");
  if (kind == Kind::frequency && value >= 1e4) return joinUnit(significant(value / 1e3, digits), "THz"_t);
  return joinUnit(significant(number(value, kind), digits), unit(kind));
}

Axis Units::axis(Text name, Kind kind, double from, double to) const {
  return {std::move(name), unit(kind), number(from, kind), number(to, kind)};
}

Text joinUnit(std::string number, const Text& unit) {
  const std::string symbol = unit.render();
  if (symbol.empty() || number == "—") return number;
  return symbol == "°" || symbol == "%" ? Text(number + symbol) : "{0}\u00A0{1}"_symbols(number, unit);
}

std::string signedText(double value) { return (value > 0 ? "+" : "") + significant(value, 4); }

Text limitsText(double limit, double offset, Kind kind, const Units& units) {
  if (offset == 0) return "±\u00A0{0}"_symbols(units.show(limit, kind));
  const auto end = [&](double reach) {
    return signedText(std::abs(reach) < 1e-9 * limit ? 0 : units.number(reach, kind));
  };
  return joinUnit(end(offset + limit) + '/' + end(offset - limit), units.unit(kind));
}

Text limitsText(const Design& design, const Tolerance& tolerance, Kind kind, const Units& units) {
  return limitsText(tolerance.limit, tolerance.limit * zoneAt(design, tolerance.place()).skew, kind, units);
}

Text labelOf(Distribution distribution) {
  return std::array{"Normal"_t, "Uniform"_t, "Triangular"_t, "Normal, inspected"_t}[static_cast<size_t>(distribution)];
}

Text degrees(double angle, int digits) {
  return joinUnit(significant(std::abs(angle) < 1e-9 ? 0 : angle, digits), "°");
}

Text decibels(double ratio, double error) {
  const double supported = error > 0 ? std::floor(std::log10(ratio)) + 1 + std::floor(-std::log10(error)) : 3;
  const int digits = supported < 3 ? static_cast<int>(std::max(supported, 1.0)) : 3;
  // Less than this is what the search for an automatic length leaves over.
  constexpr double kLeast = 1e-4;
  return joinUnit(significant(ratio < kLeast ? 0 : ratio, digits), unitOf(Kind::decibel));
}

int meanDecimals(double mean) {
  return 1 - mean > 1e-8 ? static_cast<int>(std::clamp(2 - std::floor(std::log10(1 - mean)), 4.0, 8.0)) : 4;
}

std::string meanText(double mean, double error) { return fixed(mean, decimalsWithin(error, meanDecimals(mean))); }

std::string yieldText(const Analysis& analysis) {
  return shareText(1 - analysis.rejects, analysis.samplingError.yield);
}

Text rejectsText(const Analysis& analysis) {
  if (analysis.rejects == 0) return "0";
  const double error = analysis.rejectsIsBound ? 0 : analysis.samplingError.yield;
  const double supported =
      error > 0 ? std::floor(std::log10(analysis.rejects)) + 1 + std::floor(-std::log10(error)) : 3;
  const double rejects = roundToDigits(analysis.rejects, static_cast<int>(std::clamp(supported, 1.0, 3.0)));
  if (rejects > 0.999) return shareText(analysis.rejects, error);
  const Text share =
      rejects >= 1e-3 ? Text(smallShare(rejects)) : joinUnit(significant(roundToDigits(1e6 * rejects, 2)), "ppm"_t);
  return analysis.rejectsIsBound ? "<\u00A0{0}"_symbols(share) : share;
}

Text samplingSentence(const Analysis& analysis) {
  const SamplingError& error = analysis.samplingError;
  const auto roughly = [](double value) { return fixed(value, decimalsWithin(value, 12) + 1); };
  // An error well below the last digit that is shown is not worth a word.
  const int decimals = meanDecimals(analysis.ellipticity.mean);
  const Text ofMean = decimalsWithin(error.meanEllipticity, decimals + 1) <= decimals
                          ? "The mean's sampling error is ±{0}."_t(roughly(error.meanEllipticity))
                          : Text();
  const Text ofYield = error.yield > 0.002 * std::min(analysis.rejects, 0.05) && !analysis.rejectsIsBound
                           ? "The yield's sampling error is ±{0}%."_t(roughly(100 * error.yield))
                           : Text();
  return spaced(ofMean, ofYield);
}

Text modelName(const Design& design) {
  if (isFullWave(design)) return "Full-wave model"_t;
  return hasEchoes(design) || (!design.isCascade && design.stages.front().measured) ? "Measured data"_t
                                                                                    : "Matched model"_t;
}

Text modelSentence(const Design& design) {
  const Text errors = design.correlations.empty() ? "The errors are independent."_t : "Some errors move together."_t;
  if (!design.isCascade && design.stages.front().measured) return spaced("The part is known by its data."_t, errors);
  const Phrase ends = isFullWave(design) ? "Full-wave model: the fields are solved, with the reflections at the ends."_t
                                         : "Matched model: the ends reflect nothing, as in the paper."_t;
  return spaced(spaced(ends, design.conductivity < kInfinity ? "The walls have loss."_t : "The walls are perfect."_t),
                errors);
}

Text whyTheyDiffer(const Design& design, const Analysis& analysis) {
  if (std::isnan(analysis.classical.meanEllipticity)) {
    return design.isCascade ? "The paper gives no estimate for a cascade."_t
                            : "The paper's series breaks down for this design, so it gives no estimate."_t;
  }
  if (analysis.ellipticity.sd == 0) return "With no tolerances, every part is the nominal one."_t;
  if (analysis.classical.isNearCircular) {
    return "The paper takes the peak at circular polarization for a smooth hill, but it is a cone: even small errors cost in full."_t;
  }
  return "The paper's series stops at second order, which holds while the errors stay clear of circular and linear polarization."_t;
}

}  // namespace phasing

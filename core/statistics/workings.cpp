#include "core/statistics/workings.h"

#include <cmath>

#include "core/base/format.h"
#include "core/statistics/paper.h"
#include "core/statistics/parts.h"

namespace phasing {
namespace {

// The sheet that the lines are written on. Each line's numbers have four digits.
class Sheet {
 public:
  Sheet(const Design& design, const Analysis& analysis)
      : design_(design), analysis_(analysis), nominal_(analysis.nominal), normalized_(normalizedOf(design)) {}

  void phase() {
    const Stokes& wave = nominal_.wave;
    const Stage& stage = design_.stages.front();
    if (design_.stages.size() == 1 && !isIdeal(design_, stage)) {
      add("Phase lag"_t, "ψ = arg S21x − arg S21y = {0}°"_symbols, {nominal_.phase});
    } else if (normalized_ && stage.values[stage.type->indexOf("taper").value_or(0)] == 0) {
      add("Phase lag, equation (13)"_t,
          "ψ = 360°·ζ·(√(1 − 1/α²) − √(1 − 1/β²)) = 360°·{0}·(√(1 − 1/{1}²) − √(1 − 1/{2}²)) = {3}°"_symbols,
          {normalized_->zeta, normalized_->alpha, normalized_->beta, nominal_.phase});
    } else if (design_.stages.size() > 1) {
      add("Phase lag"_t, "ψ = atan2(s3, s2) = atan2({0}, {1}) = {2}°"_symbols, {wave.s3, wave.s2, nominal_.phase});
    } else {
      add("Phase lag"_t, stage.type->needsWavelength() ? "ψ = Σ(γy − γx)·Δz = {0}°"_symbols : "ψ = {0}°"_symbols,
          {nominal_.phase});
    }
  }

  void stokes() {
    const Stokes& wave = nominal_.wave;
    const bool isPlain = !design_.isCascade && retardanceOf(design_).gain == 1;
    add("Stokes parameters"_t,
        isPlain ? "(s1, s2, s3) = (cos 2φ, sin 2φ·cos ψ, sin 2φ·sin ψ) = ({0}, {1}, {2})"_symbols
                : "(s1, s2, s3) = ({0}, {1}, {2})"_symbols,
        {wave.s1, wave.s2, wave.s3});
  }

  void ellipse() {
    add("Nominal ellipticity"_t, "r = |s3|/(1 + √(s1² + s2²)) = {0}/(1 + {1}) = {2}"_symbols,
        {std::abs(nominal_.wave.s3), nominal_.wave.linearPart(), nominal_.ellipticity});
  }

  void axialRatio() {
    add("Nominal axial ratio, dB"_t, "−20·lg r = −20·lg {0} = {1}"_symbols,
        {nominal_.ellipticity, nominal_.axialRatio});
  }

  void mean() {
    add("Exact mean"_t, "<r> = Σ r·ΔP = {0}"_symbols, {analysis_.ellipticity.mean});
    if (!analysis_.classical.isNearCircular) return;
    const FirstOrder sigmas = firstOrderOf(design_);
    add("The paper's estimate, equation (10)"_t, "<r> ≈ 1 − 2σφ² − σψ² = 1 − 2·{0}² − {1}² = {2}"_symbols,
        {sigmas.angle, sigmas.phase, 1 - 2 * square(sigmas.angle) - square(sigmas.phase)});
  }

  void tilt() {
    add("Nominal tilt"_t,
        std::isnan(nominal_.tilt) ? "s1 = s2 = 0"_symbols : "τ = ½·atan2(s2, s1) = ½·atan2({0}, {1}) = {2}°"_symbols,
        {nominal_.wave.s2, nominal_.wave.s1, nominal_.tilt});
    add("One preferred axis"_t, "R2 = |<exp(2jτ)>| = {0}"_symbols, {analysis_.orientation.resultant2});
    add("Two crossed axes"_t, "R4 = |<exp(4jτ)>| = {0}"_symbols, {analysis_.orientation.resultant4});
  }

  void paperOptimum() {
    if (!normalized_) return;
    const double alpha = std::max(normalized_->alpha, normalized_->beta);
    add("The paper's optimum, equation (15)"_t, "β = √((1 + α)/2) = √((1 + {0})/2) = {1}"_symbols,
        {alpha, optimalBeta(alpha)});
    add("Its length, equation (16)"_t, "ζ = (α/4)·√((α + 1)/(α − 1)) = ({0}/4)·√({1}/{2}) = {3}"_symbols,
        {alpha, alpha + 1, alpha - 1, optimalZeta(alpha)});
  }

  void sigma() {
    // By Distribution.
    constexpr std::array kFormulas = {"σ = Δ/x = Δ/{0}"_symbols, "σ = Δ/√3"_symbols, "σ = Δ/√6"_symbols,
                                      "σ = {1}·Δ"_symbols};
    add("Standard deviation of an error"_t, kFormulas[static_cast<size_t>(design_.distribution)],
        {design_.coverage, sigmaPerLimit(design_)});
  }

  void phaseSpread() {
    if (design_.isCascade) return;
    PartMaker maker(design_);
    std::string terms;
    double total = 0;
    for (size_t i = 0; i < maker.size(); ++i) {
      const double term = std::abs(maker.phaseSlope(i)) / kDegree;
      if (term > 0) terms += (terms.empty() ? "" : " + ") + significant(term, 3) + "²";
      total = std::hypot(total, term);
    }
    lines.push_back({"Phase spread, as in equation (14)"_t,
                     "σψ ≈ √Σ(σ·dψ/dx)² = √({0}) = {1}°"_symbols(terms.empty() ? "0" : terms, significant(total))});
  }

  void limit() {
    add("The least ellipticity that passes"_t, "r ≥ 10^(−{0}/20) = {1}"_symbols,
        {design_.axialRatioLimit, ellipticityAt(design_.axialRatioLimit)});
  }

  void frequency() {
    if (design_.wavelength == 0) return;
    add("Frequency, GHz"_t, "f = c/λ = {0}/{1} = {2}"_symbols,
        {kLightSpeed, design_.wavelength, kLightSpeed / design_.wavelength});
  }

  void trim() {
    add("Phase from a measured ellipse"_t, "tan ψ = 2r/((1 − r²)·sin 2τ)"_symbols, {});
    add("Change in length"_t, "ΔL = (ψ0 − ψ)/(dψ/dL)"_symbols, {});
  }

  void standardErrors() {
    add("Standard error of the mean"_t, "σr/√N = {0}/√N"_symbols, {analysis_.ellipticity.sd});
    add("Standard error of the yield"_t, "√(Y·(1 − Y)/N) = {0}/√N"_symbols,
        {std::sqrt(analysis_.yield * (1 - analysis_.yield))});
  }

  std::vector<Working> lines;

 private:
  void add(Phrase name, Phrase formula, const std::array<double, 4>& numbers) {
    const auto shown = [&numbers](size_t i) {
      return significant(std::abs(numbers[i]) < kRoundingLevel ? 0 : numbers[i]);
    };
    lines.push_back({name, formula(shown(0), shown(1), shown(2), shown(3))});
  }

  const Design& design_;
  const Analysis& analysis_;
  const Nominal& nominal_;
  std::optional<Normalized> normalized_;
};

using Line = void (Sheet::*)();

// By Topic.
constexpr std::array<std::array<Line, 4>, 8> kLines = {{
    {&Sheet::phase, &Sheet::stokes, &Sheet::ellipse, &Sheet::mean},
    {&Sheet::stokes, &Sheet::tilt},
    {&Sheet::phase, &Sheet::paperOptimum, &Sheet::sigma, &Sheet::phaseSpread},
    {&Sheet::sigma, &Sheet::phaseSpread, &Sheet::limit},
    {&Sheet::frequency, &Sheet::phase, &Sheet::axialRatio},
    {&Sheet::phase, &Sheet::trim},
    {&Sheet::sigma, &Sheet::limit, &Sheet::standardErrors},
    {&Sheet::phase, &Sheet::stokes, &Sheet::ellipse, &Sheet::axialRatio},
}};

}  // namespace

std::vector<Working> workingsOf(Topic topic, const Design& design, const Analysis& analysis) {
  Sheet sheet(design, analysis);
  for (const Line line : kLines[static_cast<size_t>(topic)]) {
    if (line != nullptr) (sheet.*line)();
  }
  return std::move(sheet.lines);
}

}  // namespace phasing

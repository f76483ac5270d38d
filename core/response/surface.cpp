#include "core/response/surface.h"

#include <algorithm>
#include <cmath>

namespace phasing {
namespace {

// In standard deviations. No method draws an error from farther out.
constexpr double kFarthestScore = 9;

Complex outputOf(const Change& change, size_t index) { return {change[2 * index], change[2 * index + 1]}; }

Scattering changed(const Scattering& from, const Change& change) {
  const Complex ratio = outputOf(change, 0);
  const Complex common = outputOf(change, 1);
  return {{from.x.s11 + outputOf(change, 2), from.x.s21 * std::exp(common), from.x.s22 + outputOf(change, 3)},
          {from.y.s11 + outputOf(change, 4), from.y.s21 * std::exp(common + ratio), from.y.s22 + outputOf(change, 5)},
          from.lag - ratio.imag()};
}

// Turns a part's variables into their scores. False where it lies outside.
bool toScores(const Surface& surface, Variables& part) {
  const Variables centre = surface.centre.variables();
  const std::span<double> scores = part.all();
  if (scores.size() != surface.reaches.size()) return false;
  for (size_t i = 0; i < scores.size(); ++i) {
    const double error = scores[i] - centre.all()[i];
    // Rounding may have moved a variable that has no reach.
    if (!(std::abs(error) <= kFarthestScore * surface.reaches[i] + 1e-14 * scores[i])) return false;
    scores[i] = surface.reaches[i] > 0 ? error / surface.reaches[i] : 0;
  }
  return true;
}

}  // namespace

Change changeBetween(const Scattering& from, const Scattering& to) {
  const std::array<Complex, 6> outputs = {
      Complex(std::log(retardanceIn(to).gain / retardanceIn(from).gain), from.lag - to.lag),
      std::log(to.x.s21 / from.x.s21),
      to.x.s11 - from.x.s11,
      to.x.s22 - from.x.s22,
      to.y.s11 - from.y.s11,
      to.y.s22 - from.y.s22};
  Change change;
  for (size_t i = 0; i < outputs.size(); ++i) {
    change[2 * i] = outputs[i].real();
    change[2 * i + 1] = outputs[i].imag();
  }
  return change;
}

Scattering noWave() { return {{0, kUndefined, 0}, {0, kUndefined, 0}, kUndefined}; }

Retardance retardanceIn(const Scattering& scattering) {
  return {scattering.lag, std::sqrt(std::norm(scattering.y.s21) / std::norm(scattering.x.s21))};
}

double marginToCutoff(const SectionType& type, const Numbers& numbers, double wavelength) {
  const std::optional<Cutoffs> cutoffs = type.cutoffs(numbers);
  return cutoffs ? std::min(cutoffs->a, cutoffs->b) - wavelength : kInfinity;
}

bool isClearOfCutoff(const Specimen& centre, const std::vector<double>& reaches) {
  const double margin = marginToCutoff(*centre.type, centre.values, centre.conditions.wavelength);
  double spread = reaches.back();
  for (size_t i = 0; i < centre.values.size(); ++i) {
    if (reaches[i] == 0) continue;
    // Either cutoff may be the shorter one, so a step each way.
    double worst = 0;
    for (const double side : {-1.0, 1.0}) {
      Numbers moved = centre.values;
      moved[i] += side * reaches[i];
      worst = std::max(worst, margin - marginToCutoff(*centre.type, moved, centre.conditions.wavelength));
    }
    spread = std::hypot(spread, worst);
  }
  return margin > kFarthestScore * spread;
}

std::optional<Retardance> Surface::retardanceAt(const Variables& part) const {
  if (!polynomial) {
    const std::optional<Scattering> scattering = scatteringAt(part);
    return scattering ? std::optional(retardanceIn(*scattering)) : std::nullopt;
  }
  Variables scores = part;
  if (!toScores(*this, scores)) return std::nullopt;
  const auto [nepers, lead] = polynomial->headAt(scores.all());
  return Retardance{nominal.lag - lead, retardanceIn(nominal).gain * std::exp(nepers)};
}

std::optional<Scattering> Surface::scatteringAt(const Variables& part) const {
  Variables scores = part;
  if (!toScores(*this, scores)) return std::nullopt;
  if (polynomial) return changed(nominal, polynomial->at(scores.all()));
  if (std::all_of(scores.all().begin(), scores.all().end(), [](double score) { return score == 0; })) return nominal;
  const Result<Scattering> solved = solvePart(centre.with(part), fidelity).finish();
  return solved ? changed(nominal, changeBetween(origin, *solved)) : noWave();
}

const Surface& StageSurfaces::nearest(double wavelength) const {
  const auto distanceOf = [wavelength](const auto& surface) {
    return std::abs(surface->centre.conditions.wavelength - wavelength);
  };
  return **std::min_element(byWavelength.begin(), byWavelength.end(),
                            [&](const auto& a, const auto& b) { return distanceOf(a) < distanceOf(b); });
}

}  // namespace phasing

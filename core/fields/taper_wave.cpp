#include "core/fields/taper_wave.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/fields/wall_loss.h"

namespace phasing::fields {
namespace {

// In wavelengths. A taper or a uniform part of no length would make the matrices infinite, so each is given at least
// this much. It moves a phase by less than 0.001°, and costs six digits of sixteen.
constexpr double kLeastLength = 1e-6;

// An element shorter than this share of the others is left out, since it too would cost digits.
constexpr double kLeastElement = 1e-6;

// Enough for the wall loss to 0.1%, even beside cutoff.
constexpr size_t kLossPoints = 8;

// α·β of the fundamental mode, which stays finite at cutoff.
double lossTimesPhase(double width, double height, Conditions conditions) {
  const double k = 2 * kPi / conditions.wavelength;
  const double relativeResistance = relativeSurfaceImpedance(conditions).real();
  return relativeResistance * k * (1 / height + 2 / width * square(conditions.wavelength / (2 * width)));
}

double phaseConstant(double width, double wavelength) {
  return kPi * std::sqrt(square(2 / wavelength) - 1 / square(width));
}

// Equal elements, and in their midst one that grows from nothing to their size as the taper gets longer. So the mesh,
// and with it the error, changes smoothly where their number does.
std::vector<TaperElement> elementsOf(double taper, double wavenumber, TaperResolution resolution) {
  const double wanted = std::max(wavenumber * taper / resolution.elementPhase, resolution.leastElements);
  const auto whole = static_cast<size_t>(wanted);
  const double rest = wanted - std::floor(wanted);
  const double growing = rest * rest * (3 - 2 * rest);
  const bool grows = growing > kLeastElement;
  const double usual = 1 / (std::floor(wanted) + (grows ? growing : 0));
  std::vector<TaperElement> elements(whole + (grows ? 1 : 0));
  double from = 0;
  for (size_t i = 0; i < elements.size(); ++i) {
    const double share = grows && i == whole / 2 ? growing * usual : usual;
    elements[i] = {from, from + share, share * taper, resolution.axial};
    from += share;
  }
  return elements;
}

// Adds a bordered face to `matrix`: the face to its first rows, and the terminals to those from `firstTerminal` on.
void addFace(const SymmetricMatrix& bordered, size_t face, size_t firstTerminal, SymmetricMatrix& matrix) {
  const auto place = [&](size_t index) { return index < face ? index : index - face + firstTerminal; };
  for (size_t i = 0; i < bordered.size(); ++i) {
    for (size_t j = 0; j <= i; ++j) matrix[place(i)][place(j)] += bordered[i][j];
  }
}

}  // namespace

TaperWave::TaperWave(Sizes sizes, Conditions conditions, TaperPort middle)
    : wavelength_(conditions.wavelength), middle_(std::move(middle)) {
  // γ² = (jβ + (1 + j)α)² to first order in α.
  const double loss = 2 * lossTimesPhase(sizes.width, sizes.height, conditions);
  const double real = square(phaseConstant(sizes.width, wavelength_)) + loss;
  const double beta = std::sqrt((std::hypot(real, loss) + real) / 2);
  gamma_ = {loss / (2 * beta), beta};

  // With share = sin²(πu/2), which smooths the square root of an end that is close to cutoff.
  static const QuadratureRule kRule = gaussLegendre(kLossPoints);
  for (const QuadratureNode& node : kRule) {
    const double share = square(std::sin(kPi / 2 * node.at));
    const double step = sizes.taper * node.weight * kPi / 2 * std::sin(kPi * node.at);
    const double width = sizes.feed + share * (sizes.width - sizes.feed);
    const double height = sizes.feed + share * (sizes.height - sizes.feed);
    taperPhase_ += step * phaseConstant(width, wavelength_);
    taperLoss_ += step * lossTimesPhase(width, height, conditions) / phaseConstant(width, wavelength_);
  }
}

Task<TaperWave> TaperWave::solve(Sizes sizes, Conditions conditions, TaperResolution resolution) {
  co_yield Pause{};
  const double wavenumber = 2 * kPi / conditions.wavelength;
  const double taper = std::max(sizes.taper, kLeastLength * conditions.wavelength);
  const TaperSection section = {
      TaperAxis({sizes.feed / 2, sizes.width / 2, taper}, resolution.innerX, resolution.outer),
      TaperAxis({sizes.feed / 2, sizes.height / 2, taper}, resolution.innerY, resolution.outer)};
  const TaperPort feed(section, wavenumber, 0, resolution.modes);
  TaperWave wave(sizes, conditions, TaperPort(section, wavenumber, 1, resolution.modes));
  wave.feedLoads_ = feed.propagating();
  wave.front_ = feed.endless();

  const QuadratureRule rule = gaussLegendre(resolution.axial + 1);
  const std::vector<TaperElement> elements = elementsOf(taper, wavenumber, resolution);
  for (const TaperElement& element : elements) {
    const size_t unknowns = element.unknowns(section);
    SymmetricMatrix matrix(unknowns + wave.feedLoads_.size());
    addFace(wave.front_, section.face(), unknowns, matrix);
    for (const QuadratureNode& node : rule) {
      co_yield Pause{};
      element.add(section, wavenumber, node, matrix);
    }
    Condensation condensation(std::move(matrix), unknowns - section.face());
    while (!condensation.advance()) co_yield Pause{};
    wave.front_ = condensation.finish();
  }
  co_return wave;
}

Complex TaperWave::reflection(Mirror mirror, double distance) const {
  const size_t face = front_.size() - feedLoads_.size();
  SymmetricMatrix matrix(front_.size() + 1);
  addFace(front_, face, face, matrix);
  addFace(middle_.ended(mirror, distance), face, front_.size(), matrix);
  const SymmetricMatrix terminals = Condensation(std::move(matrix), face).finish();

  // That is minus the terminals' impedance matrix. Load them one by one, from the last down to the feed's fundamental.
  const size_t count = terminals.size();
  std::vector<Complex> impedance(count * count);
  for (size_t i = 0; i < count; ++i) {
    for (size_t j = 0; j <= i; ++j) impedance[i * count + j] = -terminals[i][j];
  }
  for (size_t last = count - 1; last > 0; --last) {
    const Complex load = last < feedLoads_.size() ? feedLoads_[last] : gamma_ * mirrorFactor(mirror, gamma_ * distance);
    const Complex* row = &impedance[last * count];
    const Complex pivot = load / (1.0 + load * row[last]);
    for (size_t i = 0; i < last; ++i) {
      for (size_t j = 0; j <= i; ++j) impedance[i * count + j] -= row[i] * pivot * row[j];
    }
  }
  const Complex relative = impedance[0] * feedLoads_[0];
  return (relative - 1.0) / (relative + 1.0);
}

Task<TaperWave::Response> TaperWave::at(double length) const {
  const double distance = std::max(length, kLeastLength * wavelength_) / 2;
  co_yield Pause{};
  const Complex even = reflection(Mirror::magnetic, distance);
  co_yield Pause{};
  const Complex odd = reflection(Mirror::electric, distance);
  const Complex halfOfTapers = std::polar(std::exp(-2 * taperLoss_) / 2, -2 * taperLoss_);
  const Complex s11 = (even + odd) * halfOfTapers;
  const Complex s21 = (even - odd) * halfOfTapers;
  const double matched = 2 * (taperPhase_ + taperLoss_) + gamma_.imag() * length;
  co_return Response{{s11, s21, s11}, matched - std::arg(s21 * std::polar(1.0, matched))};
}

}  // namespace phasing::fields

#include "core/fields/steps.h"

#include <array>
#include <cmath>

#include "core/fields/mode_line.h"
#include "core/fields/refinement.h"
#include "core/fields/step_junction.h"

namespace phasing::fields {
namespace {

// The modes keep up with the functions for the narrowest opening in range, a quarter of the side.
constexpr std::array<Resolution, 4> kStepLadder = {{{4, 16, 3}, {6, 28, 4}, {8, 44, 5}, {11, 72, 6}}};

// In wavelengths. Between these, rounding is far below the error of the method.
constexpr double kShortest = 1e-4;
constexpr double kLongest = 1e4;

// Products of complex numbers between two pauses: about a millisecond.
constexpr size_t kStepSlice = 400000;

// E is along the side `along`.
Task<Passage> solvePolarization(double feed, double across, double along, double length, Conditions conditions,
                                Resolution resolution) {
  const JunctionSide outside(feed, feed, across, along, resolution);
  const JunctionSide inside(across, along, feed, feed, resolution);
  const std::vector<double> port = outside.fundamental();
  const size_t size = port.size();
  const bool isLarge = size * size * size > kStepSlice;
  const double kSquared = square(2 * kPi / conditions.wavelength);
  const Complex feedGamma(0, std::sqrt(-gammaSquared(square(kPi / feed), kSquared)));

  ComplexMatrix withFeed(size, size + 1);
  outside.addTo(withFeed, kInfinity, 0, conditions);
  for (size_t i = 0; i < size; ++i) withFeed(i, size) = 2 * port[i] * feedGamma;

  std::array<Complex, 2> voltages = {};  // In the feed, for equal and for opposite waves into the two ends.
  for (size_t opposite = 0; opposite < 2; ++opposite) {
    if (isLarge) co_yield Pause{};
    ComplexMatrix equations = withFeed;
    inside.addTo(equations, length, opposite == 1 ? -1 : 1, conditions);
    size_t work = isLarge ? kStepSlice : 0;
    for (size_t column = 0; column < size; ++column) {
      if (work >= kStepSlice) {
        work = 0;
        co_yield Pause{};
      }
      equations.eliminate(column);
      work += (size - column) * (size - column);
    }
    equations.substitute();
    for (size_t i = 0; i < size; ++i) voltages[opposite] += port[i] * equations(i, size);
  }
  const Complex start = (voltages[0] + voltages[1]) / 2.0;
  const Complex end = (voltages[0] - voltages[1]) / 2.0;
  co_return Passage{{start - 1.0, end, start - 1.0},
                    lagAlong(across, length, conditions.wavelength, end / start) - std::arg(start)};
}

}  // namespace

std::optional<Problem> checkRange(const SteppedGuide& guide, double wavelength) {
  if (auto problem = checkSide("a", guide.a, wavelength)) return problem;
  if (auto problem = checkSide("b", guide.b, wavelength)) return problem;
  if (auto problem = checkSide("feed", guide.feed, wavelength)) return problem;
  return checkSize("length", guide.length, kShortest * wavelength, kLongest * wavelength,
                   "0.0001 to 10000 wavelengths"_t);
}

Solve solveSteps(SteppedGuide guide, Conditions conditions, Fidelity fidelity) {
  if (auto problem = checkRange(guide, conditions.wavelength)) co_return *problem;
  if (auto problem = checkWalls(conditions)) co_return *problem;
  const Pass pass = [guide, conditions](Resolution resolution, bool alongY) {
    return solvePolarization(guide.feed, alongY ? guide.a : guide.b, alongY ? guide.b : guide.a, guide.length,
                             conditions, resolution);
  };
  co_return co_await refine(pass, kStepLadder, fidelity);
}

}  // namespace phasing::fields

#include "core/fields/irises.h"

#include <array>
#include <string>

#include "core/base/format.h"
#include "core/fields/iris_chain.h"

namespace phasing::fields {
namespace {

// The modes keep up with the functions for the narrowest opening in range. The last passes have enough for the modes
// to die away across the least gap.
constexpr std::array<Resolution, 6> kIrisLadder = {
    {{5, 20, 3}, {8, 48, 5}, {11, 88, 6}, {15, 160, 8}, {20, 256, 10}, {27, 400, 12}}};

// As shares of b. Through a thicker iris the wave below cutoff would be lost in rounding.
constexpr double kThickestIris = 1;
constexpr double kWidestGap = 1000;

// Irises times modes times functions squared, between two pauses: about a millisecond.
constexpr size_t kIrisSlice = 40000;

std::optional<Problem> checkList(const char* name, const std::vector<double>& sizes, size_t count, double least,
                                 double most, Phrase reason) {
  if (sizes.size() != count) {
    return Problem{name,
                   "This list has {0} numbers, and these irises need {1}."_t(fixed(sizes.size(), 0), fixed(count, 0))};
  }
  for (size_t i = 0; i < count; ++i) {
    if (auto problem = checkSize(name, sizes[i], least, most, reason)) {
      problem->field += "." + fixed(i, 0);
      return problem;
    }
  }
  return std::nullopt;
}

// `guide` must outlive the task.
Task<Passage> solvePolarization(const IrisGuide* guide, Conditions conditions, Resolution resolution, bool alongY) {
  const size_t irisesInSlice = 1 + kIrisSlice / (resolution.modes * resolution.functions * resolution.functions);
  IrisOpenings openings(alongY, resolution);
  for (const double height : guide->heights) {
    openings.add(1 - 2 * height / guide->b);
    if (openings.size() % irisesInSlice == 0) co_yield Pause{};
  }
  IrisChain chain(*guide, openings, conditions);
  for (size_t done = 1; chain.advance(); ++done) {
    if (done % irisesInSlice == 0) co_yield Pause{};
  }
  co_return chain.finish();
}

}  // namespace

std::optional<Problem> checkRange(const IrisGuide& guide, double wavelength) {
  const size_t count = guide.heights.size();
  if (auto problem = checkIrisCount("heights", static_cast<double>(count))) return problem;
  if (auto problem = checkSide("a", guide.a, wavelength)) return problem;
  if (auto problem = checkSide("b", guide.b, wavelength)) return problem;
  const double b = guide.b;
  if (auto problem = checkList("heights", guide.heights, count, 0, kHighestIris * b, "up to 0.4 of the side b"_t)) {
    return problem;
  }
  if (auto problem = checkList("thicknesses", guide.thicknesses, count, kThinnestIris * b, kThickestIris * b,
                               "0.0001 to 1 times the side b"_t)) {
    return problem;
  }
  return checkList("gaps", guide.gaps, count - 1, kLeastIrisGap * b, kWidestGap * b, "0.01 to 1000 times the side b"_t);
}

std::optional<Problem> checkIrisCount(const char* field, double count) {
  if (count >= 1 && count <= kMostIrises) return std::nullopt;
  return Problem{field, "There are {0} irises. Use 1 to {1}."_t(fixed(count, 0), fixed(kMostIrises, 0))};
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): the task outlives the call.
Solve solveIrises(IrisGuide guide, Conditions conditions, Fidelity fidelity) {
  if (auto problem = checkRange(guide, conditions.wavelength)) co_return *problem;
  if (auto problem = checkWalls(conditions)) co_return *problem;
  const Pass pass = [&guide, conditions](Resolution resolution, bool alongY) {
    return solvePolarization(&guide, conditions, resolution, alongY);
  };
  co_return co_await refine(pass, kIrisLadder, fidelity);
}

}  // namespace phasing::fields

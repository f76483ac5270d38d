// All that a field solution depends on, and its solving.
#pragma once

#include <array>
#include <span>

#include "core/design/design.h"
#include "core/response/memo.h"

namespace phasing {

// A stage's values, the members of its lists, and the wavelength, in that order.
class Variables {
 public:
  Variables(const Numbers& values, const NumberLists& lists, double wavelength);

  [[nodiscard]] std::span<double> all() { return {numbers_.data(), size_}; }
  [[nodiscard]] std::span<const double> all() const { return {numbers_.data(), size_}; }

 private:
  std::array<double, Numbers().size() + 3 * kMostElements + 1> numbers_;  // Made for every part, so not on the heap.
  size_t size_ = 0;
};

struct Specimen {
  const SectionType* type;
  Numbers values;
  NumberLists lists;
  fields::Conditions conditions;
  bool hasEnds = true;  // Or else it is matched.

  [[nodiscard]] Variables variables() const { return {values, lists, conditions.wavelength}; }
  [[nodiscard]] Specimen with(const Variables& variables) const;

  // `more` is whatever else a result depends on.
  [[nodiscard]] MemoKey key(std::span<const double> more) const;

  [[nodiscard]] fields::Solve solve(fields::Fidelity fidelity) const;
};

Specimen specimenOf(const Design& design, const Stage& stage, double wavelength);

// Solves it unless that has lately been done. For nominal parts, which are asked for again and again.
fields::Solve solveOnce(Specimen specimen, fields::Fidelity fidelity);

// The same for a part with errors. These have a store of their own, so that they crowd out no nominal part.
fields::Solve solvePart(Specimen specimen, fields::Fidelity fidelity);

// How many field solutions the calculations on this thread have begun, for tests and benchmarks.
uint64_t solvesSoFar();

}  // namespace phasing

// Gives a type of guide the full-wave model, from its outline alone.
#pragma once

#include "core/fields/cross_section.h"
#include "core/sections/section.h"

namespace phasing {

std::optional<Problem> checkShape(const SectionType& type, const fields::ShapedGuide& shape, double wavelength);

// What loss adds to the matched part.
Propagation excessOf(const Propagation& lossy, const Propagation& lossless);

// The solver's walls are perfect. `loss` is added to its solution, half at each end.
fields::Solve solveShape(const SectionType& type, fields::ShapedGuide shape, Propagation loss, double wavelength,
                         fields::Fidelity fidelity);

// A round guide of this diameter that becomes an ellipse.
fields::ShapedGuide ovalShape(double diameter, double a, double b, double length, double taper);

// A guide of this size along x and y that gains two flats, each `depth` deep.
fields::ShapedGuide flattenedShape(fields::CrossSection::Wall wall, double size, double depth, double length,
                                   double taper);

template <class Base>
class Shaped : public Base {
 public:
  using Base::Base;

  [[nodiscard]] Models models() const final { return Models::both; }

  [[nodiscard]] std::optional<Problem> checkSolvable(const Numbers& numbers, const NumberLists& /*lists*/,
                                                     double wavelength) const final {
    return checkShape(*this, shape(numbers), wavelength);
  }

  [[nodiscard]] fields::Solve solve(const Numbers& numbers, const NumberLists& /*lists*/, fields::Conditions conditions,
                                    fields::Fidelity fidelity) const final {
    const Propagation loss =
        conditions.conductivity == kInfinity
            ? Propagation{}
            : excessOf(this->matched(numbers, conditions), this->matched(numbers, {conditions.wavelength}));
    return solveShape(*this, shape(numbers), loss, conditions.wavelength, fidelity);
  }

  [[nodiscard]] std::optional<fields::CrossSection> crossSection(const Numbers& numbers) const final {
    return shape(numbers).middle;
  }

 private:
  // For the numbers of any part that errors can make.
  [[nodiscard]] virtual fields::ShapedGuide shape(const Numbers& numbers) const = 0;
};

}  // namespace phasing

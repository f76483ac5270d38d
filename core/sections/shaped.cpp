#include "core/sections/shaped.h"

#include <algorithm>
#include <cmath>

#include "core/fields/shaped_guide.h"

namespace phasing {
namespace {

// The solver names the sizes of the outline, which a type may give in another way.
Problem inType(const SectionType& type, Problem problem) {
  const bool isOfOutline = problem.field == "a" || problem.field == "b" || problem.field == "diameter";
  if (isOfOutline && !type.indexOf(problem.field)) problem.field = type.parameters().front().name;
  return problem;
}

TwoPort behindLoss(const TwoPort& port, Complex exponent) {
  const Complex pass = std::exp(-exponent);
  return {port.s11 * pass, port.s21 * pass, port.s22 * pass};
}

}  // namespace

std::optional<Problem> checkShape(const SectionType& type, const fields::ShapedGuide& shape, double wavelength) {
  std::optional<Problem> problem = fields::checkRange(shape, wavelength);
  if (problem && problem->field.empty()) problem->field = "type";
  return problem ? std::optional(inType(type, *problem)) : std::nullopt;
}

Propagation excessOf(const Propagation& lossy, const Propagation& lossless) {
  return {lossy.x - lossless.x, lossy.y - lossless.y};
}

fields::Solve solveShape(const SectionType& type, fields::ShapedGuide shape, Propagation loss, double wavelength,
                         fields::Fidelity fidelity) {
  const Result<Scattering> solved = co_await fields::solveShaped(shape, {wavelength}, fidelity);
  if (!solved) co_return inType(type, solved.problem());
  co_return Scattering{behindLoss(solved->x, loss.x), behindLoss(solved->y, loss.y),
                       solved->lag + (loss.y - loss.x).imag()};
}

fields::ShapedGuide ovalShape(double diameter, double a, double b, double length, double taper) {
  constexpr auto kWall = fields::CrossSection::Wall::ellipse;
  return {{kWall, diameter / 2, diameter / 2}, {kWall, a / 2, b / 2}, std::max(length, 0.0), taper};
}

fields::ShapedGuide flattenedShape(fields::CrossSection::Wall wall, double size, double depth, double length,
                                   double taper) {
  const double half = size / 2;
  return {{wall, half, half, half}, {wall, half, half, half - std::max(depth, 0.0)}, std::max(length, 0.0), taper};
}

}  // namespace phasing

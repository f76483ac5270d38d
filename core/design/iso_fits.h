// The widths of the zones of ISO 286-1.
#pragma once

namespace phasing {

inline constexpr int kFinestGrade = 5;
inline constexpr int kCoarsestGrade = 11;
inline constexpr double kLargestFit = 500;

// The whole width, in mm, for a grade in that range. Undefined for a size above kLargestFit.
double fitWidth(int grade, double size);

}  // namespace phasing

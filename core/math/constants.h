#pragma once

#include <cstddef>
#include <limits>
#include <numbers>

namespace phasing {

inline constexpr double kPi = std::numbers::pi;
inline constexpr double kDegree = kPi / 180;
inline constexpr double kInfinity = std::numeric_limits<double>::infinity();

// Inside the core an undefined figure is NaN. The API turns it into null, and the page into a dash.
inline constexpr double kUndefined = std::numeric_limits<double>::quiet_NaN();

constexpr double square(double x) { return x * x; }

// The index-th of `count` evenly spaced values that begin at `from` and end exactly at `to`.
constexpr double evenlySpaced(double from, double to, std::size_t index, std::size_t count) {
  return index + 1 == count ? to : from + (to - from) * static_cast<double>(index) / static_cast<double>(count - 1);
}

// In mm·GHz.
inline constexpr double kLightSpeed = 299.792458;

}  // namespace phasing

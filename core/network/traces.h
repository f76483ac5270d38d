// Some real quantities against frequency, as a file gives them.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/base/result.h"

namespace phasing {

inline constexpr size_t kMostFileBytes = 100'000'000;
inline constexpr size_t kMostFilePoints = 200'001;

// Each is 10³ times the last.
inline constexpr std::array kFrequencyUnits = {"Hz", "kHz", "MHz", "GHz", "THz"};
inline constexpr size_t kGigahertz = 3;

// The power of ten that takes such a unit to GHz.
inline int shiftToGigahertz(size_t unit) { return 3 * (static_cast<int>(unit) - static_cast<int>(kGigahertz)); }

// A problem with no field.
Problem atLine(size_t line, const Text& cause);

struct Traces {
  size_t width = 0;                   // How many quantities.
  std::vector<double> frequencies{};  // In GHz.
  std::vector<double> values{};       // Point by point.

  [[nodiscard]] std::span<const double> row(size_t point) const { return {&values[point * width], width}; }

  // Puts the points in rising order, and drops any that stands twice. `lines` has each point's line in its file.
  std::optional<Problem> order(const std::vector<size_t>& lines);

  // Takes whole turns off a phase in radians, so that it steps by less than half of one.
  void unwrap(size_t quantity);

  // Linear between the points, and level beyond them.
  void interpolate(double frequency, std::span<double> into) const;
};

}  // namespace phasing

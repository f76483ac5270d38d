// A design as understood: checked, and in mm, GHz, degrees and dB.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/sections/section.h"

namespace phasing {

// In mm·GHz.
inline constexpr double kLightSpeed = 299.792458;

struct Stage {
  const SectionType* type = nullptr;
  Numbers values{};  // An automatic length is already worked out.
  Numbers tolerances{};
  double angle = 0;  // From x toward y. Only the stages of a cascade turn.
  double angleTolerance = 0;
  bool hasAutoLength = false;

  bool operator==(const Stage&) const = default;
};

enum class Distribution { normal, uniform };

// In GHz, with from < to.
struct Band {
  double from;
  double to;

  bool operator==(const Band&) const = default;
};

// Input that is valid, but is probably a slip.
struct Doubt {
  std::string field;
  Text message;  // What looks wrong, and what was probably meant.
};

// These come from how a design was written and are no part of what it means, so they never make two designs differ.
struct Doubts : std::vector<Doubt> {
  bool operator==(const Doubts& /*other*/) const { return true; }
};

struct Design {
  std::vector<Stage> stages;  // One, unless it is a cascade.
  bool isCascade = false;
  double wavelength = 0;  // 0 where no stage needs one and none was given.
  double frequency = 0;   // As given, or 0 where the wavelength was given instead.
  double inputAngle = 45;
  double inputAngleTolerance = 0;
  double wavelengthTolerance = 0;  // Relative.
  double coverage = 2.6;
  Distribution distribution = Distribution::normal;
  double axialRatioLimit = 1;
  std::optional<Band> band;
  Doubts doubts = {};

  bool operator==(const Design&) const = default;
};

}  // namespace phasing

// A design as understood: checked, and in mm, GHz, degrees and dB.
#pragma once

#include <array>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/sections/section.h"

namespace phasing {

struct MeasuredPart;
struct StageSurfaces;

// What has been solved for a stage so far. It saves time and changes no result, so it takes no part in comparisons.
struct Prepared {
  std::shared_ptr<const StageSurfaces> surfaces;

  bool operator==(const Prepared& /*other*/) const { return true; }
};

struct Stage {
  const SectionType* type = nullptr;
  Numbers values{};  // An automatic length is already worked out.
  Numbers tolerances{};
  double angle = 0;  // From x toward y. Only the stages of a cascade turn.
  double angleTolerance = 0;
  bool hasAutoLength = false;

  NumberLists lists{};
  double gap = 0;  // A length of the stage's feed after it.
  double gapTolerance = 0;
  double lag = 90;              // The size of the phase that an automatic length aims for.
  bool hasDefaultFeed = false;  // Then the feed among the values follows from the others.

  // Where the length is given, the index of the natural size that is automatic in its place.
  std::optional<size_t> autoSize{};

  // Reading solves nothing. With reflections, loss or a gap it leaves an estimate of an automatic number, and every
  // calculation begins by finding the true one. A tolerance that was given as a share of it follows.
  bool isAutoPending = false;
  bool hasShareOfAuto = false;

  Prepared prepared{};

  // Of a measured stage. It owns the type.
  std::shared_ptr<const MeasuredPart> measured{};

  bool operator==(const Stage&) const = default;
};

// The index of the number that is "auto", if one is.
inline std::optional<size_t> autoIndexOf(const Stage& stage) {
  return stage.hasAutoLength ? stage.type->indexOf("length") : stage.autoSize;
}

// An inspected error is a normal one with the parts outside the limits thrown away.
enum class Distribution { normal, uniform, triangular, inspected };

// The number that a tolerance is on.
struct ErrorPlace {
  enum class On { parameter, stageAngle, wavelength, inputAngle, list, gap };

  On on;
  size_t stage = 0;
  size_t parameter = 0;  // Among the stage's values, or its lists. For its angle, the count of its parameters.

  bool operator==(const ErrorPlace&) const = default;
};

// How a tolerance differs from the design's usual ±Δ. Its Δ is half the width of the zone.
struct Zone {
  ErrorPlace place{};
  double skew = 0;  // From the stated size to the middle of the zone, over Δ. So a zone scales about the stated size.
  std::optional<Distribution> distribution{};
  std::optional<double> coverage{};
  int grade = 0;  // Of an ISO 286 fit on a pending number, whose Δ follows once that is found.

  bool operator==(const Zone&) const = default;
};

// Of the normal scores of every pair among these errors (a Gaussian copula). A list stands for all its members.
struct Correlation {
  std::vector<ErrorPlace> of;
  double value;

  bool operator==(const Correlation&) const = default;
};

// The paper's, with no reflections, or the solution of the fields.
enum class WaveModel { matched, fullWave };

// Return losses in dB of what surrounds the part. An infinite one is matched.
struct Mismatch {
  double load = kInfinity;       // After it, alike for both polarizations.
  double source = kInfinity;     // Before it, along the input's E.
  double crossPort = kInfinity;  // Before it, across the input's E.

  // Of those three echoes, in radians. Only a part has them: a nominal design leaves the echoes out.
  std::optional<std::array<double, 3>> phases{};

  bool operator==(const Mismatch&) const = default;
};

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

  WaveModel model = WaveModel::matched;
  double conductivity = kInfinity;  // Of the walls, in S/m.
  Mismatch mismatch{};
  double returnLossLimit = 0;  // The least that passes, in dB. 0 asks for nothing.

  std::vector<Zone> zones{};  // Only those that differ from the usual.
  std::vector<Correlation> correlations{};

  bool operator==(const Design&) const = default;
};

inline bool isFullWave(const Design& design, const Stage& stage) {
  const Models models = stage.type->models();
  return models == Models::fullWave || (models == Models::both && design.model == WaveModel::fullWave);
}

// Whether any stage is.
bool isFullWave(const Design& design);

// Whether any stage has echoes of its own: it is full-wave, or a measured network.
bool hasEchoes(const Design& design);

// Whether a field solver gives its response, in either model.
inline bool isSolved(const Design& design, const Stage& stage) {
  return stage.type->needsSolver() || isFullWave(design, stage);
}

// Whether one gives any stage's.
bool isSolved(const Design& design);

// Matched, lossless and with no gap, as in the paper. Its type's retardance then says all.
inline bool isIdeal(const Design& design, const Stage& stage) {
  return design.conductivity == kInfinity && stage.gap == 0 && !isSolved(design, stage) && !stage.type->isNetwork();
}

// Whether every stage is, and no echo comes back from the load.
bool isIdeal(const Design& design);

// The side of a stage's feed among its values, for a type that has one.
inline size_t feedIndexOf(const Stage& stage) { return stage.type->parameters().size(); }

// Sets the feed from the stage's other values.
void useDefaultFeed(Stage& stage);

// The standard deviation of an error, over its limit, where its zone is the usual one.
double sigmaPerLimit(const Design& design);

}  // namespace phasing

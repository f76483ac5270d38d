// Reads a document's numbers one by one, holds each against its range, and gathers the problems.
//
// Each step gives NaN for a number that it could not read, and the steps that need that number keep quiet.
#pragma once

#include <array>
#include <string>

#include "core/design/fields.h"
#include "core/design/limits.h"
#include "core/design/reader.h"

namespace phasing {

// Within this and 10⁹, no product or sum of squares in the statistics overflows or underflows.
inline constexpr double kSmallestSize = 1e-9;

// In degrees. Beyond it, rounding begins to show in the phase within one turn.
inline constexpr double kLargestPhase = 1e7;

// In the order of Fields::surroundings.
inline std::array<double*, 5> surroundingsOf(Design& design) {
  return {&design.conductivity, &design.mismatch.load, &design.mismatch.source, &design.mismatch.crossPort,
          &design.returnLossLimit};
}

class NumberReader {
 public:
  explicit NumberReader(const Document& document) : document(document) {}

  [[nodiscard]] bool has(const std::string& path) const { return document.find(path) != nullptr; }

  // Only the first problem of each field is kept.
  double refuse(const std::string& path, const Text& message);
  double accept(const std::string& path, double value);

  double inRange(const Field& field, const Result<double>& value);
  double number(const Field& field, double whenMissing = 0);

  // Gives Δ, and keeps any zone. A length of either sign is a deformation, and `deformed` is the size that it deforms.
  // The source's tolerance is relative.
  double tolerance(const Field& field, double ofValue, double deformed = 0);

  // A quiet reading, with no checks of size.
  [[nodiscard]] Result<Limits> limits(const Field& field, double ofValue) const;

  std::optional<Distribution> distribution(const std::string& path);

  // Those that were kept, with their places.
  [[nodiscard]] std::vector<Zone> zones(const Fields& fields) const;

  const Document& document;
  Reading reading;

 private:
  struct WrittenZone {
    std::string path;
    Zone zone;
  };

  double tooLarge(const std::string& path, double value, double most, Kind kind);

  // A size bounds its own tolerance, and `widest` that of a number of either sign.
  double checkedTolerance(const Field& field, Limits limits, double size, double widest);
  Zone optionsOf(const std::string& path);

  std::vector<WrittenZone> zones_;
};

}  // namespace phasing

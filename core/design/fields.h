// The numbers that a document can hold, by path. The form, the reader and the sweep all go by this list.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/design/document.h"
#include "core/sections/section.h"

namespace phasing {

inline constexpr size_t kMostStages = 16;

struct Field {
  std::string path;
  std::string tolerancePath;  // Empty where it can have none.
  const Parameter* parameter;
  Kind toleranceKind;
  Text name;             // For a sentence or a chart: the label, with the number of its stage in a cascade.
  bool isGroup = false;  // Then `path` holds a list, and only the tolerance is a number.
};

struct ListFields {
  Field whole;                 // It has the tolerance.
  std::vector<Field> members;  // As many as the stage needs. None for a list that is written once.
};

// Where one stage lies in a document.
struct StageFields {
  std::string path;           // "section" or "section.stages.0".
  const SectionType* type;    // Null where the document names no known type.
  std::vector<Field> fields;  // The type's parameters in order, then the angle in a cascade.

  // The extras, where the type has them.
  std::optional<Field> feed{};
  std::vector<ListFields> lists{};
  std::optional<Field> gap{};
  std::optional<Field> lag{};
};

struct Fields {
  bool isCascade = false;
  bool needsWavelength = true;
  std::vector<StageFields> stages;
  Field source;  // "frequency" where the document has one, else "wavelength".
  Field inputAngle;
  Field coverage;
  Field axialRatioLimit;
  Field bandFrom;
  Field bandTo;

  // The stages' first, then the rest in the order above.
  [[nodiscard]] std::vector<Field> all() const;

  // The walls, the mismatch of the load, the source and the cross port, and the limit on return loss.
  std::vector<Field> surroundings{};

  // all(), with each stage's extras after its own fields, and the surroundings last.
  [[nodiscard]] std::vector<Field> withExtras() const;
};

// Works on any document, however wrong its values.
Fields fieldsOf(const Document& document);

// The field of a parameter in the stage at this path.
Field stageField(const Parameter& parameter, const std::string& stagePath);

// One more than the highest index under this path, or 0.
size_t listSizeAt(const Document& document, std::string_view path);

// "section.stages.0" for the first.
std::string stagePathOf(size_t index);

// The index of the stage that a path lies in, which may be past kMostStages.
std::optional<size_t> stageIndexOf(std::string_view path);

// Where a stage's tolerances lie: "tolerances" for "section", else under the stage itself.
std::string tolerancesPathOf(std::string_view stagePath);

}  // namespace phasing

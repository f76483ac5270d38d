// Tolerances in a document. Each is one value, or a group with some of these keys:
//
//   plus, minus, or else limits, which takes whatever the one value takes    distribution    coverage
#pragma once

#include <string>
#include <vector>

#include "core/design/design.h"
#include "core/design/fields.h"

namespace phasing {

// Unequal limits are read and written to this many digits, so that they come back as they were.
inline constexpr int kLimitDigits = 12;

struct PlacedField {
  Field field;
  ErrorPlace place;
};

// Every field that can have a tolerance.
std::vector<PlacedField> toleratedFields(const Fields& fields);

// By the path of its tolerance or of its value, or by its name in a single section. Null where there is none.
const PlacedField* toleratedFieldAt(const std::vector<PlacedField>& fields, const std::string& path);

const char* nameOf(Distribution distribution);

// The entries that give a tolerance this Δ and this zone.
Document toleranceEntries(const std::string& path, double limit, const Zone& zone);

bool hasToleranceAt(const Document& document, const std::string& path);

// The limits as one text, however they are written. Empty where there are none.
std::string limitsTextAt(const Document& document, const std::string& path);

// Sets "limits", "distribution" or "coverage", or with no text takes it out. The tolerance becomes a group only while
// it needs to be one.
void setToleranceKey(Document& document, const std::string& path, std::string_view key, const std::string& text);

}  // namespace phasing

// The checks on a document's keys and types, apart from its numbers.
#pragma once

#include <optional>
#include <vector>

#include "core/base/result.h"
#include "core/design/document.h"
#include "core/design/fields.h"

namespace phasing {

// A later format, or a size past the limits. Nothing else about such a document is worth saying.
std::optional<Problem> checkFormatAndSize(const Document& document);

// Keys that are unknown or in the wrong place, then stages and types that are missing or unknown.
std::vector<Problem> checkKeys(const Document& document, const Fields& fields);

}  // namespace phasing

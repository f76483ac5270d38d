// From a document to a design, with every check.
#pragma once

#include <optional>
#include <vector>

#include "core/base/result.h"
#include "core/design/design.h"
#include "core/design/document.h"

namespace phasing {

inline constexpr int kFormat = 1;

struct Reading {
  std::optional<Design> design;   // Only where there is no problem.
  std::vector<Problem> problems;  // At most one for each field, the most telling first.

  // The bare number of each field that could be read, defaults and "auto" included. A tolerance's is its Δ, and where
  // its zone is off centre, "middle" under its path says how far.
  Document understood;
};

Reading read(const Document& document);

// The design, or the first problem.
Result<Design> designOf(const Document& document);

// In bare numbers. It reads back as the same design, except that an automatic length becomes a fixed one.
Document documentOf(const Design& design);

}  // namespace phasing

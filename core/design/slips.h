// Input that is probably a slip, most often of a unit.
//
// Where a design looks odd, its bare numbers are read again in other units. A reading that gives an ordinary design is
// what was probably meant. A number that has its unit is never second-guessed.
#pragma once

#include <optional>

#include "core/design/design.h"
#include "core/design/document.h"

namespace phasing {

// Reads a document without looking for slips.
using PlainReader = std::optional<Design> (*)(const Document&);

// `design` is what the document reads as.
Doubts doubtsAbout(const Document& document, const Design& design, PlainReader read);

// For a document that was refused: the slip that would explain it, or nothing.
Text slipBehindRefusal(const Document& document, PlainReader read);

}  // namespace phasing

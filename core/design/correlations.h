// The list "correlations" of a document: each has "of", a list of the paths of tolerances, and a "value".
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/design/number_reader.h"

namespace phasing {

struct WrittenCorrelation {
  std::vector<std::string> of;
  Value value;
};

// Works on any document, and passes over what is out of place.
std::vector<WrittenCorrelation> correlationsIn(const Document& document);

// Replaces the list. One that names no tolerance is left out.
void setCorrelations(Document& document, const std::vector<WrittenCorrelation>& correlations);

// Gives each tolerance that they name a new path, or drops it where that is empty.
void renameInCorrelations(Document& document, const std::function<std::string(const std::string&)>& newPathOf);

// The tolerance leaves any correlation that it is in, and unless `other` is empty joins the one that this is in, or a
// new one with the value 1. For a list `other` may be its own path.
void shareError(Document& document, const std::string& path, const std::string& other);

// The design has its stages.
void readCorrelations(NumberReader& numbers, const Fields& fields, Design& design);

}  // namespace phasing

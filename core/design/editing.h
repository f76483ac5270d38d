// Changes to a document that touch more than one path. They keep what the user typed wherever it still applies.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/design/document.h"
#include "core/sections/section.h"

namespace phasing {

// Undefined where the document has no usable source, whatever else is wrong with it.
double wavelengthIn(const Document& document);

// The parameter's example, scaled to the wavelength. For a length it is "auto".
Value exampleValue(const Parameter& parameter, double wavelength);

// `stagePath` is "section" or "section.stages.0". The stage becomes the type's example, scaled to the wavelength.
// With "section", a cascade becomes a single section.
void changeType(Document& document, std::string_view stagePath, const SectionType& type);

// For a plate: it becomes one of this crystal. With any other name it keeps its crystal's birefringence, as a number.
void changeCrystal(Document& document, std::string_view stagePath, std::string_view material);

// Replaces the list at this path.
void setList(Document& document, const std::string& path, const std::vector<double>& values);

// Gives the stage this many irises. They come and go in the middle, which keeps the ends as they are.
void resizeLists(Document& document, std::string_view stagePath, size_t count);

// The section becomes the one stage of a cascade.
void makeCascade(Document& document);

// Adds a copy of the last stage, up to kMostStages.
void addStage(Document& document);

// The last stage that is left stays.
void removeStage(Document& document, size_t index);
void swapStages(Document& document, size_t first, size_t second);

// Replaces the wavelength by the same frequency, or the reverse.
void giveSourceAs(Document& document, Kind lengthOrFrequency);

}  // namespace phasing

// Sections and documents for the tests of core/sections and core/design.
#pragma once

#include <gtest/gtest.h>

#include <string>
#include <string_view>

#include "core/design/link.h"
#include "core/design/reader.h"
#include "core/math/random.h"
#include "core/sections/section.h"

namespace phasing::samples {

inline const SectionType& type(std::string_view id) { return *sectionTypeWithId(id); }

inline double uniform(SplitMix& random, double from, double to) {
  return from + (to - from) * static_cast<double>(random.next() >> 11U) * 0x1p-53;
}

// The type's example with each number moved by up to `spread` of itself.
inline Numbers near(const SectionType& type, SplitMix& random, double spread) {
  Numbers numbers{};
  for (size_t i = 0; i < type.parameters().size(); ++i) {
    numbers[i] = type.parameters()[i].example * uniform(random, 1 - spread, 1 + spread);
  }
  return numbers;
}

// From "section.a=28.8&…".
inline Document documentFrom(std::string_view link) { return readLink(link, {}).design; }

inline Document paperWith(const Document& edits) {
  Document document =
      documentFrom("section.type=rectangular&section.a=28.8&section.b=18.93&section.length=auto&wavelength=32");
  document.merge(edits);
  return document;
}

inline std::string said(const Problem& problem) { return problem.field + ": " + problem.message.render(); }

// The first problem as "field: message", or "accepted".
inline std::string verdictOn(const Document& document) {
  const Result<Design> design = designOf(document);
  return design ? "accepted" : said(design.problem());
}

inline testing::AssertionResult holds(const std::string& text, std::string_view part) {
  if (text.find(part) != std::string::npos) return testing::AssertionSuccess();
  return testing::AssertionFailure() << '"' << text << "\" lacks \"" << part << '"';
}

// Whatever their order, and whether numbers are held as text.
inline testing::AssertionResult sameEntries(const Document& first, const Document& second) {
  bool same = first.entries().size() == second.entries().size();
  for (const Document::Entry& entry : first.entries()) {
    same = same && second.find(entry.path) != nullptr && second.text(entry.path) == textOf(entry.value);
  }
  if (same) return testing::AssertionSuccess();
  return testing::AssertionFailure() << writeLink(first, {}) << "\nis not\n" << writeLink(second, {});
}

}  // namespace phasing::samples

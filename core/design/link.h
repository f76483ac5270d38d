// The part of a link after the #: "section.type=rectangular&section.a=28.8&…&tab=optimum".
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "core/base/text.h"
#include "core/design/document.h"

namespace phasing {

inline constexpr size_t kLongestLink = 16000;

struct Link {
  Document design;  // Empty where the link holds none.
  Document view;    // Text under the keys "tab", "presenter", "lang", "lesson", "units" and "kept".
  Text damage;      // What was wrong and what was kept. Empty for a whole link.
};

// The tab comes last, so that a link that was cut off can be told from a whole one.
std::string writeLink(const Document& design, const Document& view);

// `tabs` are the names that "tab" may have. What a damaged link lost is filled from the type's example.
Link readLink(std::string_view fragment, std::span<const std::string_view> tabs);

// The same with no limit on its length, for a design with measured data that the page has stored itself.
Link readKeptLink(std::string_view fragment, std::span<const std::string_view> tabs);

}  // namespace phasing

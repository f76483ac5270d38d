// Designs to start from.
#pragma once

#include <span>

#include "core/base/text.h"
#include "core/design/document.h"

namespace phasing {

struct Example {
  const char* id;
  Phrase title;
  Phrase notice;  // One line on what to notice.
  Document document;
};

// The paper's comes first.
std::span<const Example> examples();

}  // namespace phasing

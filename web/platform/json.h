// What the page hands to JavaScript.
#pragma once

#include <string>

#include "web/ui/app.h"

namespace phasing {

// A list of [path, text].
std::string jsonOf(const Document& document);

// The Frame of document.js.
std::string jsonOf(const App& app, const FrameFacts& facts);

// A line for each twin, its id and a tab before it, so that JavaScript parses only those that have changed.
std::string linesOf(const std::vector<Twin>& twins);

}  // namespace phasing

// What the page hands to JavaScript.
#pragma once

#include <string>

#include "web/ui/app.h"

namespace phasing {

// A list of [path, text].
std::string jsonOf(const Document& document);

// The Frame of document.js.
std::string jsonOf(const App& app, const FrameFacts& facts);

// Gives the Changes of twins.js. Most frames change a few twins out of hundreds.
class TwinChanges {
 public:
  std::string toReach(const std::vector<Twin>& twins);

 private:
  std::vector<Twin> shown_;  // Each rectangle is in whole units from its parent's corner.
};

}  // namespace phasing

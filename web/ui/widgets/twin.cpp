#include "web/ui/widgets/twin.h"

namespace phasing {

Twin& Twin::with(const char* name, std::string content) {
  if (isBare || content.empty()) return *this;
  attributes.reserve(8);
  attributes.emplace_back(name, std::move(content));
  return *this;
}

Twin& Twin::withFlag(const char* name, bool isSet) { return with(name, isSet ? "true" : "false"); }

std::string Twin::attribute(std::string_view name) const {
  for (const auto& [key, content] : attributes) {
    if (key == name) return content;
  }
  return "";
}

}  // namespace phasing

// What stands over a drawn control or text, so that a finger, a keyboard and a screen reader can reach it.
#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "web/figures/painter.h"

namespace phasing {

struct Twin {
  const char* tag = "div";
  std::string id;
  int parent = -1;  // An earlier twin's index.
  Rect rect;
  std::string text;
  std::vector<std::pair<const char*, std::string>> attributes;
  std::optional<std::string> value;                          // Of a field or a list.
  std::vector<std::pair<std::string, std::string>> options;  // Each one's value and label.
  std::optional<Colour> ground;
  bool isBare = false;  // It is there for the layout alone, and takes no attributes.

  Twin& with(const char* name, std::string content);
  Twin& withFlag(const char* name, bool isSet);
  [[nodiscard]] std::string attribute(std::string_view name) const;
};

}  // namespace phasing

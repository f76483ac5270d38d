// Things to type in, choose from and drag. Each gives the user's new value, in the pass that carries it.
#pragma once

#include <optional>
#include <vector>

#include "web/ui/widgets/ui.h"

namespace phasing {

struct TextField {
  std::string name;
  Text label;
  std::string text;
  Text suffix;  // A unit, or how the text was understood.
  std::string placeholder;
  bool isInvalid = false;  // Then its message has the id that problemIdOf gives.
};

std::string problemIdOf(const std::string& name);

// Whether there is room for the suffix beside the text.
bool suffixFits(const Ui& ui, float width, const TextField& field);
std::optional<std::string> textField(Ui& ui, const Rect& rect, const TextField& field);

struct Option {
  std::string value;
  Text label;
};

std::optional<std::string> choice(Ui& ui, const Rect& rect, const std::string& name, const Text& label,
                                  const std::vector<Option>& options, std::string_view current);

struct Slider {
  std::string id;
  Text label;
  double from = 0;
  double to = 1;
  double step = 0.01;
  double value = 0;
  Text valueText;
};

std::optional<double> slider(Ui& ui, const Rect& rect, const Slider& slider);

// Lays out controls side by side, each under its label, in as many rows as they need.
class ControlGrid {
 public:
  ControlGrid(Ui& ui, Column& column, size_t mostInRow, float leastWidth = 130);

  Rect place(const Text& label, bool isWide = false);

  // These keep the user's entry in `text` or `current`. True when it changed.
  bool field(const std::string& name, const Text& label, std::string& text, const Text& unit, bool isInvalid = false);
  bool list(const std::string& name, const Text& label, const std::vector<Option>& options, std::string& current);

 private:
  Ui& ui_;
  Column& column_;
  size_t perRow_;
  size_t used_;
  float rowTop_ = 0;
};

}  // namespace phasing

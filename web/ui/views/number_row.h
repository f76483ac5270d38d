// One number of the design in the form: its name, its value and its tolerance, their sliders, and what is wrong.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "web/ui/state/state.h"
#include "web/ui/widgets/inputs.h"

namespace phasing {

float nameWidthIn(const Column& column, bool hasTolerance);

// In inches a bare number means inches on the page, so it gets its unit on the way into the design.
std::string withDisplayUnit(const std::string& typed, Kind kind, const Units& units);

class NumberRows {
 public:
  void show(Ui& ui, State& state, Column& column, const Field& field, const Text& note, bool hasSliders);

  // A value or its tolerance alone, for a table. True when the user has just changed it.
  static bool showCell(Ui& ui, State& state, const Rect& rect, const Field& field, bool isTolerance);

 private:
  struct Cell;

  // A slider keeps its range while it is the one that moves the value.
  struct Range {
    std::string path;
    double value;
    double from;
    double to;
    double step;
  };

  void showInFull(Ui& ui, State& state, Column& column, const Field& field, const Text& note, bool hasSliders);
  void showSlider(Ui& ui, State& state, const Rect& rect, const Cell& cell);
  Range& rangeFor(const Cell& cell, double value, const Units& units);

  std::vector<Range> ranges_;
  std::map<std::string, float> heights_;  // By path, as last drawn.
};

}  // namespace phasing

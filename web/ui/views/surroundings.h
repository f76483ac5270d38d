// The folded part of the form: the model, the feeds, the walls and the mismatches.
#pragma once

#include "web/ui/views/number_row.h"

namespace phasing {

class Surroundings {
 public:
  void show(Ui& ui, State& state, Column& column, NumberRows& rows);

  [[nodiscard]] bool isOpen() const { return isOpen_; }

 private:
  bool isOpen_ = false;
  bool wasInUse_ = false;
};

}  // namespace phasing

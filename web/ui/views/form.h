#pragma once

#include "web/ui/views/number_row.h"

namespace phasing {

// The design: every field that its types declare.
class Form {
 public:
  void show(Ui& ui, State& state, Column& column);

 private:
  void showStage(Ui& ui, State& state, Column& column, size_t index);
  void showSource(Ui& ui, State& state, Column& column);
  void showSpecification(Ui& ui, State& state, Column& column);

  NumberRows rows_;
};

}  // namespace phasing

#pragma once

#include "core/synthesis/optimum.h"
#include "web/ui/views/drawings.h"
#include "web/ui/views/iris_table.h"
#include "web/ui/views/surroundings.h"

namespace phasing {

// The design: every field that its types declare.
class Form {
 public:
  void show(Ui& ui, State& state, Column& column);

 private:
  void showStage(Ui& ui, State& state, Column& column, size_t index);
  void showActions(Ui& ui, State& state, Column& column);
  void showSource(Ui& ui, State& state, Column& column);
  void showSpecification(Ui& ui, State& state, Column& column);

  NumberRows rows_;
  Drawings drawings_;
  IrisTable irises_;
  Surroundings surroundings_;
  Errand<Optimum> optimum_;
  Design optimized_;  // The design that `optimum_` works on.
};

}  // namespace phasing

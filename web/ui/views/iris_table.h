// A stage's irises as a table, and their design for the band.
#pragma once

#include <map>
#include <memory>
#include <string>

#include "core/synthesis/iris_design.h"
#include "web/ui/state/errand.h"
#include "web/ui/views/number_row.h"

namespace phasing {

inline bool hasIrises(const StageFields& stage) { return stage.type != nullptr && hasElements(*stage.type); }

class IrisTable {
 public:
  void show(Ui& ui, State& state, Column& column, const StageFields& stage);

 private:
  void showCount(Ui& ui, State& state, Column& column, const StageFields& stage, bool keepsSymmetry);
  void showDesigner(Ui& ui, State& state, Column& column, size_t count);

  std::map<std::string, bool> releasedSymmetry_;  // By the stage's path: whether the user has switched it off.
  Errand<Result<IrisDesign>> designer_;
  std::shared_ptr<double> progress_;
  Document designedFor_;  // The design that is being worked on, or that the outcome belongs to.
  Notice outcome_;
};

}  // namespace phasing

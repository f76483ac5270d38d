// One tab of results. Each keeps its own questions and answers.
#pragma once

#include <memory>

#include "web/ui/state/state.h"
#include "web/ui/widgets/ui.h"

namespace phasing {

// A design with its analysis, which may be a draft.
struct Subject {
  const Design& design;  // Prepared, so that its parts are quick to make.
  const Analysis& analysis;
  bool isFinal;  // Whether this is the full answer for the design in the form.
};

class Tab {
 public:
  virtual ~Tab() = default;
  virtual void show(Ui& ui, State& state, Column& column, const Subject& subject) = 0;
};

std::unique_ptr<Tab> ellipticityTab();
std::unique_ptr<Tab> orientationTab();
std::unique_ptr<Tab> optimumTab();
std::unique_ptr<Tab> budgetTab();
std::unique_ptr<Tab> bandTab();
std::unique_ptr<Tab> matchTab();
std::unique_ptr<Tab> sweepTab();
std::unique_ptr<Tab> trimTab();
std::unique_ptr<Tab> productionTab();
std::unique_ptr<Tab> waveTab();

// In place of a tab's figures: why it does not apply to this design.
void showReason(Ui& ui, Column& column, const Text& reason);

}  // namespace phasing

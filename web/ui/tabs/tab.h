// One tab of results. Each keeps its own questions and answers.
#pragma once

#include <memory>

#include "web/ui/state/state.h"
#include "web/ui/widgets/figure_cards.h"

namespace phasing {

// A design with its analysis, which may be a draft.
struct Subject {
  const Design& design;  // Prepared, so that its parts are quick to make.
  const Analysis& analysis;
  bool isFinal;  // Whether this is the full answer for the design in the form.
};

// Its three parts stand in different places on a phone and on a wide screen. Every pass shows the lead first.
class Tab {
 public:
  virtual ~Tab() = default;

  // The answer and the first figure.
  virtual void showLead(Ui& ui, State& state, FigureCards& cards, const Subject& subject) = 0;
  virtual void showTools(Ui& /*ui*/, State& /*state*/, Column& /*column*/, const Subject& /*subject*/) {}
  virtual void showRest(Ui& /*ui*/, State& /*state*/, FigureCards& /*cards*/, const Subject& /*subject*/) {}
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

}  // namespace phasing

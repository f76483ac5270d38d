#pragma once

#include "web/ui/tabs/tab.h"

namespace phasing {

// The open tab, and the formulas behind it. A pass starts with showWhole or showLead.
class TabPane {
 public:
  TabPane();

  // For a wide screen. The first figure ends by `bottom`.
  void showWhole(Ui& ui, State& state, Column& column, const Analyzed* done, float bottom);

  // For a narrow one, where other things stand between the three.
  void showLead(Ui& ui, State& state, Column& column, const Analyzed* done, float bottom);
  void showTools(Ui& ui, State& state, Column& column);
  void showRest(Ui& ui, State& state, Column& column);

  void showFormulas(Ui& ui, State& state, Column& column);

  // Under the first figure of this pass, or 0 where it has none.
  [[nodiscard]] float leadEnd() const { return leadEnd_; }

  // Whether the open tab has further figures.
  static bool hasRest(const State& state);

 private:
  void showPanel(Ui& ui, State& state, Column& column, const Analyzed* done, Lead lead);

  std::array<std::unique_ptr<Tab>, kTabNames.size()> tabs_;
  size_t open_ = 0;                 // In this pass, whose event may open another.
  std::optional<Subject> subject_;  // Of this pass.
  float leadEnd_ = 0;
};

}  // namespace phasing

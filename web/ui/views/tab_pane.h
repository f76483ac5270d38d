#pragma once

#include "web/ui/tabs/tab.h"

namespace phasing {

// The row of tabs, the open one, and the formulas behind it.
class TabPane {
 public:
  TabPane();

  void show(Ui& ui, State& state, Column& column);

 private:
  std::array<std::unique_ptr<Tab>, kTabNames.size()> tabs_;
};

}  // namespace phasing

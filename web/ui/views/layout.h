#pragma once

#include "web/ui/views/form.h"
#include "web/ui/views/tab_pane.h"

namespace phasing {

// The whole page: two columns where there is room, else one.
class Layout {
 public:
  static constexpr float kTwoColumnsFrom = 920;

  // Gives the page's height.
  float show(Ui& ui, State& state);

 private:
  // The shorter of two columns follows the scroll, so that it stays in sight.
  struct Follower {
    float height = 0;
    float offset = 0;

    void place(const Rect& visible, float top, float otherHeight);
  };

  void showColumns(Ui& ui, State& state, Column& column);

  Form form_;
  TabPane tabs_;
  Follower left_;
  Follower right_;
};

}  // namespace phasing

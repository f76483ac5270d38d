#pragma once

#include "web/ui/views/form.h"
#include "web/ui/views/tab_pane.h"

namespace phasing {

// The whole page, laid out so that what you change and what it changes are in sight together.
//
// A wide screen has the form beside the results. A narrow one has a stage, with the headline, the tabs and the first
// figure, which stays in sight while the controls scroll under it, or beside it on a phone that lies on its side.
class Layout {
 public:
  static constexpr float kTwoColumnsFrom = 920;

  // Gives the page's height.
  float show(Ui& ui, State& state);

  // How much of the top of the screen the stage hides from the controls.
  [[nodiscard]] float cover() const { return cover_; }

 private:
  // The shorter of two columns follows the scroll, so that it stays in sight.
  struct Follower {
    float height = 0;
    float offset = 0;

    void place(const Rect& visible, float top, float otherHeight);
  };

  void showColumns(Ui& ui, State& state, Column& column);
  void showResults(Ui& ui, State& state, Column& column);
  void showAroundStage(Ui& ui, State& state, Column& column);
  float showStage(Ui& ui, State& state, Column column, const Analyzed* done, float height, bool isBeside);
  void showControls(Ui& ui, State& state, Column& column, const Analyzed* done);
  void arrive(const Ui& ui, State& state) const;

  Form form_;
  TabPane tabs_;
  Follower left_;
  Follower right_;
  float headerHeight_ = 0;
  float cover_ = 0;

  // As last drawn.
  float leadDepth_ = 0;  // From the top of the results to the end of the first figure.
  float stripHeight_ = 0;
  float stageHeight_ = 0;
  float controlsHeight_ = 0;
};

}  // namespace phasing

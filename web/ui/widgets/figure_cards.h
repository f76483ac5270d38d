// Figures on the page.
#pragma once

#include <optional>
#include <vector>

#include "web/ui/widgets/ui.h"

namespace phasing {

// The plot alone, with its twin. Gives the point that the user picked.
std::optional<Point> figureIn(Ui& ui, const Rect& rect, const std::string& id, Figure figure);

// Where a tab's first figure stands, under the tab's answer.
struct Lead {
  float bottom = 0;     // It shrinks to end by here.
  bool isBare = false;  // With no card and no title, and it grows to the bottom too.
  float share = 0;      // Of the width, where it has a row to itself.
};

// Cards side by side where there is room, each with a title, a plot, a legend and a sentence.
class FigureCards {
 public:
  FigureCards(Ui& ui, Column& column, std::optional<Lead> lead = {});

  // Before the first figure. Without it, that figure's own sentence is the answer.
  void answer(const Text& sentence);

  // The height that is left for the first plot and its legend.
  [[nodiscard]] float room() const;

  std::optional<Point> add(Figure figure);

  // For a figure that is still being worked out.
  void addPlaceholder();

  // In place of a figure: why there is none.
  void addReason(const Text& reason);

  [[nodiscard]] Column& column() const { return column_; }
  [[nodiscard]] Column besideLead() const;
  [[nodiscard]] bool isRowFull() const { return row_.size() % perRow_ == 0; }
  [[nodiscard]] bool isLastInSight() const { return ui_.twins[last_].rect.overlaps(ui_.visible); }
  [[nodiscard]] float leadEnd() const { return leadEnd_; }

 private:
  Column nextCell();
  void closeCell(size_t card, const Column& cell);
  [[nodiscard]] float usualHeight(float width) const;
  float plotHeight(const Figure& figure, const Column& cell);
  void addWords(const Text& words, bool holdsPlace);

  Ui& ui_;
  Column& column_;
  std::optional<Lead> lead_;  // Until the first card is closed.
  size_t perRow_;
  std::string answer_;
  float rowTop_ = 0;
  float rowPlotHeight_ = 0;  // The first plot's, for the one beside it.
  float leadWidth_ = 0;
  float leadEnd_ = 0;  // Under the first figure's legend.
  size_t last_ = 0;
  std::vector<size_t> row_;
};

}  // namespace phasing

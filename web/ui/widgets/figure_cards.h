// Figures on the page.
#pragma once

#include <optional>
#include <vector>

#include "web/ui/widgets/ui.h"

namespace phasing {

// The plot alone, with its twin. Gives the point that the user picked.
std::optional<Point> figureIn(Ui& ui, const Rect& rect, const std::string& id, Figure figure);

// Cards side by side where there is room, each with a title, a plot, a legend and a sentence.
class FigureCards {
 public:
  FigureCards(Ui& ui, Column& column, size_t mostInRow = 2);

  std::optional<Point> add(Figure figure);

  // For a figure that is still being worked out.
  void addPlaceholder();

  [[nodiscard]] bool isSideBySide() const { return perRow_ > 1; }
  [[nodiscard]] bool isLastInSight() const;

 private:
  Column nextCell();
  void closeCell(size_t card, const Column& cell);
  [[nodiscard]] float plotHeight(const Figure* figure, float width) const;

  Ui& ui_;
  Column& column_;
  size_t perRow_;
  float rowTop_ = 0;
  std::vector<size_t> row_;
};

}  // namespace phasing

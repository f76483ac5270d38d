// A grid of curved cells on the quarter section of a shaped guide. It keeps its columns and rows along a taper.
//
// One line between columns follows the side of the insert, and one between rows follows its top or the flat. The cells
// shrink geometrically toward these edges, where the field is singular, and their degrees fall as they do (an hp mesh).
// The counts depend on the kind of shape and on the rung alone, so the grid moves smoothly with every size.
//
// At the tip of an ellipse or a rhombus one side of a cell is a point. A part of the grid that would have no area, such
// as the insert at the mouth, is kept as a sliver, 2×10⁻⁵ of the guide across.
#pragma once

#include <cstddef>
#include <vector>

#include "core/fields/cross_section.h"
#include "core/network/two_port.h"

namespace phasing::fields {

// The columns, or the rows.
struct ShapedAxis {
  std::vector<double> lines = {0};   // 0 at the mirror plane, 1 at the edge and 2 at the wall.
  std::vector<size_t> starts = {0};  // The sum of the degrees before each line.
  size_t edge = 0;                   // The number of cells inside the edge.

  [[nodiscard]] size_t cells() const { return lines.size() - 1; }
  [[nodiscard]] size_t degree(size_t cell) const { return starts[cell + 1] - starts[cell]; }
};

// The map from the lines' coordinates to x and y, at one place along the guide.
struct ShapedMap {
  struct Point {
    double x;
    double y;
  };

  CrossSection::Wall wall;
  bool narrowsUpward;  // The rows are straight and the columns meet at the top. Otherwise it is the other way round.
  double halfWidth;
  double halfHeight;
  double edgeX;  // As shares of the way to the wall: of the angle, along the straight lines of an ellipse.
  double edgeY;
  double side;      // The x of the insert's side.
  double bend;      // How far the edge between rows has taken the curve of the wall, from 0 to 1.
  double feed;      // The radius of a feed whose wall crosses this one, or 0,
  double crossing;  // and the polar angle at which it does.

  [[nodiscard]] Point at(double u, double v) const;
};

struct ShapedLayout {
  // The cells on one side of an edge. Each decimal digit is the degree of one, and the last lies against the edge.
  using Side = unsigned;

  Side innerColumns;
  Side outerColumns;
  Side innerRows;
  Side outerRows;
};

class ShapedMesh {
 public:
  enum class Kind { card, pointedCard, notchedCard, ridge, flat, crossed };

  static constexpr size_t kMostRungs = 5;

  // An empty rectangle or ellipse is a card with no thickness, unless its wall crosses the feed's at a square end.
  static Kind kindOf(const ShapedGuide& guide);
  static size_t rungsOf(const ShapedGuide& guide);

  // Rung 0 is the coarsest.
  ShapedMesh(const ShapedGuide& guide, size_t rung);
  ShapedMesh(const ShapedGuide& guide, ShapedLayout layout);

  [[nodiscard]] const ShapedAxis& columns() const { return columns_; }
  [[nodiscard]] const ShapedAxis& rows() const { return rows_; }

  // `share` runs from 0 at the mouth to 1 in the middle. With square ends the map is the same for all.
  [[nodiscard]] ShapedMap map(double share) const;

  // Of the insert, or of what the flat cuts off.
  [[nodiscard]] bool isFilled(size_t column, size_t row) const;
  [[nodiscard]] bool isMetal() const { return kind_ == Kind::ridge || kind_ == Kind::flat; }
  [[nodiscard]] Complex permittivity() const;

  // Whether the function with these indices (shaped_element.h) touches metal, in the empty feed or in the part.
  [[nodiscard]] bool isShorted(size_t u, size_t v, bool isFeed) const;

  // A flat on a round wall widens as the root of its depth, and the whole grid moves with it.
  [[nodiscard]] bool opensAsRoot() const;

 private:
  [[nodiscard]] double edgeHeight(const CrossSection& section) const;

  ShapedGuide guide_;
  Kind kind_;
  ShapedAxis columns_;
  ShapedAxis rows_;
};

}  // namespace phasing::fields

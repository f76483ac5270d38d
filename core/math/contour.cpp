#include "core/math/contour.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/math/constants.h"

namespace phasing {
namespace {

// It has the positive side on the same hand throughout, so the end of one is the start of the next.
struct Segment {
  GridPlace from;
  GridPlace to;
};

bool coincide(GridPlace a, GridPlace b) { return std::abs(a.column - b.column) + std::abs(a.row - b.row) < 1e-9; }

std::vector<Segment> segmentsOf(const std::vector<double>& values, size_t columns) {
  const auto placeOf = [columns](size_t index) {
    const size_t row = index / columns;
    return GridPlace{static_cast<double>(index % columns), static_cast<double>(row)};
  };
  std::vector<Segment> segments;
  for (size_t first = 0; first + columns + 1 < values.size(); ++first) {
    if ((first + 1) % columns == 0) continue;
    const std::array<size_t, 5> corners = {first, first + 1, first + columns + 1, first + columns, first};
    Segment segment{{kUndefined, kUndefined}, {kUndefined, kUndefined}};
    for (size_t side = 0; side < 4; ++side) {
      const double start = values[corners[side]];
      const double end = values[corners[side + 1]];
      if ((start > 0) == (end > 0)) continue;
      const GridPlace a = placeOf(corners[side]);
      const GridPlace b = placeOf(corners[side + 1]);
      const double t = start / (start - end);
      (start > 0 ? segment.from : segment.to) = {a.column + t * (b.column - a.column), a.row + t * (b.row - a.row)};
    }
    if (!std::isnan(segment.from.row + segment.to.row) && !coincide(segment.from, segment.to)) {
      segments.push_back(segment);
    }
  }
  return segments;
}

}  // namespace

std::vector<GridPlace> zeroContour(const std::vector<double>& values, size_t columns) {
  std::vector<Segment> segments = segmentsOf(values, columns);
  std::vector<GridPlace> line;
  while (!segments.empty()) {
    auto next = std::find_if(segments.begin(), segments.end(), [&](const Segment& segment) {
      return !line.empty() && coincide(segment.from, line.back());
    });
    if (next == segments.end()) {
      // A new line starts where no segment ends, or anywhere on a loop.
      next = std::find_if(segments.begin(), segments.end() - 1, [&](const Segment& segment) {
        return std::none_of(segments.begin(), segments.end(),
                            [&](const Segment& other) { return coincide(other.to, segment.from); });
      });
      if (!line.empty()) line.push_back({kUndefined, kUndefined});
      line.push_back(next->from);
    }
    line.push_back(next->to);
    segments.erase(next);
  }
  return line;
}

}  // namespace phasing

#include "core/math/rising_curve.h"

#include <utility>

namespace phasing {

RisingCurve::RisingCurve(std::vector<double> x, const std::vector<double>& y) : x_(std::move(x)), cubics_(x_.size()) {
  const size_t last = x_.size() - 1;
  const auto width = [this](size_t i) { return x_[i + 1] - x_[i]; };
  const auto secant = [&](size_t i) { return (y[i + 1] - y[i]) / width(i); };
  for (size_t i = 0; i <= last; ++i) cubics_[i][0] = y[i];
  if (last == 0) return;

  cellsPerUnit_ = kCells / std::max(x_.back() - x_.front(), 1e-300);
  for (size_t piece = 0, cell = 1; piece < last; ++piece) {
    for (const size_t end = cellOf(x_[piece + 1]); cell <= end; ++cell)
      firstPieces_[cell] = static_cast<uint16_t>(piece);
  }

  // The slopes of a cubic spline, by Thomas's algorithm. Hyman's limit then keeps each piece monotone.
  std::vector<double> ofNext(last + 1);
  cubics_[0][1] = secant(0);
  cubics_[last][1] = secant(last - 1);
  for (size_t i = 1; i < last; ++i) {
    const double pivot = 2 * (width(i - 1) + width(i)) - width(i) * ofNext[i - 1];
    ofNext[i] = width(i - 1) / pivot;
    cubics_[i][1] = (3 * (secant(i - 1) * width(i) + secant(i) * width(i - 1)) - width(i) * cubics_[i - 1][1]) / pivot;
  }
  for (size_t i = last - 1; i > 0; --i) {
    const double slope = cubics_[i][1] - ofNext[i] * cubics_[i + 1][1];
    const double gentler = std::min(secant(i - 1), secant(i));
    // Up to 3 times the secant a cubic is monotone. The floor keeps it from going flat at a point.
    cubics_[i][1] = std::clamp(slope, gentler / 4, 3 * gentler);
  }
  for (size_t i = 0; i < last; ++i) {
    const double start = cubics_[i][1];
    const double end = cubics_[i + 1][1];
    cubics_[i][2] = (3 * secant(i) - 2 * start - end) / width(i);
    cubics_[i][3] = (start + end - 2 * secant(i)) / (width(i) * width(i));
  }
}

}  // namespace phasing

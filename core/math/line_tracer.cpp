#include "core/math/line_tracer.h"

#include <algorithm>
#include <cmath>

#include "core/math/normal.h"

namespace phasing {
namespace {

// These are empirical, not derived. They reach the accuracy that line_integration.h states.

// The steepest quarter of a piece over its flattest. Near a turning point u is a square root of g, and no quartic.
constexpr double kMostUnevenness = 4;

// The last term of the quartic stands for its error in u. That term is the fourth divided difference times a product of
// four distances in g, which is taken as this share of the piece's rise to the fourth power.
constexpr double kProductOfDistances = 0.01;

// An error in u misplaces about that much of a piece's mass, so a light piece may have a larger one. It is bounded
// below to save work, and above so that a tail is still right relative to itself.
constexpr double kMisplacedMass = 3e-6;
constexpr double kFinestError = 1e-4;
constexpr double kCoarsestError = 0.01;

// Halving stops at a mass near what a Law leaves out, or at a step in u that holds under a part in a million.
constexpr double kNegligibleMass = 1e-11;
constexpr double kNarrowestStep = 1e-6;

constexpr size_t kPiecesPerPause = 64;

}  // namespace

double LineTracer::Piece::uAt(double value) const {
  double u = differences[4];
  for (size_t i = 4; i-- > 0;) u = differences[i] + (value - values[i]) * u;
  return u;
}

void LineTracer::trace(const std::function<double(double)>& g, double weight) {
  const double centre = g(0);
  split(g, weight, -Law::kReach, 0, {g(-Law::kReach), 0, g(-Law::kReach / 2), 0, centre});
  split(g, weight, 0, Law::kReach, {centre, 0, g(Law::kReach / 2), 0, g(Law::kReach)});
}

// `known` has g at the two ends and the middle.
void LineTracer::split(const std::function<double(double)>& g, double weight, double from, double to,
                       const Five& known) {
  const double step = (to - from) / 4;
  const Five values = {known[0], g(from + step), known[2], g(to - step), known[4]};
  const double mass = weight * normalShare(from, to);
  const auto missing = std::count_if(values.begin(), values.end(), [](double value) { return std::isnan(value); });
  if (missing == 5) {
    undefined_ += mass;
    return;
  }

  double leastRise = kInfinity;
  double mostRise = 0;
  for (size_t i = 0; i < 4; ++i) {
    const double rise = (values[i + 1] - values[i]) * (values[4] < values[0] ? -1 : 1);
    leastRise = std::min(leastRise, rise);
    mostRise = std::max(mostRise, std::abs(rise));
  }
  if (missing == 0 && mostRise > resolution_ && kMostUnevenness * leastRise > mostRise) {
    Piece piece{values, {from, from + step, from + 2 * step, to - step, to}, to, weight};
    for (size_t order = 1; order < 5; ++order) {
      for (size_t i = 4; i >= order; --i) {
        piece.differences[i] = (piece.differences[i] - piece.differences[i - 1]) / (values[i] - values[i - order]);
      }
    }
    const double error = kProductOfDistances * std::abs(piece.differences[4]) * square(square(values[4] - values[0]));
    if (error < slack_ * std::clamp(kMisplacedMass / mass, kFinestError, kCoarsestError)) return add(piece);
  }

  const bool negligible = mass < kNegligibleMass * slack_ * slack_ * slack_ || step < kNarrowestStep * slack_;
  if (negligible || (missing == 0 && mostRise <= resolution_)) {
    for (size_t i = 0; i < 4; ++i) {
      const double start = from + static_cast<double>(i) * step;
      addStraight(start, start + step, values[i], values[i + 1], weight);
    }
    return;
  }
  split(g, weight, from, from + 2 * step, {values[0], 0, values[1], 0, values[2]});
  split(g, weight, from + 2 * step, to, {values[2], 0, values[3], 0, values[4]});
}

void LineTracer::addStraight(double from, double to, double startValue, double endValue, double weight) {
  if (std::isnan(startValue) || std::isnan(endValue)) {
    undefined_ += weight * normalShare(from, to);
    return;
  }
  const double slope = endValue == startValue ? 0 : (to - from) / (endValue - startValue);
  add({{startValue, 0, 0, 0, endValue}, {from, slope, 0, 0, 0}, to, weight});
}

void LineTracer::add(const Piece& piece) {
  lowest_ = std::min({lowest_, piece.values[0], piece.values[4]});
  highest_ = std::max({highest_, piece.values[0], piece.values[4]});
  pieces_.push_back(piece);
}

void LineTracer::deposit(const Piece& piece, const std::vector<double>& edges, std::vector<double>& masses) {
  const double startU = piece.differences[0];
  const bool rising = piece.values[4] >= piece.values[0];
  const auto [low, high] = std::minmax(piece.values[0], piece.values[4]);
  auto cell = static_cast<size_t>(std::upper_bound(edges.begin() + 1, edges.end() - 1, low) - edges.begin()) - 1;
  double u = rising ? startU : piece.endU;
  for (bool last = false; !last; ++cell) {
    last = edges[cell + 1] >= high;
    const double reached = last ? (rising ? piece.endU : startU) : piece.uAt(edges[cell + 1]);
    const double next = rising ? std::clamp(reached, u, piece.endU) : std::clamp(reached, startU, u);
    masses[cell] += piece.weight * std::max(0.0, normalShare(std::min(u, next), std::max(u, next)));
    u = next;
  }
}

Task<Law> LineTracer::law() const {
  const std::vector<double> edges = Law::edgesFor(lowest_, highest_);
  std::vector<double> masses(edges.size() - 1);
  for (size_t i = 0; i < pieces_.size(); ++i) {
    deposit(pieces_[i], edges, masses);
    if (i % kPiecesPerPause == kPiecesPerPause - 1) co_yield Pause{};
  }
  co_return Law(edges, masses);
}

}  // namespace phasing

// Gathers the law of g(u), for a standard normal u, over a weighted set of functions g.
//
// The method is adaptive inverse interpolation. The range of u is halved until g is monotone on each piece, and a
// quartic through five points gives u from g. The share of a piece between two values of g is then the normal share
// between their two u, so a far tail keeps its digits.
//
// Halving closes in on a turning point, a jump or the border of a region where g is NaN, and what is left there is
// joined by straight lines. The estimated error in u is below 1e-4 on a heavy piece and 0.01 in a far tail, each times
// the slack.
#pragma once

#include <array>
#include <functional>
#include <vector>

#include "core/math/constants.h"
#include "core/math/law.h"

namespace phasing {

class LineTracer {
 public:
  // Differences in g below `resolution` are not followed. `slack` ≥ 1 loosens every tolerance.
  LineTracer(double resolution, double slack) : resolution_(resolution), slack_(slack) {}

  // g is NaN where it does not exist.
  void trace(const std::function<double(double)>& g, double weight);

  [[nodiscard]] double undefinedShare() const { return undefined_; }
  [[nodiscard]] double range() const { return highest_ - lowest_; }
  [[nodiscard]] Task<Law> law() const;

 private:
  using Five = std::array<double, 5>;

  // A stretch on which g is monotone, with u as a quartic in g, in Newton's form.
  struct Piece {
    Five values;
    Five differences;
    double endU;
    double weight;

    [[nodiscard]] double uAt(double value) const;
  };

  void split(const std::function<double(double)>& g, double weight, double from, double to, const Five& known);
  void addStraight(double from, double to, double startValue, double endValue, double weight);
  void add(const Piece& piece);
  static void deposit(const Piece& piece, const std::vector<double>& edges, std::vector<double>& masses);

  double resolution_;
  double slack_;
  double undefined_ = 0;
  double lowest_ = kInfinity;
  double highest_ = -kInfinity;
  std::vector<Piece> pieces_;
};

}  // namespace phasing

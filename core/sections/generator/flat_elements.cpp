#include "core/sections/generator/flat_elements.h"

#include <Eigen/SparseCholesky>
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <functional>
#include <utility>
#include <vector>

#include "core/math/quadrature.h"

namespace phasing {
namespace {

using Sparse = Eigen::SparseMatrix<double>;
using Vector = Eigen::VectorXd;
using Weight = std::function<double(double)>;

// Each line is this much nearer to the corner than the last, which is near the best for high orders.
constexpr double kGrading = 0.17;
constexpr int kLevels = 4;

// An uncut guide ends in a point, where the map has no inverse. A cut this shallow changes no digit that is kept.
constexpr double kLeastCut = 1e-8;

// Continuous piecewise polynomials on a line. A cell has its two ends' functions and integrals of Legendre's between.
class Axis {
 public:
  enum class Of { value, slope };

  Axis(std::vector<double> lines, size_t order, bool startsAtZero, bool endsAtZero)
      : lines_(std::move(lines)), order_(order), first_(startsAtZero ? 1 : 0), rule_(gaussLegendre(order + 6)) {
    size_ = static_cast<int>((lines_.size() - 1) * order) + 1 - first_ - (endsAtZero ? 1 : 0);
  }

  [[nodiscard]] int size() const { return size_; }

  // ∫ weight·f·g, with f of the row and g of the column.
  [[nodiscard]] Sparse integral(Of row, Of column, const Weight& weight) const {
    std::vector<Eigen::Triplet<double>> terms;
    for (size_t cell = 0; cell + 1 < lines_.size(); ++cell) {
      const double width = lines_[cell + 1] - lines_[cell];
      for (const QuadratureNode& node : rule_) {
        const std::vector<double> f = functionsAt(node.at, row, width);
        const std::vector<double> g = functionsAt(node.at, column, width);
        const double scale = node.weight * width * weight(lines_[cell] + node.at * width);
        for (size_t pair = 0; pair < f.size() * g.size(); ++pair) {
          const int i = static_cast<int>(cell * order_ + pair / g.size()) - first_;
          const int j = static_cast<int>(cell * order_ + pair % g.size()) - first_;
          if (std::min(i, j) < 0 || std::max(i, j) >= size_) continue;
          terms.emplace_back(i, j, scale * f[pair / g.size()] * g[pair % g.size()]);
        }
      }
    }
    Sparse matrix(size_, size_);
    matrix.setFromTriplets(terms.begin(), terms.end());
    return matrix;
  }

 private:
  [[nodiscard]] std::vector<double> functionsAt(double place, Of kind, double width) const {
    const bool isValue = kind == Of::value;
    std::vector<double> functions = {isValue ? 1 - place : -1 / width};
    double before = 1;
    double legendre = 2 * place - 1;
    for (size_t i = 1; i < order_; ++i) {
      const auto n = static_cast<double>(i);
      const double next = ((2 * n + 1) * (2 * place - 1) * legendre - n * before) / (n + 1);
      functions.push_back(isValue ? (next - before) / (4 * n + 2) : legendre / width);
      before = std::exchange(legendre, next);
    }
    functions.push_back(isValue ? place : 1 / width);
    return functions;
  }

  std::vector<double> lines_;
  size_t order_;
  int first_;
  int size_;
  QuadratureRule rule_;
};

Sparse kroneckerProduct(const Sparse& outer, const Sparse& inner) {
  Sparse product(outer.rows() * inner.rows(), outer.cols() * inner.cols());
  for (Eigen::Index column = 0; column < product.cols(); ++column) {
    product.startVec(column);
    for (Sparse::InnerIterator a(outer, column / inner.cols()); a; ++a) {
      for (Sparse::InnerIterator b(inner, column % inner.cols()); b; ++b) {
        product.insertBack(a.row() * inner.rows() + b.row(), column) = a.value() * b.value();
      }
    }
  }
  product.finalize();
  return product;
}

// On the disc t is the latitude, and on the square the height.
struct Wall {
  bool isRound;
  double end;

  explicit Wall(FlattenedGuide guide) : isRound(guide.isRound), end(std::min(guide.height, 1 - kLeastCut)) {
    if (isRound) end = std::asin(end);
  }

  [[nodiscard]] double width(double t) const { return isRound ? std::cos(t) : 1 - t; }
  [[nodiscard]] double widthSlope(double t) const { return isRound ? -std::sin(t) : -1; }
  [[nodiscard]] double rise(double t) const { return isRound ? std::cos(t) : 1; }
  [[nodiscard]] double speed(double t) const { return std::hypot(widthSlope(t), rise(t)); }

  // They close in on the flat until they are as fine as the columns at its corner.
  [[nodiscard]] std::vector<double> rows() const {
    const double finest = std::clamp(width(end), 0.01, end) * std::pow(kGrading, kLevels);
    std::vector<double> lines = {0};
    for (int level = 0; level <= kLevels; ++level) {
      lines.push_back(end - end / 2 * std::pow(2 * finest / end, static_cast<double>(level) / kLevels));
    }
    lines.push_back(end);
    return lines;
  }
};

std::vector<double> columns() {
  std::vector<double> lines = {0};
  for (int level = 1; level <= kLevels; ++level) lines.push_back(1 - 2 * std::pow(kGrading, level));
  lines.push_back(1);
  return lines;
}

struct Eigenpair {
  double value;
  Vector vector;  // Of unit norm under the mass.
};

// Inverse iteration for K·x = θ·M·x, clear of the pairs before.
Eigenpair eigenpairOf(const Sparse& stiffness, const Sparse& mass, size_t rank) {
  constexpr int kMostRounds = 5000;
  constexpr double kSettled = 1e-13;
  const Eigen::SimplicialLDLT<Sparse> factors(stiffness);
  std::vector<Eigenpair> pairs;
  while (pairs.size() <= rank) {
    Vector source = Vector::LinSpaced(mass.rows(), 0, static_cast<double>(mass.rows())).array().sin() + 1.5;
    Eigenpair pair{kInfinity, {}};
    double last = 0;
    for (int round = 0; !(std::abs(pair.value - last) < kSettled * last); ++round) {
      if (round == kMostRounds) {
        std::fputs("A mode of a guide with flats did not settle.\n", stderr);
        std::abort();
      }
      pair.vector = factors.solve(source);
      for (const Eigenpair& known : pairs) pair.vector -= known.vector.dot(mass * pair.vector) * known.vector;
      const Vector next = mass * pair.vector;
      const double norm = next.dot(pair.vector);
      last = std::exchange(pair.value, source.dot(pair.vector) / norm);
      source = next / std::sqrt(norm);
      pair.vector /= std::sqrt(norm);
    }
    pairs.push_back(pair);
  }
  return pairs.back();
}

}  // namespace

FlatMode flatModeOf(FlattenedGuide guide, const ModeFamily& family, size_t order, size_t rank) {
  constexpr Axis::Of kValue = Axis::Of::value;
  constexpr Axis::Of kSlope = Axis::Of::slope;
  const Wall wall(guide);
  const Axis across(columns(), order, family.isOddInX, family.isElectric);
  const Axis up(wall.rows(), order, family.isOddInY, family.isElectric);
  const Sparse values = across.integral(kValue, kValue, [](double) { return 1; });
  const Sparse slopes = across.integral(kSlope, kSlope, [](double) { return 1; });

  // ∂/∂x = (∂/∂ξ)/w and ∂/∂y = (∂/∂t − ξ·(w′/w)·∂/∂ξ)/y′, over the area w·y′ dξ dt.
  const auto area = [&](double t) { return wall.width(t) * wall.rise(t); };
  const Sparse mass = kroneckerProduct(values, up.integral(kValue, kValue, area));
  const Sparse mixed =
      kroneckerProduct(across.integral(kSlope, kValue, [](double xi) { return xi; }),
                       up.integral(kValue, kSlope, [&](double t) { return wall.widthSlope(t) / wall.rise(t); }));
  Sparse stiffness =
      kroneckerProduct(slopes, up.integral(kValue, kValue, [&](double t) { return wall.rise(t) / wall.width(t); }));
  stiffness +=
      kroneckerProduct(values, up.integral(kSlope, kSlope, [&](double t) { return wall.width(t) / wall.rise(t); }));
  stiffness +=
      kroneckerProduct(across.integral(kSlope, kSlope, square),
                       up.integral(kValue, kValue, [&](double t) { return square(wall.widthSlope(t)) / area(t); }));
  stiffness -= mixed;
  stiffness -= Sparse(mixed.transpose());

  // A uniform Hz is no mode, and would make the stiffness singular.
  const bool hasUniform = !family.isOddInX && !family.isOddInY && !family.isElectric;
  const double shift = hasUniform ? 1 : 0;
  const Eigenpair pair = eigenpairOf(stiffness + shift * mass, mass, rank + (hasUniform ? 1 : 0));
  const double squared = pair.value - shift;

  // The last function of each axis is the only one that reaches its wall.
  const Vector side = pair.vector.tail(up.size());
  const Vector flat = pair.vector.reshaped(up.size(), across.size()).bottomRows(1).transpose();
  const double halfFlat = wall.width(wall.end);
  const double ofValue = side.dot(up.integral(kValue, kValue, [&](double t) { return wall.speed(t); }) * side) +
                         halfFlat * flat.dot(values * flat);
  const double ofSlope = side.dot(up.integral(kSlope, kSlope, [&](double t) { return 1 / wall.speed(t); }) * side) +
                         flat.dot(slopes * flat) / halfFlat;
  return {std::sqrt(squared), {ofValue, ofSlope / squared}};
}

}  // namespace phasing

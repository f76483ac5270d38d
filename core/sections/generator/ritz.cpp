#include "core/sections/generator/ritz.h"

#include <Eigen/Eigenvalues>
#include <cmath>
#include <vector>

#include "core/math/quadrature.h"

namespace phasing {
namespace {

using Samples = std::vector<double>;

// A function of one variable, at the nodes of a rule.
struct Sampled {
  Samples value;
  Samples slope;
};

double integral(const Samples& f, const Samples& g, const Samples& weights) {
  double sum = 0;
  for (size_t i = 0; i < weights.size(); ++i) sum += f[i] * g[i] * weights[i];
  return sum;
}

// Gauss's rule, and a last node of no weight at 1, for the values on the wall.
QuadratureRule withEnd(size_t points) {
  QuadratureRule rule = gaussLegendre(points);
  rule.push_back({1, 0});
  return rule;
}

// Stieltjes's procedure: `first` times the polynomials up to `degree`, orthonormal under an even weight.
std::vector<Sampled> orthonormal(const Sampled& first, const Samples& at, const Samples& weights, int degree) {
  std::vector<Sampled> family;
  Sampled previous = first;
  Sampled next = first;
  for (int n = 0; n <= degree; ++n) {
    const double norm = std::sqrt(integral(next.value, next.value, weights));
    const double link = n == 0 ? 0 : norm;
    Sampled current = next;
    for (size_t i = 0; i < at.size(); ++i) {
      current.value[i] /= norm;
      current.slope[i] /= norm;
      next.value[i] = at[i] * current.value[i] - link * previous.value[i];
      next.slope[i] = at[i] * current.slope[i] + current.value[i] - link * previous.slope[i];
    }
    family.push_back(current);
    previous = current;
  }
  return family;
}

// The factors in ξ = x/w, and the weights of their integrals.
struct Across {
  Samples plain, byXi, byXiSquared;
  std::vector<Sampled> functions;

  Across(bool vanishesAtWall, int degree) {
    Samples at;
    Sampled first;
    for (const QuadratureNode& node : withEnd(static_cast<size_t>(degree) + 3)) {
      const double xi = 2 * node.at - 1;
      at.push_back(xi);
      plain.push_back(node.weight);
      byXi.push_back(node.weight * xi);
      byXiSquared.push_back(node.weight * xi * xi);
      first.value.push_back(vanishesAtWall ? 1 - xi * xi : 1);
      first.slope.push_back(vanishesAtWall ? -2 * xi : 0);
    }
    functions = orthonormal(first, at, plain, degree);
  }
};

// The same in y. With y = sin θ the integrands are smooth up to the poles of an uncut disc.
struct Upward {
  Samples at, width, byWidth, overWidth, byWidthSlope, bySlopeSquared;
  double height;

  Upward(double cutAt, int degree) : height(cutAt) {
    for (const QuadratureNode& node : withEnd(2 * static_cast<size_t>(degree) + 24)) {
      const double theta = (2 * node.at - 1) * std::asin(height);
      const double y = std::sin(theta);
      const double w = std::cos(theta);
      at.push_back(y);
      width.push_back(w);
      byWidth.push_back(node.weight * w * w);
      overWidth.push_back(node.weight);
      byWidthSlope.push_back(-node.weight * y);
      bySlopeSquared.push_back(node.weight * y * y / (w * w));
    }
  }

  [[nodiscard]] std::vector<Sampled> functions(int k, bool vanishesAtWall, int degree) const {
    const bool vanishesOnFlats = vanishesAtWall && height < 1;
    const int power = vanishesAtWall && !vanishesOnFlats ? k + 2 : k;
    Sampled first;
    for (size_t i = 0; i < at.size(); ++i) {
      const double y = at[i];
      const double ofWidth = std::pow(width[i], power);
      const double ofFlats = vanishesOnFlats ? height * height - y * y : 1;
      first.value.push_back(ofWidth * ofFlats);
      first.slope.push_back(-y * ofWidth * (power * ofFlats / (width[i] * width[i]) + (vanishesOnFlats ? 2 : 0)));
    }
    return orthonormal(first, at, byWidth, degree);
  }
};

struct BasisFunction {
  Sampled x;
  Sampled y;
};

// ∫ ∇u·∇v, where ∂u/∂x = X′Y/w and ∂u/∂y = XY′ − ξX′Y·w′/w.
double stiffness(const BasisFunction& u, const BasisFunction& v, const Across& x, const Upward& y,
                 const CutDisc& shape) {
  const double alongX = integral(u.x.slope, v.x.slope, x.plain) * integral(u.y.value, v.y.value, y.overWidth);
  const double alongY =
      integral(u.x.value, v.x.value, x.plain) * integral(u.y.slope, v.y.slope, y.byWidth) -
      integral(u.x.slope, v.x.value, x.byXi) * integral(u.y.value, v.y.slope, y.byWidthSlope) -
      integral(u.x.value, v.x.slope, x.byXi) * integral(u.y.slope, v.y.value, y.byWidthSlope) +
      integral(u.x.slope, v.x.slope, x.byXiSquared) * integral(u.y.value, v.y.value, y.bySlopeSquared);
  return alongX / (shape.semiAxisX * shape.semiAxisX) + alongY / (shape.semiAxisY * shape.semiAxisY);
}

struct Eigenproblem {
  Across across;
  Upward upward;
  std::vector<BasisFunction> basis;

  Eigenproblem(const CutDisc& shape, const ModeFamily& family, int degree)
      : across(family.isElectric, degree), upward(shape.height, degree) {
    for (int k = family.isOddInX ? 1 : 0; k <= degree; k += 2) {
      const std::vector<Sampled> inY = upward.functions(k, family.isElectric, degree - k);
      for (size_t n = family.isOddInY ? 1 : 0; n < inY.size(); n += 2) {
        const bool isConstant = k == 0 && n == 0 && !family.isElectric;
        if (!isConstant) basis.push_back({across.functions[static_cast<size_t>(k)], inY[n]});
      }
    }
  }

  [[nodiscard]] Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solve(const CutDisc& shape, int options) const {
    const auto size = static_cast<Eigen::Index>(basis.size());
    Eigen::MatrixXd matrix = Eigen::MatrixXd::Zero(size, size);
    for (Eigen::Index row = 0; row < size; ++row) {
      for (Eigen::Index column = 0; column <= row; ++column) {
        matrix(row, column) =
            stiffness(basis[static_cast<size_t>(row)], basis[static_cast<size_t>(column)], across, upward, shape);
      }
    }
    return Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd>(matrix, options);
  }
};

double cutoffWavenumber(const CutDisc& shape, const ModeFamily& family, int degree, Eigen::Index rank) {
  return std::sqrt(Eigenproblem(shape, family, degree).solve(shape, Eigen::EigenvaluesOnly).eigenvalues()[rank]);
}

}  // namespace

double lowestCutoffWavenumber(const CutDisc& shape, const ModeFamily& family, int degree) {
  return cutoffWavenumber(shape, family, degree, 0);
}

double secondCutoffWavenumber(const CutDisc& shape, const ModeFamily& family, int degree) {
  return cutoffWavenumber(shape, family, degree, 1);
}

fields::WallIntegrals wallIntegrals(const CutDisc& shape, const ModeFamily& family, int degree) {
  const Eigenproblem problem(shape, family, degree);
  const auto modes = problem.solve(shape, Eigen::ComputeEigenvectors);
  const Upward& y = problem.upward;
  const size_t side = problem.across.plain.size() - 1;
  const size_t top = y.at.size() - 1;
  const double span = std::asin(shape.height);

  // Over a stretch of wall of this length at the nodes i of ξ and j of θ. `rate` is that of ξ or y along it.
  double ofValue = 0;
  double ofSlope = 0;
  const auto add = [&](size_t i, size_t j, double length, double rate, bool isFlat) {
    double value = 0;
    double slope = 0;
    for (size_t n = 0; n < problem.basis.size(); ++n) {
      const BasisFunction& f = problem.basis[n];
      const double coefficient = modes.eigenvectors()(static_cast<Eigen::Index>(n), 0);
      value += coefficient * f.x.value[i] * f.y.value[j];
      slope += coefficient * (isFlat ? f.x.slope[i] * f.y.value[j] : f.x.value[i] * f.y.slope[j]);
    }
    ofValue += length * square(value);
    ofSlope += length * square(slope * rate);
  };
  for (size_t j = 0; j < top; ++j) {
    const double speed = std::hypot(shape.semiAxisX * y.at[j], shape.semiAxisY * y.width[j]);
    add(side, j, 4 * span * y.overWidth[j] * speed, y.width[j] / speed, false);
  }
  const double halfFlat = shape.semiAxisX * y.width[top];
  for (size_t i = 0; i < side && shape.height < 1; ++i) {
    add(i, top, 4 * halfFlat * problem.across.plain[i], 1 / halfFlat, true);
  }
  const double overSection = 4 * span * shape.semiAxisX * shape.semiAxisY;
  return {ofValue / overSection, ofSlope / (overSection * modes.eigenvalues()[0])};
}

}  // namespace phasing

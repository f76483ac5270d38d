#include "core/synthesis/least_pth.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/fields/complex_matrix.h"
#include "core/math/constants.h"

namespace phasing {
namespace {

using Variables = std::vector<double>;

// For residuals that are right to about 1e-11.
constexpr double kDifference = 1e-5;

// A step that gains less than this share of the norm ends the descent.
constexpr double kLeastGain = 1e-4;

// Enough for the linear problem to be solved far better than it stands for the true one.
constexpr int kNewtonSteps = 40;
constexpr int kHalvings = 30;

// The damping grows fourfold with each, which shortens a step a thousandfold in all.
constexpr int kRetries = 6;

// Of the gain that the linear model promised, as is usual for trust regions.
constexpr double kGoodShare = 0.6;
constexpr double kPoorShare = 0.2;

// Each costs one evaluation, far less than new slopes.
constexpr int kCorrections = 2;

double norm(const Residuals& residuals, double power) {
  double most = 0;
  for (const Complex residual : residuals) {
    if (!std::isfinite(std::norm(residual))) return kInfinity;
    most = std::max(most, std::norm(residual));
  }
  if (most == 0) return 0;
  double sum = 0;
  for (const Complex residual : residuals) sum += std::pow(std::norm(residual) / most, power / 2);
  return std::sqrt(most) * std::pow(sum, 1 / power);
}

struct LinearModel {
  const LeastPth& problem;
  Variables origin;
  Residuals atOrigin;
  std::vector<Residuals> slopes;  // For each variable.

  [[nodiscard]] Residuals at(const Variables& point) const {
    Residuals residuals = atOrigin;
    for (size_t v = 0; v < point.size(); ++v) {
      for (size_t i = 0; i < residuals.size(); ++i) residuals[i] += slopes[v][i] * (point[v] - origin[v]);
    }
    return residuals;
  }

  // The same slopes, moved to give the true residuals at a point.
  [[nodiscard]] LinearModel through(const Variables& point, const Residuals& residuals) const {
    LinearModel moved = *this;
    const Residuals predicted = at(point);
    for (size_t i = 0; i < residuals.size(); ++i) moved.atOrigin[i] += residuals[i] - predicted[i];
    return moved;
  }

  [[nodiscard]] double cost(const Variables& point, double damping) const {
    double total = norm(at(point), problem.power);
    for (size_t v = 0; v < point.size(); ++v) total += damping / 2 * square(point[v] - origin[v]);
    return total;
  }

  // [Hessian | gradient] of the cost.
  [[nodiscard]] fields::ComplexMatrix derivatives(const Variables& point, double damping) const {
    const size_t n = point.size();
    const double p = problem.power;
    const Residuals residuals = at(point);
    const double size = norm(residuals, p);
    fields::ComplexMatrix equations(n, n + 1);
    Variables gradient(n);
    Variables radial(n);
    Variables tangential(n);
    for (size_t i = 0; i < residuals.size(); ++i) {
      const double length = std::sqrt(std::norm(residuals[i]));
      if (length == 0) continue;
      const Complex direction = residuals[i] / length;
      const double weight = std::pow(length / size, p - 2) / size;
      for (size_t v = 0; v < n; ++v) {
        radial[v] = slopes[v][i].real() * direction.real() + slopes[v][i].imag() * direction.imag();
        tangential[v] = slopes[v][i].imag() * direction.real() - slopes[v][i].real() * direction.imag();
        gradient[v] += weight * length * radial[v];
      }
      equations.addProduct((p - 1) * weight, radial, radial);
      equations.addProduct(weight, tangential, tangential);
    }
    equations.addProduct((1 - p) / size, gradient, gradient);
    for (size_t v = 0; v < n; ++v) {
      equations(v, v) += damping;
      equations(v, n) = gradient[v] + damping * (point[v] - origin[v]);
    }
    return equations;
  }

  // To be subtracted. It leaves alone each variable that the gradient presses against a bound.
  [[nodiscard]] Variables newtonStep(const Variables& point, double damping) const {
    const size_t n = point.size();
    fields::ComplexMatrix equations = derivatives(point, damping);
    for (size_t v = 0; v < n; ++v) {
      if (point[v] != (equations(v, n).real() > 0 ? problem.least[v] : problem.most[v])) continue;
      for (size_t column = 0; column <= n; ++column) equations(v, column) = column == v ? 1 : 0;
    }
    for (size_t v = 0; v < n; ++v) equations.eliminate(v);
    equations.substitute();
    Variables step(n);
    for (size_t v = 0; v < n; ++v) step[v] = equations(v, n).real();
    return step;
  }

  [[nodiscard]] Variables minimum(double damping) const {
    Variables best = origin;
    Variables trial = origin;
    double bestCost = cost(best, damping);
    for (int iteration = 0; iteration < kNewtonSteps && bestCost < kInfinity; ++iteration) {
      const Variables step = newtonStep(best, damping);
      double trialCost = kInfinity;
      for (int halving = 0; halving < kHalvings && !(trialCost < bestCost); ++halving) {
        for (size_t v = 0; v < best.size(); ++v) {
          trial[v] = std::clamp(best[v] - std::ldexp(step[v], -halving), problem.least[v], problem.most[v]);
        }
        trialCost = cost(trial, damping);
      }
      if (!(trialCost < bestCost)) break;
      best = trial;
      if (std::exchange(bestCost, trialCost) < trialCost * (1 + square(kLeastGain))) break;
    }
    return best;
  }
};

}  // namespace

// NOLINTNEXTLINE(performance-unnecessary-value-param): the task outlives the call.
Task<Descent> descend(const LeastPth* problem, Descent descent, int steps) {
  LinearModel model = {*problem, descent.point, {}, std::vector<Residuals>(descent.point.size())};
  model.atOrigin = co_await problem->residuals(model.origin);
  descent.norm = norm(model.atOrigin, problem->power);
  for (int step = 0; step < steps && descent.norm > 0 && descent.norm < kInfinity; ++step) {
    for (size_t v = 0; v < model.origin.size(); ++v) {
      Variables moved = model.origin;
      moved[v] += kDifference;
      model.slopes[v] = co_await problem->residuals(moved);
      for (size_t i = 0; i < model.atOrigin.size(); ++i) {
        model.slopes[v][i] = (model.slopes[v][i] - model.atOrigin[i]) / kDifference;
      }
    }
    const double before = descent.norm;
    double promised = 0;
    for (int retry = 0; retry < kRetries && descent.norm == before; ++retry) {
      Variables trial = model.minimum(descent.damping * before);
      promised = before - norm(model.at(trial), problem->power);
      Residuals residuals = co_await problem->residuals(trial);
      for (int i = 0; i < kCorrections && before - norm(residuals, problem->power) < kGoodShare * promised; ++i) {
        trial = model.through(trial, residuals).minimum(descent.damping * before);
        residuals = co_await problem->residuals(trial);
      }
      const double gain = before - norm(residuals, problem->power);
      // Bolder where the model held, more careful where it did not.
      if (gain > kGoodShare * promised) descent.damping /= 3;
      if (gain < kPoorShare * promised) descent.damping *= 4;
      if (gain > 0) {
        descent.norm = before - gain;
        descent.point = model.origin = trial;
        model.atOrigin = std::move(residuals);
      }
    }
    if (descent.norm == before || promised < kLeastGain * before) break;
  }
  co_return descent;
}

}  // namespace phasing

#include "core/fields/section_modes.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/fields/section_matrix.h"
#include "core/fields/shaped_basis.h"
#include "core/fields/shaped_matrix.h"

namespace phasing::fields {
namespace {

using Vector = std::vector<double>;

// As shares of k². The form is singular at a shift of 0.
constexpr double kLeastShift = 0.01;
constexpr double kModeTolerance = 1e-11;

// A factoring costs about as much as this many iterations. Each new shift takes this share of the last one's distance.
constexpr size_t kIterationsPerShift = 8;
constexpr double kShiftStep = 1.0 / 8;
constexpr size_t kMostShifts = 40;

// Two cutoffs that are too close to part in this many iterations differ by less than 0.1%.
constexpr size_t kMostCutoffIterations = 400;
constexpr double kCutoffTolerance = 1e-11;

double dot(const Vector& left, const Vector& right) { return dotProduct(left.data(), right.data(), left.size()); }

// An eigenvector x of A·x = λ·B·x as it converges.
struct Iterate {
  Vector field;
  Vector weighted;  // B·x
  double value = kInfinity;

  // Given the new field and B times it. Returns the change in the value, which is λ less the shift.
  double advance(Vector next, Vector nextWeighted) {
    const double norm = dot(next, nextWeighted);
    const double before = std::exchange(value, dot(next, weighted) / norm);
    field = std::move(next);
    weighted = std::move(nextWeighted);
    const double scale = 1 / std::sqrt(std::abs(norm));
    for (size_t i = 0; i < field.size(); ++i) {
      field[i] *= scale;
      weighted[i] *= scale;
    }
    return std::abs(value - before);
  }
};

// `entryOf` gives each unknown's entry.
template <class EntryOf>
Vector vectorOn(const SectionGrid& grid, const EntryOf& entryOf) {
  Vector vector(grid.size());
  for (const SectionCell& cell : grid.cells()) {
    for (const SectionUnknown& unknown : cell.unknowns) vector[unknown.id] = entryOf(unknown);
  }
  return vector;
}

SectionTerms termsAt(double shift, double inertia) {
  return {{shift, shift, shift - inertia}, {-shift * inertia, 0, 1}};
}

// H modes have ∫ |∇φ|²/ε = k²∫ φ², and E modes ∫ |∇φ|² = k²∫ εφ². The value is k².
Iterate modeAtCutoff(const SectionGrid& grid, CutoffFamily family, bool isSecond) {
  const double permittivity = grid.mesh().permittivity().real();
  const double stiffness = family.isElectric ? 1 : 1 / permittivity;
  const double mass = family.isElectric ? permittivity : 1;
  const SectionZeros zeros{family.isOddInX, family.isOddInY, family.isElectric};
  // Just below 0, where a uniform Hz lies: the matrix is then definite, and the lowest modes are still the nearest.
  constexpr double kShiftBelowZero = 0.01;
  const double shift = -kShiftBelowZero / (permittivity * grid.map().halfWidth * grid.map().halfHeight);
  SectionMatrix shifted(grid, {{{1}, {-shift}}, {{stiffness}, {-shift * mass}}}, zeros);
  shifted.factor();
  const SectionMatrix weight(grid, {{{}, {1}}, {{}, {mass}}}, zeros);

  Iterate first;
  for (bool isLast = !isSecond;; isLast = true) {
    // Any vector will do that has some of every mode.
    Iterate mode{{}, weight.times(vectorOn(grid, [](const SectionUnknown& unknown) {
                   return 1 + std::sin(static_cast<double>(unknown.id));
                 }))};
    for (size_t step = 0; step < kMostCutoffIterations; ++step) {
      Vector next = shifted.solve(mode.weighted);
      const double overlap = first.field.empty() ? 0 : dot(next, first.weighted);
      for (size_t i = 0; i < first.field.size(); ++i) next[i] -= overlap * first.field[i];
      if (mode.advance(next, weight.times(next)) <= kCutoffTolerance * mode.value) break;
    }
    mode.value += shift;
    if (isLast) return mode;
    first = std::move(mode);
  }
}

SectionMode hollowMode(const SectionGrid& grid, SectionWave wave) {
  Iterate mode = modeAtCutoff(grid, {false, wave.alongY, !wave.alongY}, false);
  for (double& entry : mode.field) entry /= std::sqrt(mode.value);
  return {square(wave.wavenumber) - mode.value, 0, mode.field};
}

struct LocalField {
  ShapedMap::Point e;
  ShapedMap::Point w;  // e + ∇φ, which is H across the guide, turned by 90°.
  double curl;
};

// A scalar field is Hz, and its e is ∇φ turned by 90°. There `curl` lacks the factor kc².
LocalField fieldAt(const SectionGrid& grid, const SectionCell& cell, const SectionSample& sample, const Vector& field) {
  const bool isScalar = grid.field() == SectionGrid::Field::scalar;
  LocalField sum{};
  for (size_t i = 0; i < cell.unknowns.size(); ++i) {
    const double* value = &sample.values[3 * i];
    const double size = field[cell.unknowns[i].id];
    sum.w = {sum.w.x + size * value[0], sum.w.y + size * value[1]};
    if (!isScalar && !cell.unknowns[i].isEdge()) continue;
    sum.e = {sum.e.x + size * value[0], sum.e.y + size * value[1]};
    sum.curl += size * value[2];
  }
  if (isScalar) sum.e = {-sum.w.y, sum.w.x};
  return sum;
}

enum class Edge { left, right, top };

bool isWall(const SectionGrid& grid, const SectionCell& cell, Edge side) {
  const ShapedMesh& mesh = grid.mesh();
  if (side == Edge::left) return mesh.isMetal() && cell.column > 0 && mesh.isFilled(cell.column - 1, cell.row);
  if (side == Edge::top) {
    return cell.row + 1 == mesh.rows().cells() || (mesh.isMetal() && mesh.isFilled(cell.column, cell.row + 1));
  }
  // In an ellipse that side is a point.
  return cell.column + 1 == mesh.columns().cells() &&
         (grid.map().narrowsUpward || grid.map().wall == CrossSection::Wall::rectangle);
}

}  // namespace

SectionMode fundamentalMode(const SectionGrid& grid, SectionWave wave, double guess) {
  if (grid.field() == SectionGrid::Field::scalar) return hollowMode(grid, wave);
  const double kSquared = square(wave.wavenumber);
  const SectionZeros zeros{!wave.alongY, wave.alongY};
  constexpr SectionTerms kPower{{0, 1, 1}, {}};
  const SectionMatrix power(grid, {kPower, kPower}, zeros);
  // A true mode has nothing in the rows of the nodes. Clearing them keeps out the form's null space at β = 0.
  const Vector isEdge = vectorOn(grid, [](const SectionUnknown& unknown) { return unknown.isEdge() ? 1 : 0; });
  Iterate mode{{}, vectorOn(grid, [&wave](const SectionUnknown& unknown) {
                 return (wave.alongY ? unknown.v : unknown.u) == 1 ? 1 : 0;
               })};

  // No mode is slower than a plane wave in the dielectric.
  double ceiling = (wave.permittivity + kLeastShift) * kSquared;
  double shift = std::min(guess, ceiling);
  for (size_t round = 0; round < kMostShifts; ++round) {
    shift = std::max(shift, kLeastShift * kSquared);
    SectionMatrix shifted(grid, {termsAt(shift, kSquared), termsAt(shift, wave.permittivity * kSquared)}, zeros);
    if (shifted.factor() > 0) {
      shift = (shift + ceiling) / 2;
      continue;
    }
    ceiling = shift;
    mode.value = kInfinity;
    for (size_t step = 0; step < kIterationsPerShift; ++step) {
      const Vector next = shifted.solve(mode.weighted);
      Vector weighted = power.times(next);
      for (size_t i = 0; i < weighted.size(); ++i) weighted[i] *= isEdge[i];
      if (!(mode.advance(next, std::move(weighted)) < kModeTolerance * kSquared)) continue;
      const double betaSquared = shift - mode.value;
      const SectionMatrix inInsert(grid, {{}, {{0, 0, kSquared}, {kSquared * betaSquared, 0, 0}}}, zeros);
      return {betaSquared, dot(mode.field, inInsert.times(mode.field)), mode.field};
    }
    if (mode.value > 0) shift -= (1 - kShiftStep) * mode.value;
  }
  return {};
}

double wallLossOf(const SectionGrid& grid, const SectionMode& mode, double wavenumber) {
  constexpr size_t kPoints = 8;
  constexpr double kInside = 2 * kMapStep;
  const double curlScale = grid.field() == SectionGrid::Field::scalar ? square(wavenumber) - mode.betaSquared : 1;
  double sum = 0;
  for (const SectionCell& cell : grid.cells()) {
    for (const Edge side : {Edge::left, Edge::right, Edge::top}) {
      if (!isWall(grid, cell, side)) continue;
      for (const QuadratureNode& node : ruleOf(kPoints)) {
        const SectionSample sample = side == Edge::top
                                         ? grid.sample(cell, node.at, 1 - kInside)
                                         : grid.sample(cell, side == Edge::left ? kInside : 1 - kInside, node.at);
        const auto [e, w, curl] = fieldAt(grid, cell, sample, mode.field);
        const ShapedMap::Point along = side == Edge::top ? sample.alongU : sample.alongV;
        sum += node.weight * std::hypot(along.x, along.y) *
               (mode.betaSquared * (square(w.x) + square(w.y)) + square(curlScale * curl));
      }
    }
  }
  return sum / (2 * wavenumber * std::sqrt(mode.betaSquared));
}

std::vector<FieldSample> samplesOf(const SectionGrid& grid, const SectionMode& mode) {
  constexpr size_t kPoints = 11;
  std::vector<FieldSample> samples;
  for (const SectionCell& cell : grid.cells()) {
    for (const QuadratureNode& nodeU : ruleOf(kPoints)) {
      for (const QuadratureNode& nodeV : ruleOf(kPoints)) {
        const SectionSample sample = grid.sample(cell, nodeU.at, nodeV.at);
        samples.push_back({sample.at, fieldAt(grid, cell, sample, mode.field).e});
      }
    }
  }
  return samples;
}

double cutoffOf(const SectionGrid& grid, CutoffFamily family, bool isSecond) {
  return std::sqrt(std::max(modeAtCutoff(grid, family, isSecond).value, 0.0));
}

}  // namespace phasing::fields

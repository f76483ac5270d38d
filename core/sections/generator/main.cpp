// Prints cutoff_tables.h: Chebyshev coefficients for the cutoffs and wall loss of the hollow guides with no closed
// form.

#include <cmath>
#include <cstdio>
#include <functional>
#include <numbers>
#include <string>

#include "core/math/chebyshev.h"
#include "core/sections/generator/flat_elements.h"
#include "core/sections/generator/ritz.h"
#include "core/sections/table_domains.h"

namespace phasing {
namespace {

constexpr ModeFamily kWithEAlongY = {.isOddInX = true};
constexpr ModeFamily kWithEAlongX = {.isOddInY = true};
constexpr ModeFamily kE01 = {.isElectric = true};
constexpr ModeFamily kEvenH21 = {};  // In a square on its corner, H11.
constexpr ModeFamily kE11OddInX = {.isOddInX = true, .isElectric = true};

// On a smooth wall the method converges exponentially. The corners of a flat need elements.
constexpr int kEllipseDegree = 17;
constexpr size_t kFlatOrder = 8;

// Loss and the modes that are only warned of need three or four digits, not ten.
constexpr int kRoughFacetDegree = 25;
constexpr size_t kRoughFlatOrder = 5;
constexpr size_t kRoughTableDegree = 12;

void printTable(const char* name, size_t degree, const std::function<double(double)>& f) {
  std::printf("inline constexpr std::array<double, %zu> %s = {\n", degree + 1, name);
  for (const double coefficient : chebyshevFit(f, degree)) std::printf("    %.17g,\n", coefficient);
  std::printf("};\n");
}

// With a mean axis of 1.
double ellipseCutoff(const ModeFamily& family, double v) {
  return kPi / lowestCutoffWavenumber({1 - v, 1 + v}, family, kEllipseDegree);
}

// Exchanging the axes leaves these modes as they are, so their tables are in 2x² − 1.
void printEllipseHigherMode(const char* name, size_t degree, const ModeFamily& family) {
  printTable(name, degree, [&](double x) { return ellipseCutoff(family, kWidestOvality * std::sqrt((x + 1) / 2)); });
}

// (λc − λc when round)/s² for a unit diameter, with s² the depth over the radius. The change begins with s³, so this
// is smooth in s and keeps its relative accuracy in a shallow facet.
void printFaceted(const char* name, const ModeFamily& family) {
  const double round = ellipseCutoff(family, 0);
  std::printf("inline constexpr double %sWhenRound = %.17g;\n", name, round);
  printTable(name, 18, [&](double x) {
    const double depth = kDeepestFacet * square((x + 1) / 2);
    return depth > 0 ? (kPi / flatModeOf({true, 1 - depth}, family, kFlatOrder).wavenumber - round) / depth : 0;
  });
}

// For a guide whose mean axis or diameter is 1, given with semi-axes twice as large.
void printWallIntegrals(const std::string& name, const ModeFamily& family, int degree, CutDisc (*shapeAt)(double)) {
  printTable((name + "AxialLoss").c_str(), kRoughTableDegree,
             [&](double x) { return 2 * wallIntegrals(shapeAt(x), family, degree).ofAxialField; });
  printTable((name + "TransverseLoss").c_str(), kRoughTableDegree,
             [&](double x) { return 2 * wallIntegrals(shapeAt(x), family, degree).ofTransverseField; });
}

// Of the modes with the symmetry of either H11, the first is E11 or H31, varying along the longer axis, x.
void printExcitedMode(const char* name, double (*wavenumber)(const CutDisc&, const ModeFamily&, int),
                      const ModeFamily& family, int degree, CutDisc (*shapeAt)(double)) {
  printTable(name, kRoughTableDegree, [&](double x) { return kPi / wavenumber(shapeAt(x), family, degree); });
}

CutDisc ellipseAt(double x) { return {1 - kWidestOvality * x, 1 + kWidestOvality * x}; }
CutDisc wideEllipseAt(double x) { return ellipseAt(-(x + 1) / 2); }
CutDisc facetedAt(double x) { return {.height = 1 - kDeepestFacet * square((x + 1) / 2)}; }

// The solver's square has a side of √2.
FlatMode chamferedMode(double x, const ModeFamily& family, size_t order, size_t rank = 0) {
  using std::numbers::sqrt2;
  const auto [wavenumber, walls] = flatModeOf({false, 1 - kWidestChamfer * (x + 1) / 2 / sqrt2}, family, order, rank);
  return {sqrt2 * wavenumber, {sqrt2 * walls.ofAxialField, sqrt2 * walls.ofTransverseField}};
}

// (λc − 2)/chamfer for a unit side, and the wall integrals.
void printChamfered(const std::string& name, const ModeFamily& family) {
  printTable(name.c_str(), 22, [&](double x) {
    const double chamfer = kWidestChamfer * (x + 1) / 2;
    return chamfer > 0 ? (2 * kPi / chamferedMode(x, family, kFlatOrder).wavenumber - 2) / chamfer : 0;
  });
  printTable((name + "AxialLoss").c_str(), kRoughTableDegree,
             [&](double x) { return chamferedMode(x, family, kRoughFlatOrder).walls.ofAxialField; });
  printTable((name + "TransverseLoss").c_str(), kRoughTableDegree,
             [&](double x) { return chamferedMode(x, family, kRoughFlatOrder).walls.ofTransverseField; });
}

void printChamferedHigherMode(const char* name, const ModeFamily& family, size_t rank) {
  printTable(name, kRoughTableDegree,
             [&](double x) { return 2 * kPi / chamferedMode(x, family, kRoughFlatOrder, rank).wavenumber; });
}

void printTables() {
  std::printf("// Generated by core/sections/generator.\n#pragma once\n#include <array>\nnamespace phasing {\n");
  printTable("kEllipseH11OverAxis", 21,
             [](double x) { return ellipseCutoff(kWithEAlongY, kWidestOvality * x) / (1 - kWidestOvality * x); });
  printEllipseHigherMode("kEllipseE01", 12, kE01);
  printEllipseHigherMode("kEllipseH21", 30, kEvenH21);
  printFaceted("kFacetedEy", kWithEAlongY);
  printFaceted("kFacetedEx", kWithEAlongX);
  printFaceted("kFacetedE01", kE01);
  printWallIntegrals("kEllipseEy", kWithEAlongY, kEllipseDegree, ellipseAt);
  printWallIntegrals("kFacetedEy", kWithEAlongY, kRoughFacetDegree, facetedAt);
  printWallIntegrals("kFacetedEx", kWithEAlongX, kRoughFacetDegree, facetedAt);
  printExcitedMode("kEllipseE11", lowestCutoffWavenumber, kE11OddInX, kEllipseDegree, wideEllipseAt);
  printExcitedMode("kEllipseH31", secondCutoffWavenumber, kWithEAlongY, kEllipseDegree, wideEllipseAt);
  printExcitedMode("kFacetedE11", lowestCutoffWavenumber, kE11OddInX, kRoughFacetDegree, facetedAt);
  printChamfered("kChamferedEy", kWithEAlongY);
  printChamfered("kChamferedEx", kWithEAlongX);
  printChamferedHigherMode("kChamferedH11", kEvenH21, 0);
  printChamferedHigherMode("kChamferedE11", kE01, 0);
  printChamferedHigherMode("kChamferedH12", kWithEAlongY, 1);
  printChamferedHigherMode("kChamferedH21", kWithEAlongX, 1);
  printChamferedHigherMode("kChamferedE12", kE11OddInX, 0);

  std::printf("}  // namespace phasing\n");
}

}  // namespace
}  // namespace phasing

int main() { phasing::printTables(); }

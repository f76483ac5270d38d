#include "core/sections/solved_guide.h"

#include <span>

#include "core/base/recent.h"
#include "core/fields/matched_guide.h"
#include "core/fields/refinement.h"
#include "core/sections/guide.h"
#include "core/sections/shaped.h"
#include "core/sections/units.h"

namespace phasing {
namespace {

using fields::CrossSection;
using fields::Fidelity;
using fields::SectionGrid;

// A complex solution costs four times as much. Below this, the matched part's loss serves to about 0.002 dB.
constexpr double kSlightLossTangent = 1.5e-3;

struct NamedMode {
  const char* inRectangle;
  const char* inCircle;
  fields::CutoffFamily family;
  bool isSecond;
};

// The first of each family but the fundamental modes. Those that a part with two mirror planes can launch come first.
constexpr size_t kExcitedModes = 4;
constexpr std::array kModes = {
    NamedMode{"H12", "H31", {false, true, false}, true}, NamedMode{"H21", "H31", {false, false, true}, true},
    NamedMode{"E12", "E11", {true, false, true}, false}, NamedMode{"E21", "E11", {true, true, false}, false},
    NamedMode{"H11", "H21", {false, true, true}, false}, NamedMode{"H20", "H21", {false, false, false}, true},
    NamedMode{"E11", "E01", {true, false, false}, false}};

// All that a scalar mode depends on, after the count of modes.
std::vector<double> keyOf(const CrossSection& section, size_t count) {
  const fields::Insert& insert = section.insert;
  const double width = section.wall == CrossSection::Wall::ellipse ? 0 : section.halfWidth;
  return {static_cast<double>(count), width, section.halfHeight, insert.halfWidth, insert.from, insert.permittivity,
          insert.isMetal ? 1.0 : 0.0};
}

HigherMode firstAmong(size_t count, const CrossSection& section) {
  // A search among sizes asks for the same sections again and again.
  thread_local Recent<std::vector<double>, HigherMode> known;
  const fields::Insert& insert = section.insert;
  const bool isRound = section.wall == CrossSection::Wall::ellipse;
  const std::vector<double> key = keyOf(section, count);
  if (const std::optional<HigherMode> mode = known.find(key)) return *mode;
  const SectionGrid grid =
      gridOf(section, SectionGrid::Field::scalar, insert.isMetal ? Fidelity::coarse : Fidelity::checked);
  HigherMode first{"", 0};
  for (const NamedMode& mode : std::span(kModes).first(count)) {
    const double cutoff = 2 * kPi / cutoffOf(grid, mode.family, mode.isSecond);
    if (cutoff > first.cutoff) first = {isRound ? mode.inCircle : mode.inRectangle, cutoff};
  }
  known.keep(key, first);
  return first;
}

Propagation estimateOf(const fields::ShapedGuide& shape, fields::Conditions conditions) {
  const Result<fields::Exponents> solved = fields::solveMatched(shape, conditions, Fidelity::coarse).finish();
  return {solved->x, solved->y};
}

fields::Solve passageThrough(fields::ShapedGuide shape, fields::Conditions conditions, Fidelity fidelity) {
  const Result<fields::Exponents> solved = co_await fields::solveMatched(shape, conditions, fidelity);
  if (!solved) co_return solved.problem();
  const Scattering passage = followedBy({}, {solved->x, solved->y});
  if (!(std::abs(passage.x.s21 * passage.y.s21) > 0)) co_return fields::blocked();
  co_return passage;
}

}  // namespace

Retardance SolvedGuide::retardance(const Numbers& numbers, double wavelength) const {
  const auto [x, y] = matched(numbers, {wavelength});
  return {(y - x).imag()};
}

Propagation SolvedGuide::matched(const Numbers& numbers, fields::Conditions conditions) const {
  return estimateOf(shape(numbers, {}), conditions);
}

Propagation SolvedGuide::alongFeed(const Numbers& numbers, fields::Conditions conditions) const {
  const auto [x, y] = alongEmpty(shape(numbers, {}).mouth, conditions);
  return {x, y};
}

std::optional<CrossSection> SolvedGuide::crossSection(const Numbers& numbers) const {
  return shape(numbers, {}).middle;
}

std::optional<Cutoffs> SolvedGuide::cutoffs(const Numbers& numbers) const {
  thread_local Recent<std::vector<double>, Cutoffs> known;
  const CrossSection section = shape(numbers, {}).middle;
  const std::vector<double> key = keyOf(section, 0);
  if (const std::optional<Cutoffs> cutoffs = known.find(key)) return cutoffs;
  const SectionGrid grid = gridOf(section, SectionGrid::Field::scalar, Fidelity::coarse);
  const Cutoffs cutoffs{2 * kPi / cutoffOf(grid, {false, true, false}), 2 * kPi / cutoffOf(grid, {false, false, true})};
  known.keep(key, cutoffs);
  return cutoffs;
}

std::optional<HigherMode> SolvedGuide::higherMode(const Numbers& numbers) const {
  return firstAmong(kModes.size(), shape(numbers, {}).middle);
}

std::optional<HigherMode> SolvedGuide::excitedMode(const Numbers& numbers) const {
  return firstAmong(kExcitedModes, shape(numbers, {}).middle);
}

std::optional<Problem> SolvedGuide::checkSolvable(const Numbers& numbers, const NumberLists& lists,
                                                  double wavelength) const {
  return checkShape(*this, shape(numbers, lists), wavelength);
}

fields::Solve SolvedGuide::solve(const Numbers& numbers, const NumberLists& lists, fields::Conditions conditions,
                                 Fidelity fidelity) const {
  const fields::ShapedGuide actual = shape(numbers, lists);
  const double lossTangent = actual.middle.insert.lossTangent;
  const bool isSlight = lossTangent > 0 && lossTangent < kSlightLossTangent;
  const fields::ShapedGuide solved = isSlight ? shape(numbers, {}) : actual;
  const Propagation loss = isSlight || conditions.conductivity < kInfinity
                               ? excessOf(estimateOf(actual, conditions), estimateOf(solved, {conditions.wavelength}))
                               : Propagation{};
  return solveShape(*this, solved, loss, conditions.wavelength, fidelity);
}

fields::Solve SolvedGuide::solveMatched(const Numbers& numbers, const NumberLists& lists, fields::Conditions conditions,
                                        Fidelity fidelity) const {
  return passageThrough(shape(numbers, lists), conditions, fidelity);
}

std::optional<Problem> SolvedGuide::checkShare(const Numbers& numbers, size_t index, double share, size_t of) const {
  if (numbers[index] * kRangeSlack <= share * numbers[of]) return std::nullopt;
  return Problem{parameters()[index].name,
                 "{0} is too large. Use at most {1}."_t(asReceived(numbers[index]), asMost(share * numbers[of]))};
}

}  // namespace phasing

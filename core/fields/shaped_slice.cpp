#include "core/fields/shaped_slice.h"

#include <utility>

namespace phasing::fields {
namespace {

// A pause costs little, but none is needed after a matrix this small.
constexpr size_t kSmallMatrix = 64;

// The cells from `first` up to `end`, across u and across v.
struct Group {
  std::array<size_t, 2> first;
  std::array<size_t, 2> end;
};

struct Dissection {
  ShapedWave wave;
  ShapedSlice slice;

  [[nodiscard]] const ShapedAxis& axis(size_t which) const {
    return which == 0 ? wave.mesh->columns() : wave.mesh->rows();
  }
  [[nodiscard]] size_t indexOf(size_t which, size_t line) const { return 2 * axis(which).starts[line]; }

  // False where a conductor shorts it.
  [[nodiscard]] bool isFree(ShapedIndex index) const {
    return index[wave.alongY ? 1 : 0] != 0 &&
           !wave.mesh->isShorted(index[0], index[1], slice.filling == ShapedSlice::Filling::none);
  }

  // Whether anything outside the group has a part in it.
  [[nodiscard]] bool isShared(ShapedIndex index, Group group) const {
    for (size_t which = 0; which < 2; ++which) {
      if (group.first[which] > 0 && index[which] == indexOf(which, group.first[which])) return true;
      if (index[which] == indexOf(which, group.end[which])) return true;
    }
    return index[2] == 0 || index[2] == 2 * slice.degree;
  }

  // The group's free unknowns that pass the test, in the order of a front.
  template <class Test>
  [[nodiscard]] std::vector<ShapedIndex> unknownsOf(Group group, Test test) const {
    std::vector<ShapedIndex> unknowns;
    for (size_t w = 0; w <= 2 * slice.degree; ++w) {
      for (size_t u = indexOf(0, group.first[0]); u <= indexOf(0, group.end[0]); ++u) {
        for (size_t v = indexOf(1, group.first[1]); v <= indexOf(1, group.end[1]); ++v) {
          if (u % 2 + v % 2 + w % 2 == 1 && isFree({u, v, w}) && test({u, v, w})) unknowns.push_back({u, v, w});
        }
      }
    }
    return unknowns;
  }

  // Cuts across the longer way, as near its middle as a line lies. A single cell is both its halves.
  [[nodiscard]] std::array<Group, 2> halves(Group group) const {
    std::array<size_t, 2> spans = {};
    for (size_t which = 0; which < 2; ++which) {
      if (group.end[which] - group.first[which] == 1) continue;
      spans[which] = indexOf(which, group.end[which]) - indexOf(which, group.first[which]);
    }
    const size_t which = spans[1] > spans[0] ? 1 : 0;
    std::array<Group, 2> parts = {group, group};
    if (spans[which] == 0) return parts;
    const size_t middle = indexOf(which, group.first[which]) + spans[which] / 2;
    size_t line = group.first[which] + 1;
    while (line + 1 < group.end[which] && indexOf(which, line) + indexOf(which, line + 1) < 2 * middle) ++line;
    parts[0].end[which] = parts[1].first[which] = line;
    return parts;
  }
};

// The unknowns of a group: first those that it eliminates, and then those that it shares.
struct Plan {
  std::vector<ShapedIndex> all;
  std::vector<ShapedIndex> shared;
  std::array<Group, 2> halves;
  bool isCell;

  Plan(const Dissection& dissection, Group group)
      : halves(dissection.halves(group)), isCell(halves[0].end == group.end) {
    all = dissection.unknownsOf(group, [&](ShapedIndex index) {
      if (dissection.isShared(index, group)) return false;
      const size_t cut = halves[0].end[0] == group.end[0] ? 1 : 0;
      return isCell || index[cut] == dissection.indexOf(cut, halves[0].end[cut]);
    });
    shared = dissection.unknownsOf(group, [&](ShapedIndex index) { return dissection.isShared(index, group); });
    all.insert(all.end(), shared.begin(), shared.end());
  }

  [[nodiscard]] size_t eliminated() const { return all.size() - shared.size(); }

  // Both halves of `all` are in the same order as the part, so one pass finds every place.
  void add(const ShapedFront& part, ShapedMatrix& matrix) const {
    const auto precedes = [](ShapedIndex a, ShapedIndex b) {
      return a[2] != b[2] ? a[2] < b[2] : a[0] != b[0] ? a[0] < b[0] : a[1] < b[1];
    };
    std::vector<size_t> places;
    size_t inner = 0;
    size_t outer = eliminated();
    for (const ShapedIndex& index : part.unknowns) {
      while (inner < eliminated() && precedes(all[inner], index)) ++inner;
      while (outer < all.size() && precedes(all[outer], index)) ++outer;
      places.push_back(inner < eliminated() && all[inner] == index ? inner : outer);
    }
    matrix.scatter(part.matrix, places);
  }
};

Task<ShapedMatrix> solveCell(ShapedElement element, double wavenumber) {
  while (!element.advance(wavenumber)) co_yield Pause{};
  co_return element.take();
}

Task<ShapedFront> solveGroup(Dissection dissection, Group group) {
  const Plan plan(dissection, group);
  ShapedMatrix matrix(plan.isCell ? 0 : plan.all.size());
  if (plan.isCell) {
    ShapedElement element(*dissection.wave.mesh, dissection.slice, group.first[0], group.first[1], plan.all);
    matrix = co_await solveCell(std::move(element), dissection.wave.wavenumber);
  } else {
    for (const Group& half : plan.halves) {
      const ShapedFront part = co_await solveGroup(dissection, half);
      co_yield Pause{};
      plan.add(part, matrix);
    }
  }
  ShapedFront front;
  front.unknowns = plan.shared;
  front.matrix = co_await condensed(std::move(matrix), plan.eliminated());
  co_return front;
}

}  // namespace

Task<ShapedMatrix> condensed(ShapedMatrix matrix, size_t eliminated) {
  if (matrix.size() > kSmallMatrix) co_yield Pause{};
  ShapedCondensation condensation(std::move(matrix), eliminated);
  while (!condensation.advance()) co_yield Pause{};
  ShapedMatrix rest = condensation.finish();
  if (rest.size() > kSmallMatrix) co_yield Pause{};
  co_return rest;
}

Task<ShapedFront> solveSlice(ShapedWave wave, ShapedSlice slice) {
  return solveGroup({wave, slice}, {{0, 0}, {wave.mesh->columns().cells(), wave.mesh->rows().cells()}});
}

}  // namespace phasing::fields

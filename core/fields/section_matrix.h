// A symmetric matrix on a section's grid, held cell by cell, and its factors L·D·Lᵀ.
//
// Each cell's own unknowns are eliminated first, and then those that the cells share. There is no pivoting. By
// Sylvester's law of inertia the negative pivots count the negative eigenvalues.
#pragma once

#include <array>
#include <vector>

#include "core/fields/section_grid.h"

namespace phasing::fields {

// How much of each of a cell's integrals goes into a matrix: between two nodes, a node and an edge, and two edges.
struct SectionTerms {
  std::array<double, 3> transverse;
  std::array<double, 3> axial;
};

struct SectionForm {
  SectionTerms inAir;
  SectionTerms inInsert;
};

// Where a field is held at 0, besides what the grid leaves out.
struct SectionZeros {
  bool onYAxis = false;
  bool onXAxis = false;
  bool onMetal = false;
};

class SectionMatrix {
 public:
  SectionMatrix(const SectionGrid& grid, const SectionForm& form, SectionZeros zeros);

  // Before it is factored.
  [[nodiscard]] std::vector<double> times(const std::vector<double>& vector) const;

  // Gives the number of negative pivots less that of the nodes.
  int factor();

  // After it is factored. The entries of what is no unknown come back as they were.
  [[nodiscard]] std::vector<double> solve(std::vector<double> vector) const;

 private:
  struct Front {
    std::vector<SectionUnknown> unknowns;
    size_t eliminated = 0;
    SymmetricMatrix matrix{};

    void factor();
  };

  [[nodiscard]] Front sharedFront() const;

  size_t size_;
  std::vector<Front> fronts_;
};

}  // namespace phasing::fields

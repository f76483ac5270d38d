// The finite elements of one cross-section: curved edge (Nédélec) elements for the field across the guide, and nodal
// ones for the field along it (Lee, Sun and Cendes, 1991).
//
// An unknown has an index along each of the grid's axes u and v, as in shaped_basis.h. A node has two even ones, and
// stands for a scalar φ. An edge has an odd one, and stands for a vector e along that axis. Every matrix of the
// section is a sum, cell by cell, of two integrals:
//
//   transverse  ∫ w·w′ dA    w is e for an edge, and ∇φ for a node
//   axial       ∫ s·s′ dA    s is curl e for an edge, and φ for a node
#pragma once

#include <vector>

#include "core/fields/shaped_mesh.h"
#include "core/math/condensation.h"

namespace phasing::fields {

struct SectionUnknown {
  size_t u;
  size_t v;
  size_t id;  // Its place in a vector of the whole section.

  [[nodiscard]] bool isEdge() const { return u % 2 != v % 2; }
};

struct SectionCell {
  size_t column;
  size_t row;
  bool isFilled;
  std::vector<SectionUnknown> unknowns{};  // First those that are the cell's own, and of each group the nodes first.
  size_t owned = 0;
  SymmetricMatrix transverse{};
  SymmetricMatrix axial{};
};

// At one point of a cell.
struct SectionSample {
  ShapedMap::Point at;
  ShapedMap::Point alongU;  // The derivatives of the place by the cell's own two coordinates.
  ShapedMap::Point alongV;
  std::vector<double> values;  // For each unknown: wx, wy and s.

  [[nodiscard]] double area() const { return alongU.x * alongV.y - alongU.y * alongV.x; }
};

class SectionGrid {
 public:
  enum class Field { vector, scalar };

  // `share` is the place along a taper. A vector field has no unknowns on metal, and a scalar one has no edges.
  SectionGrid(const ShapedMesh& mesh, double share, Field field);

  [[nodiscard]] const ShapedMesh& mesh() const { return mesh_; }
  [[nodiscard]] const ShapedMap& map() const { return map_; }
  [[nodiscard]] Field field() const { return field_; }

  // None lies in metal.
  [[nodiscard]] const std::vector<SectionCell>& cells() const { return cells_; }
  [[nodiscard]] size_t size() const { return (lastU() + 1) * (lastV() + 1); }

  // The cell's own coordinates run from 0 to 1, and must lie kMapStep inside.
  [[nodiscard]] SectionSample sample(const SectionCell& cell, double acrossU, double acrossV) const;

 private:
  [[nodiscard]] size_t lastU() const { return 2 * mesh_.columns().starts.back(); }
  [[nodiscard]] size_t lastV() const { return 2 * mesh_.rows().starts.back(); }
  void number(SectionCell& cell) const;
  void integrate(SectionCell& cell) const;

  ShapedMesh mesh_;
  ShapedMap map_;
  Field field_;
  std::vector<SectionCell> cells_;
};

}  // namespace phasing::fields

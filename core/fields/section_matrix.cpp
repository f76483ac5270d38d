#include "core/fields/section_matrix.h"

#include <algorithm>
#include <utility>

#include "core/fields/shaped_matrix.h"

namespace phasing::fields {
namespace {

// Out of line, which keeps its unrolled loop from being copied to every caller.
[[gnu::noinline]] void addScaled(double* to, double factor, const double* from, size_t count) {
  for (size_t i = 0; i < count; ++i) to[i] += factor * from[i];
}

void gather(std::vector<double>& local, const std::vector<SectionUnknown>& unknowns, const std::vector<double>& whole) {
  local.resize(unknowns.size());
  for (size_t i = 0; i < unknowns.size(); ++i) local[i] = whole[unknowns[i].id];
}

}  // namespace

SectionMatrix::SectionMatrix(const SectionGrid& grid, const SectionForm& form, SectionZeros zeros)
    : size_(grid.size()), fronts_(grid.cells().size()) {
  for (size_t index = 0; index < fronts_.size(); ++index) {
    const SectionCell& cell = grid.cells()[index];
    Front& front = fronts_[index];
    std::vector<size_t> places;
    for (size_t i = 0; i < cell.unknowns.size(); ++i) {
      const SectionUnknown& unknown = cell.unknowns[i];
      if ((zeros.onYAxis && unknown.u == 0) || (zeros.onXAxis && unknown.v == 0)) continue;
      if (zeros.onMetal && grid.mesh().isShorted(unknown.u, unknown.v, false)) continue;
      places.push_back(i);
      front.unknowns.push_back(unknown);
      if (i < cell.owned) ++front.eliminated;
    }
    const SectionTerms& terms = cell.isFilled ? form.inInsert : form.inAir;
    front.matrix = SymmetricMatrix(places.size());
    for (size_t i = 0; i < places.size(); ++i) {
      for (size_t j = 0; j <= i; ++j) {
        const size_t edges = (front.unknowns[i].isEdge() ? 1 : 0) + (front.unknowns[j].isEdge() ? 1 : 0);
        front.matrix[i][j] = terms.transverse[edges] * cell.transverse[places[i]][places[j]] +
                             terms.axial[edges] * cell.axial[places[i]][places[j]];
      }
    }
  }
}

std::vector<double> SectionMatrix::times(const std::vector<double>& vector) const {
  std::vector<double> product(size_);
  std::vector<double> local;
  std::vector<double> sums;
  for (const Front& front : fronts_) {
    gather(local, front.unknowns, vector);
    sums.resize(local.size());
    for (size_t i = 0; i < local.size(); ++i) {
      sums[i] = dotProduct(front.matrix[i], local.data(), i + 1);
      addScaled(sums.data(), local[i], front.matrix[i], i);
    }
    for (size_t i = 0; i < local.size(); ++i) product[front.unknowns[i].id] += sums[i];
  }
  return product;
}

// Leaves L and D in the columns that are eliminated, and the Schur complement in the rest.
void SectionMatrix::Front::factor() {
  std::vector<double> scaled(eliminated);  // The row of L·D.
  for (size_t i = 0; i < matrix.size(); ++i) {
    double* row = matrix[i];
    const size_t done = std::min(i, eliminated);
    for (size_t j = 0; j < done; ++j) {
      scaled[j] = row[j] - dotProduct(scaled.data(), matrix[j], j);
      row[j] = scaled[j] / matrix[j][j];
    }
    for (size_t j = done; j <= i; ++j) row[j] -= dotProduct(scaled.data(), matrix[j], done);
  }
}

SectionMatrix::Front SectionMatrix::sharedFront() const {
  Front shared;
  std::vector<size_t> places(size_, size_);
  for (const bool takesEdges : {false, true}) {
    for (const Front& front : fronts_) {
      for (size_t i = front.eliminated; i < front.unknowns.size(); ++i) {
        const SectionUnknown& unknown = front.unknowns[i];
        if (unknown.isEdge() != takesEdges || places[unknown.id] != size_) continue;
        places[unknown.id] = shared.eliminated++;
        shared.unknowns.push_back(unknown);
      }
    }
  }
  shared.matrix = SymmetricMatrix(shared.eliminated);
  for (const Front& front : fronts_) {
    for (size_t i = front.eliminated; i < front.unknowns.size(); ++i) {
      for (size_t j = front.eliminated; j <= i; ++j) {
        const auto [column, row] = std::minmax(places[front.unknowns[i].id], places[front.unknowns[j].id]);
        shared.matrix[row][column] += front.matrix[i][j];
      }
    }
  }
  return shared;
}

int SectionMatrix::factor() {
  for (Front& front : fronts_) front.factor();
  fronts_.push_back(sharedFront());
  fronts_.back().factor();
  int excess = 0;
  for (const Front& front : fronts_) {
    for (size_t i = 0; i < front.eliminated; ++i) {
      excess += (front.matrix[i][i] < 0 ? 1 : 0) - (front.unknowns[i].isEdge() ? 0 : 1);
    }
  }
  return excess;
}

std::vector<double> SectionMatrix::solve(std::vector<double> vector) const {
  std::vector<double> local;
  for (const Front& front : fronts_) {
    gather(local, front.unknowns, vector);
    for (size_t i = 0; i < local.size(); ++i) {
      local[i] -= dotProduct(front.matrix[i], local.data(), std::min(i, front.eliminated));
      vector[front.unknowns[i].id] = i < front.eliminated ? local[i] / front.matrix[i][i] : local[i];
    }
  }
  for (size_t index = fronts_.size(); index-- > 0;) {
    const Front& front = fronts_[index];
    gather(local, front.unknowns, vector);
    for (size_t i = local.size(); i-- > 0;) {
      addScaled(local.data(), -local[i], front.matrix[i], std::min(i, front.eliminated));
      vector[front.unknowns[i].id] = local[i];
    }
  }
  return vector;
}

}  // namespace phasing::fields

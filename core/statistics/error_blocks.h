// The errors of a block of parts, in single precision: the map of error_law.h, four parts at a time.
#pragma once

#include <vector>

#include "core/math/aligned_blocks.h"
#include "core/statistics/parts.h"

namespace phasing {

struct ErrorBlocks {
  explicit ErrorBlocks(const PartMaker& maker);

  // The block of this error holds shares counted from the median, and is left with the errors.
  void fromShares(const PartMaker& maker, size_t error);

  // All the blocks hold independent normal scores, and are left with the errors, correlated.
  void fromScores(const PartMaker& maker);

  // Gives the maker the errors of one part.
  const Design& part(PartMaker& maker, size_t index) const;

  lanes::Blocks errors;  // As the maker has them, in their tolerances' units. There are at least two blocks.
  lanes::Blocks echoes;  // From −½ to ½ of a turn.

 private:
  std::vector<double> loadings_;  // By columns, or empty for independent errors.
};

// scale·x + offset, in place.
void rescale(lanes::Block& block, double scale, double offset = 0);

// Adds scale·x to `sums`.
void addScaled(lanes::Block& sums, double scale, const lanes::Block& block);

}  // namespace phasing

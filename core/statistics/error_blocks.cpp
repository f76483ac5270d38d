#include "core/statistics/error_blocks.h"

#include <algorithm>

#include "core/math/normal.h"
#include "core/math/normal_lanes.h"

namespace phasing {

using lanes::Block;
using lanes::Floats;

void rescale(Block& block, double scale, double offset) {
  const Floats factor = lanes::all(scale);
  const Floats term = lanes::all(offset);
  for (Floats& value : block) value = factor * value + term;
}

void addScaled(Block& sums, double scale, const Block& block) {
  const Floats factor = lanes::all(scale);
  for (size_t i = 0; scale != 0 && i < lanes::kBlockVectors; ++i) sums[i] += factor * block[i];
}

ErrorBlocks::ErrorBlocks(const PartMaker& maker)
    : errors(std::max<size_t>(2, maker.size())), echoes(maker.echoCount()) {
  if (maker.areIndependent()) return;
  const size_t count = maker.size();
  loadings_.resize(count * count);
  for (size_t i = 0; i < count; ++i) {
    loadings_[i * count + i] = 1;
    maker.loadings().correlate({&loadings_[i * count], count});
  }
}

void ErrorBlocks::fromShares(const PartMaker& maker, size_t error) {
  const ErrorLaw& law = maker.law(error);
  Block& block = errors[error];
  double scale = 1;
  if (law.distribution == Distribution::uniform) {
    scale = 2;
  } else if (law.distribution == Distribution::triangular) {
    for (Floats& value : block) value = lanes::withSignOf(1 - lanes::sqrt(1 - 2 * lanes::abs(value)), value);
  } else {
    if (law.isBounded()) rescale(block, normalShare(-law.coverage, law.coverage));
    sharesToScores(block);
    scale = 1 / law.coverage;
  }
  const double limit = maker.tolerance(error).limit;
  rescale(block, limit * scale, limit * law.skew);
}

void ErrorBlocks::fromScores(const PartMaker& maker) {
  const size_t count = maker.size();
  // The loadings are lower triangular, so from the last error back each needs only scores that are still there.
  for (size_t i = count; i-- > 0;) {
    if (!loadings_.empty()) {
      rescale(errors[i], loadings_[i * count + i]);
      for (size_t j = 0; j < i; ++j) addScaled(errors[i], loadings_[j * count + i], errors[j]);
    }
    if (maker.law(i).isBounded()) {
      scoresToShares(errors[i]);
      fromShares(maker, i);
    } else {
      rescale(errors[i], maker.sigma(i), maker.errorAt(i, 0));
    }
  }
}

const Design& ErrorBlocks::part(PartMaker& maker, size_t index) const {
  for (size_t i = 0; i < maker.size(); ++i) maker.setError(i, lanes::at(errors[i], index));
  for (size_t i = 0; i < echoes.size(); ++i) maker.setEcho(i, 0.5 + lanes::at(echoes[i], index));
  return maker.part();
}

}  // namespace phasing

#include "core/math/random.h"

namespace phasing {
namespace {

using lanes::Bits;
using lanes::Floats;

Bits advance(std::array<Bits, 4>& s) {
  const Bits result = s[0] + s[3];
  const Bits shifted = s[1] << 9U;
  s[2] ^= s[0];
  s[3] ^= s[1];
  s[1] ^= s[2];
  s[0] ^= s[3];
  s[2] ^= shifted;
  s[3] = s[3] << 11U | s[3] >> 21U;
  return result;
}

// Turns each radius into two normal values. The top 16 bits choose the direction: cos ± sin of an angle within ±45°
// is √2 times a point of the first quadrant, and two of the bits give the signs.
void spread(Bits bits, Floats radius, Floats& first, Floats& second) {
  // Chebyshev's approximations. Their error, a ripple of 1e-5, averages out around the circle.
  const Floats u = lanes::toFloats(bits << 2U | 0x20000U) * 0x1p-31F;
  const Floats u2 = u * u;
  const Floats sin = u * (0.78539423F + u2 * (-0.08071397F + u2 * 0.00242709F));
  const Floats cos = 0.99999001F + u2 * (-0.30824488F + u2 * 0.01537159F);
  first = lanes::fromBits(lanes::bitsOf(radius * (cos + sin)) ^ (bits & 0x80000000U));
  second = lanes::fromBits(lanes::bitsOf(radius * (cos - sin)) ^ (bits << 1U & 0x80000000U));
}

}  // namespace

RandomBlocks::RandomBlocks(uint64_t seed) {
  SplitMix mixer(seed);
  for (auto& state : states_) {
    for (Bits& word : state) {
      for (size_t lane = 0; lane < lanes::kWidth; ++lane) word[lane] = static_cast<uint32_t>(mixer.next() >> 32U);
    }
  }
}

void RandomBlocks::fillBits(lanes::Block& block, size_t vectors) {
  auto [first, second] = states_;
#pragma GCC unroll 2
  for (size_t i = 0; i < vectors; i += 2) {
    block[i] = lanes::fromBits(advance(first));
    block[i + 1] = lanes::fromBits(advance(second));
  }
  states_ = {first, second};
}

void RandomBlocks::fillUniform(lanes::Block& block, double halfWidth) {
  fillBits(block, block.size());
  const Floats scale = lanes::all(halfWidth * 0x1p-31);
  for (Floats& values : block) values = lanes::toFloats(lanes::bitsOf(values)) * scale;
}

void RandomBlocks::fillNormal(lanes::Block& block, double sigma) {
  constexpr size_t kQuarter = lanes::kBlockVectors / 4;
  // Three short loops, since one long one runs out of registers and its rounds overlap less.
  fillBits(block, 3 * kQuarter);

#pragma GCC unroll 4
  for (size_t i = 0; i < 2 * kQuarter; ++i) {
    block[i] = lanes::log(lanes::toFloats(lanes::bitsOf(block[i]) >> 1U | 1U) * 0x1p-31F);
  }
  const Floats scale = lanes::all(sigma);
#pragma GCC unroll 2
  for (size_t i = 0; i < kQuarter; ++i) {
    // Each half of a word serves one radius.
    const Bits bits = lanes::bitsOf(block[2 * kQuarter + i]);
    spread(bits & 0xFFFF0000U, scale * lanes::sqrt(0 - block[i]), block[i], block[2 * kQuarter + i]);
    spread(bits << 16U, scale * lanes::sqrt(0 - block[kQuarter + i]), block[kQuarter + i], block[3 * kQuarter + i]);
  }
}

}  // namespace phasing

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

}  // namespace

RandomBlocks::RandomBlocks(uint64_t seed) {
  SplitMix mixer(seed);
  for (Bits& word : state_) {
    for (size_t lane = 0; lane < lanes::kWidth; ++lane) word[lane] = static_cast<uint32_t>(mixer.next() >> 32U);
  }
}

void RandomBlocks::fillUniform(lanes::Block& block, double halfWidth) {
  auto state = state_;
  const Floats scale = lanes::all(halfWidth * 0x1p-31);
  for (Floats& values : block) values = lanes::toFloats(advance(state)) * scale;
  state_ = state;
}

void RandomBlocks::fillNormal(lanes::Block& block, double sigma) {
  constexpr size_t kHalf = lanes::kBlockVectors / 2;
  // Three short loops, since one long one runs out of registers and its rounds overlap less.
  auto state = state_;
  for (Floats& values : block) values = lanes::fromBits(advance(state));
  state_ = state;

  const Floats scale = lanes::all(sigma);
  for (size_t i = 0; i < kHalf; ++i) {
    const Floats uniform = lanes::toFloats(lanes::bitsOf(block[i]) >> 1U | 1U) * 0x1p-31F;
    block[i] = lanes::log(uniform);
  }
  for (size_t i = 0; i < kHalf; ++i) {
    // cos ± sin of an angle within ±45° is √2 times a point of the first quadrant. Two more bits choose the signs.
    const Bits bits = lanes::bitsOf(block[kHalf + i]);
    const lanes::SinCos turn = lanes::smallSinCos(lanes::toFloats(bits << 2U) * (lanes::kPi * 0x1p-33F));
    const Floats radius = scale * lanes::sqrt(0 - block[i]);
    block[i] = lanes::fromBits(lanes::bitsOf(radius * (turn.cos + turn.sin)) ^ (bits & 0x80000000U));
    block[kHalf + i] = lanes::fromBits(lanes::bitsOf(radius * (turn.cos - turn.sin)) ^ (bits << 1U & 0x80000000U));
  }
}

}  // namespace phasing

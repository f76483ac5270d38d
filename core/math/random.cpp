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

// −ln(whole/2³¹), right to 2×10⁻⁷ of itself. It is lanes::log with the scale and the sign in its constants.
Floats exponentialOf(Bits whole) {
  constexpr uint32_t kRootHalf = 0x3F3504F3;
  constexpr uint32_t kExponentBits = 0xFF800000;
  constexpr uint32_t kScale = 31U << 23U;
  const Bits bits = lanes::bitsOf(lanes::toFloats(whole));
  const Bits exponent = (bits - (kRootHalf + kScale)) & kExponentBits;
  const Floats mantissa = lanes::fromBits(bits - exponent);  // Times 2³¹.
  const Floats t = (0x1p31F - mantissa) / (0x1p31F + mantissa);
  const Floats t2 = t * t;
  return t * (2.00000024F + t2 * (0.66652197F + t2 * 0.41297293F)) -
         lanes::toFloats(exponent) * (std::numbers::ln2_v<float> * 0x1p-23F);
}

// Turns each radius into two normal values. The top 16 bits choose the direction: cos ± sin of an angle within ±45°
// is √2 times a point of the first quadrant, and two of the bits give the signs.
void spread(Bits bits, Floats radius, Floats& first, Floats& second) {
  // Chebyshev's approximations in u/2¹⁴. Their error, a ripple of 1e-5, averages out around the circle.
  const Floats u = __builtin_convertvector(reinterpret_cast<lanes::Ints>(bits << 2U) >> 17 | 1, Floats);
  const Floats u2 = u * u;
  const Floats sin = u * (0.78539423F * 0x1p-14F + u2 * (-0.08071397F * 0x1p-42F + u2 * (0.00242709F * 0x1p-70F)));
  const Floats cos = 0.99999001F + u2 * (-0.30824488F * 0x1p-28F + u2 * (0.01537159F * 0x1p-56F));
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

  for (size_t i = 0; i < 2 * kQuarter; ++i) {
    block[i] = exponentialOf(lanes::bitsOf(block[i]) >> 1U | 1U);
  }
  const Floats scale = lanes::all(sigma);
  for (size_t i = 0; i < kQuarter; ++i) {
    // Each half of a word serves one radius.
    const Bits bits = lanes::bitsOf(block[2 * kQuarter + i]);
    spread(bits, scale * lanes::sqrt(block[i]), block[i], block[2 * kQuarter + i]);
    spread(bits << 16U, scale * lanes::sqrt(block[kQuarter + i]), block[kQuarter + i], block[3 * kQuarter + i]);
  }
}

}  // namespace phasing

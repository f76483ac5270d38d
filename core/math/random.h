// Seeded pseudo-random numbers.
#pragma once

#include <array>
#include <cstdint>

#include "core/math/lanes.h"

namespace phasing {

// Steele, Lea and Flood's SplitMix64.
class SplitMix {
 public:
  explicit SplitMix(uint64_t seed) : state_(seed) {}

  uint64_t next() {
    uint64_t z = state_ += 0x9E3779B97F4A7C15ULL;
    z = (z ^ z >> 30U) * 0xBF58476D1CE4E5B9ULL;
    z = (z ^ z >> 27U) * 0x94D049BB133111EBULL;
    return z ^ z >> 31U;
  }

 private:
  uint64_t state_;
};

// Eight streams of Blackman and Vigna's xoshiro128+: two vectors, so that one advances while the other waits.
class RandomBlocks {
 public:
  explicit RandomBlocks(uint64_t seed);

  void fillUniform(lanes::Block& block, double halfWidth);

  // By Box and Muller's transform. The farthest value is 6.6 sigma.
  void fillNormal(lanes::Block& block, double sigma);

 private:
  void fillBits(lanes::Block& block, size_t vectors);

  std::array<std::array<lanes::Bits, 4>, 2> states_{};
};

}  // namespace phasing

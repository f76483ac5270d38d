#include "core/math/sobol.h"

#include "core/math/random.h"
#include "sobol_directions.h"

namespace phasing {
namespace {

unsigned degreeOf(uint32_t polynomial) { return 31U - static_cast<unsigned>(__builtin_clz(polynomial)); }

// Over GF(2): whether x has the full period modulo the polynomial.
bool isPrimitive(uint32_t polynomial) {
  const uint32_t top = 1U << degreeOf(polynomial);
  uint32_t power = 1;
  for (uint32_t period = 1; period < top; ++period) {
    power <<= 1U;
    if ((power & top) != 0) power ^= polynomial;
    if (power == 1) return period == top - 1;
  }
  return false;
}

}  // namespace

Sobol::Sobol(size_t dimensions) : directions_(dimensions), state_(dimensions) {
  const auto* published = kJoeKuoDirections.begin();
  SplitMix random(1);
  uint32_t polynomial = 1;
  for (size_t dimension = 0; dimension < dimensions; ++dimension) {
    auto& v = directions_[dimension];
    const unsigned degree = degreeOf(polynomial);
    for (unsigned bit = 0; bit < 32; ++bit) {
      if (dimension == 0) {
        v[bit] = 1U << (31 - bit);
      } else if (bit < degree) {
        // Any odd initial numbers make a Sobol sequence.
        const uint32_t initial =
            published != kJoeKuoDirections.end() ? *published++ : static_cast<uint32_t>(random.next());
        v[bit] = (initial | 1U) << (31 - bit);
      } else {
        v[bit] = v[bit - degree] >> degree;
        for (unsigned back = 1; back <= degree; ++back) {
          if ((polynomial >> (degree - back) & 1U) != 0) v[bit] ^= v[bit - back];
        }
      }
    }
    state_[dimension] = static_cast<uint32_t>(random.next());
    do polynomial += 2;
    while (!isPrimitive(polynomial));
  }
}

void Sobol::next(std::span<double> point) {
  const auto bit = static_cast<size_t>(__builtin_ctz(++count_));
  for (size_t dimension = 0; dimension < state_.size(); ++dimension) {
    point[dimension] = (state_[dimension] + 0.5) * 0x1p-32;
    state_[dimension] ^= directions_[dimension][bit];
  }
}

void Sobol::fill(std::span<lanes::Block* const> coordinates) {
  for (size_t dimension = 0; dimension < state_.size(); ++dimension) {
    const auto& v = directions_[dimension];
    lanes::Bits four = lanes::Bits{0, v[0], v[0] ^ v[1], v[1]} ^ state_[dimension];
    uint32_t count = count_;
    for (lanes::Floats& values : *coordinates[dimension]) {
      values = lanes::toFloats((four >> 7U | 1U) - (1U << 24U)) * 0x1p-25F;
      four ^= v[1] ^ v[static_cast<size_t>(__builtin_ctz(count += lanes::kWidth))];
    }
    state_[dimension] = four[0];
  }
  count_ += lanes::kBlockSize;
}

}  // namespace phasing

// Single-precision maths on four values at once. The vector extensions of GCC and Clang turn into WebAssembly SIMD,
// SSE or NEON. The polynomials are Taylor series, on ranges short enough for about 1e-7. Their terms are grouped
// so that few wait on one another.
#pragma once

#include <array>
#include <cmath>
#include <cstdint>
#include <numbers>

namespace phasing::lanes {

using Floats = float __attribute__((vector_size(16)));
using Ints = int32_t __attribute__((vector_size(16)));
using Bits = uint32_t __attribute__((vector_size(16)));
using Mask = Ints;  // All ones where true, as a comparison gives.

inline constexpr size_t kWidth = 4;
inline constexpr float kPi = std::numbers::pi_v<float>;

// Enough values to hide the cost of a call, and few enough to stay in the first-level cache.
inline constexpr size_t kBlockVectors = 64;
inline constexpr size_t kBlockSize = kBlockVectors * kWidth;
using Block = std::array<Floats, kBlockVectors>;

inline float& at(Block& block, size_t index) { return reinterpret_cast<float*>(block.data())[index]; }
inline float at(const Block& block, size_t index) { return reinterpret_cast<const float*>(block.data())[index]; }

inline Floats all(double value) { return Floats{} + static_cast<float>(value); }
inline Bits bitsOf(Floats x) { return reinterpret_cast<Bits>(x); }
inline Floats fromBits(Bits bits) { return reinterpret_cast<Floats>(bits); }
inline Floats toFloats(Bits bits) { return __builtin_convertvector(reinterpret_cast<Ints>(bits), Floats); }
inline Floats abs(Floats x) { return fromBits(bitsOf(x) & 0x7FFFFFFFU); }
inline Floats onlyWhere(Mask mask, Floats x) { return fromBits(bitsOf(x) & reinterpret_cast<Bits>(mask)); }
inline Floats select(Mask mask, Floats yes, Floats no) { return mask ? yes : no; }
inline Floats min(Floats a, Floats b) { return b < a ? b : a; }
inline Floats max(Floats a, Floats b) { return a < b ? b : a; }
inline double sum(Floats x) { return static_cast<double>(x[0]) + x[1] + x[2] + x[3]; }

inline Floats sqrt(Floats x) {
#ifdef __wasm_simd128__
  return __builtin_wasm_sqrt_f32x4(x);
#else
  return Floats{std::sqrt(x[0]), std::sqrt(x[1]), std::sqrt(x[2]), std::sqrt(x[3])};
#endif
}

// Adding this leaves the nearest whole number in the low bits, which is much faster than WebAssembly's conversion.
inline constexpr float kRounder = 0x1.8p23F;

// For 0 ≤ x < 2²².
inline Bits nearestWhole(Floats x) { return bitsOf(x + kRounder) & 0x3FFFFFU; }

// For normal, positive x.
inline Floats log(Floats x) {
  constexpr uint32_t kRootHalf = 0x3F3504F3;
  const Ints exponent = reinterpret_cast<Ints>(bitsOf(x) - kRootHalf) >> 23;
  const Floats mantissa = fromBits(bitsOf(x) - (reinterpret_cast<Bits>(exponent) << 23U));
  const Floats t = (mantissa - 1) / (mantissa + 1);
  const Floats t2 = t * t;
  const Floats leading = __builtin_convertvector(exponent, Floats) * std::numbers::ln2_v<float> + (t + t);
  return leading + t * t2 * (2.F / 3 + t2 * (2.F / 5) + t2 * t2 * (2.F / 7));
}

// For |x| < 87.
inline Floats exp(Floats x) {
  const Floats shifted = x * std::numbers::log2e_v<float> + kRounder;
  const Floats r = x - (shifted - kRounder) * std::numbers::ln2_v<float>;
  const Floats r2 = r * r;
  const Floats near = 1 + (r + r2 * (0.5F + r * (1.F / 6) + r2 * (1.F / 24 + r * (1.F / 120) + r2 * (1.F / 720))));
  return fromBits(bitsOf(near) + (bitsOf(shifted) << 23U));
}

inline Floats withSignOf(Floats size, Floats other) { return fromBits(bitsOf(size) ^ (bitsOf(other) & 0x80000000U)); }

struct SinCos {
  Floats sin;
  Floats cos;
};

// For |x| ≤ π/4.
inline SinCos smallSinCos(Floats x) {
  const Floats x2 = x * x;
  const Floats x4 = x2 * x2;
  return {x + x * x2 * (-1.F / 6 + x2 * (1.F / 120) + x4 * (-1.F / 5040)),
          1 - x2 * 0.5F + x4 * (1.F / 24 + x2 * (-1.F / 720) + x4 * (1.F / 40320))};
}

// Small angles keep their relative precision.
inline SinCos sinCos(Floats x) {
  const Floats shifted = x * (2 / kPi) + kRounder;
  const Bits quarter = bitsOf(shifted);
  const SinCos near = smallSinCos(x - (shifted - kRounder) * (kPi / 2));
  const Mask swapped = reinterpret_cast<Ints>(quarter << 31U) >> 31;
  return {fromBits(bitsOf(select(swapped, near.cos, near.sin)) ^ ((quarter << 30U) & 0x80000000U)),
          fromBits(bitsOf(select(swapped, near.sin, near.cos)) ^ (((quarter + 1) << 30U) & 0x80000000U))};
}

// To 1e-5 radians (Abramowitz and Stegun 4.4.47). It is NaN at the origin.
inline Floats atan2(Floats y, Floats x) {
  const Floats t = (abs(y) - abs(x)) / (abs(y) + abs(x));
  const Floats t2 = t * t;
  const Floats acute =
      kPi / 4 + t * (0.9998660F + t2 * (-0.3302995F + t2 * (0.1801410F + t2 * (-0.0851330F + t2 * 0.0208351F))));
  return fromBits(bitsOf(select(x < 0, kPi - acute, acute)) ^ (bitsOf(y) & 0x80000000U));
}

}  // namespace phasing::lanes

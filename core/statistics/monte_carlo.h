// A seeded production run, which shares nothing with the exact statistics but the sections' physics.
#pragma once

#include <cstdint>
#include <memory>

#include "core/design/design.h"
#include "core/statistics/analysis.h"

namespace phasing {

inline constexpr double kMostParts = 1e9;

struct Simulation {
  uint64_t parts = 0;
  double meanEllipticity = 0;
  double meanStandardError = 0;  // Undefined for one part.
  double yield = 0;
  double yieldStandardError = 0;
  Histogram ellipticityDensity;
  Histogram tiltDensity;
};

// Its memory does not grow with the parts, and its result does not depend on how they were split among calls.
class ProductionRun {
 public:
  ProductionRun(const Design& design, uint64_t seed);
  ProductionRun(ProductionRun&& other) noexcept;
  ProductionRun& operator=(ProductionRun&& other) noexcept;
  ~ProductionRun();

  void make(uint64_t parts);
  [[nodiscard]] Simulation result() const;

  // The first kKeptParts parts that were made, in order. One below cutoff has a wave that does not exist.
  static constexpr size_t kKeptParts = 1024;
  struct Part {
    Stokes wave;
    bool passes;
  };
  [[nodiscard]] std::span<const Part> firstParts() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace phasing

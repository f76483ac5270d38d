// A seeded production run, by plain Monte Carlo. Its errors fall as 1/√parts, and the result gives them.
//
// It shares with `analyze` the physics, the prepared surfaces and the laws of the errors. With a sampled `analyze` it
// also shares all that turns errors into waves (batch_maker.h). Its random numbers and its sums are its own.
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

  // The fastest path uses a checked fit of each stage where there is one. The exact one works out every part in full.
  enum class Path { fastest, exact };

  // The constructor, for a prepared design, and make(), each a slice at a time. A run whose making was dropped part way
  // still has a result, but must make no more.
  static Task<ProductionRun> start(Design design, uint64_t seed, Path path = Path::fastest);
  Task<bool> makeInSlices(uint64_t parts);

 private:
  struct State;
  explicit ProductionRun(std::unique_ptr<State> state);

  std::unique_ptr<State> state_;
};

}  // namespace phasing

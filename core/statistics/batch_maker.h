// Turns a block of errors into a batch of parts: in lanes where a checked fit allows it, and else one by one, exactly.
#pragma once

#include <optional>

#include "core/statistics/error_blocks.h"
#include "core/statistics/lane_model.h"

namespace phasing {

class BatchMaker {
 public:
  // For a prepared design. It starts on the exact path.
  BatchMaker(const Design& design, const Gauge& gauge);

  // True where it has changed to lanes. That needs a fit of every stage, no echoes, and a spread far above rounding.
  Task<bool> tryLanes();

  // Makes the whole block in lanes, with no task to allocate. False on the exact path, where it makes nothing.
  bool makeAtOnce(const ErrorBlocks& errors);

  // Makes at least these parts of the block. True where that was in lanes.
  Task<bool> make(const ErrorBlocks& errors, size_t from, size_t to);

  [[nodiscard]] const PartMaker& parts() const { return maker_; }
  [[nodiscard]] const Batch& batch() const { return batch_; }

 private:
  bool findOwnShifts(const ErrorBlocks& errors, lanes::Block& shifts) const;
  void makeExactly(size_t part);
  bool resolvesSpread();

  Design design_;
  PartMaker maker_;
  Gauge gauge_;
  std::optional<LaneModel> lanes_;
  bool usesOwnShifts_ = false;  // Those of the type, which hold up to cutoff and past it.
  Batch batch_{};
};

}  // namespace phasing

// A list of blocks that starts on a cache line. Emscripten's heap aligns to 8 bytes only, where a vector of four values
// may straddle two lines.
#pragma once

#include <new>
#include <vector>

#include "core/math/lanes.h"

namespace phasing::lanes {

inline constexpr size_t kCacheLine = 64;

template <class Item>
struct LineAllocator {
  using value_type = Item;  // NOLINT(readability-identifier-naming): the library fixes this name.

  Item* allocate(size_t count) {
    return static_cast<Item*>(operator new (count * sizeof(Item), std::align_val_t{kCacheLine}));
  }
  void deallocate(Item* items, size_t /*count*/) { operator delete (items, std::align_val_t{kCacheLine}); }
  bool operator==(const LineAllocator&) const = default;
};

using Blocks = std::vector<Block, LineAllocator<Block>>;

}  // namespace phasing::lanes

// The latest results of a slow calculation, by everything that they depend on.
#pragma once

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "core/sections/section.h"

namespace phasing {

struct MemoKey {
  const SectionType* type;
  std::vector<double> numbers;

  bool operator==(const MemoKey&) const = default;
};

template <class Value>
class Memo {
 public:
  std::optional<Value> find(const MemoKey& key) {
    for (Entry& entry : entries_) {
      if (entry.key != key) continue;
      entry.lastUse = ++uses_;
      return entry.value;
    }
    return std::nullopt;
  }

  void keep(MemoKey key, Value value) {
    Entry entry{std::move(key), std::move(value), ++uses_};
    if (entries_.size() < kMostEntries) return entries_.push_back(std::move(entry));
    *std::min_element(entries_.begin(), entries_.end(),
                      [](const Entry& a, const Entry& b) { return a.lastUse < b.lastUse; }) = std::move(entry);
  }

 private:
  // Enough for two designs of two stages, each across a band.
  static constexpr size_t kMostEntries = 192;

  struct Entry {
    MemoKey key;
    Value value;
    uint64_t lastUse;
  };

  std::vector<Entry> entries_;
  uint64_t uses_ = 0;
};

}  // namespace phasing

// The latest results of a slow calculation, by everything that they depend on.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace phasing {

template <class Key, class Value>
class Recent {
 public:
  std::optional<Value> find(const Key& key) {
    for (Entry& entry : entries_) {
      if (entry.key != key) continue;
      entry.lastUse = ++uses_;
      return entry.value;
    }
    return std::nullopt;
  }

  void keep(Key key, Value value) {
    Entry entry{std::move(key), std::move(value), ++uses_};
    if (entries_.size() < kMostEntries) return entries_.push_back(std::move(entry));
    *std::min_element(entries_.begin(), entries_.end(),
                      [](const Entry& a, const Entry& b) { return a.lastUse < b.lastUse; }) = std::move(entry);
  }

 private:
  // Enough for two designs of two stages, each across a band.
  static constexpr size_t kMostEntries = 192;

  struct Entry {
    Key key;
    Value value;
    uint64_t lastUse;
  };

  std::vector<Entry> entries_;
  uint64_t uses_ = 0;
};

}  // namespace phasing

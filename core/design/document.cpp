#include "core/design/document.h"

#include <algorithm>
#include <utility>

#include "core/base/format.h"

namespace phasing {

std::string textOf(const Value& value) {
  const auto* text = std::get_if<std::string>(&value);
  return text != nullptr ? *text : exact(*std::get_if<double>(&value));
}

bool isAtOrUnder(std::string_view path, std::string_view group) {
  return path.starts_with(group) && (path.size() == group.size() || path[group.size()] == '.');
}

Document::Document(std::initializer_list<Entry> entries) : entries_(entries) {}

const Value* Document::find(std::string_view path) const {
  for (const Entry& entry : entries_) {
    if (entry.path == path) return &entry.value;
  }
  return nullptr;
}

std::string Document::text(std::string_view path) const {
  const Value* value = find(path);
  return value != nullptr ? textOf(*value) : "";
}

void Document::set(std::string_view path, Value value) {
  for (Entry& entry : entries_) {
    if (entry.path != path) continue;
    entry.value = std::move(value);
    return;
  }
  entries_.push_back({std::string(path), std::move(value)});
}

void Document::merge(const Document& edits) {
  for (const Entry& edit : edits.entries_) {
    std::erase_if(entries_, [&edit](const Entry& entry) {
      return entry.path != edit.path && (isAtOrUnder(entry.path, edit.path) || isAtOrUnder(edit.path, entry.path));
    });
    set(edit.path, edit.value);
  }
}

void Document::erase(std::string_view path) {
  std::erase_if(entries_, [path](const Entry& entry) { return isAtOrUnder(entry.path, path); });
}

}  // namespace phasing

#include "core/design/keys.h"

#include <algorithm>
#include <string>
#include <string_view>

#include "core/base/format.h"
#include "core/base/scanning.h"
#include "core/design/aliases.h"
#include "core/design/measured_part.h"
#include "core/design/nearest_key.h"
#include "core/design/quantity.h"
#include "core/design/reader.h"
#include "core/design/stock_sizes.h"

namespace phasing {
namespace {

// Enough for sixteen stages of any other type, or seven with the most irises.
constexpr size_t kMostEntries = 500;
constexpr size_t kMostKeyProblems = 10;

using Paths = std::vector<std::string>;

Problem wrongStageCount() {
  return {"section.stages", "A cascade needs a list of 1 to {0} stages."_t(std::to_string(kMostStages))};
}

Paths knownPaths(const Fields& fields) {
  Paths paths = {"format", "section.type", "distribution", "model", "wavelength", "frequency", "correlations"};
  for (const StageFields& stage : fields.stages) {
    paths.push_back(stage.path + ".type");
    const std::string_view type = stage.type != nullptr ? stage.type->name() : "";
    if (type == "plate" || type == "vane") paths.push_back(stage.path + ".material");
    if (type == "vane") paths.push_back(stage.path + ".ends");
    if (type != "measured") continue;
    for (const char* key : kMeasuredKeys) paths.push_back(stage.path + '.' + key);
  }
  for (const Field& field : fields.withExtras()) {
    if (!field.isGroup) paths.push_back(field.path);
    if (!field.tolerancePath.empty()) paths.push_back(field.tolerancePath);
  }
  return paths;
}

// Which keys belong to a stage depends on its type.
bool awaitsType(std::string_view path, const Fields& fields) {
  if (fields.stages.empty()) return isAtOrUnder(path, "section.stages");
  return std::any_of(fields.stages.begin(), fields.stages.end(), [path](const StageFields& stage) {
    if (stage.type != nullptr || path == stage.path || path == tolerancesPathOf(stage.path)) return false;
    return isAtOrUnder(path, stage.path) || isAtOrUnder(path, tolerancesPathOf(stage.path));
  });
}

// The reader judges what a list holds.
bool isInList(std::string_view path, const Fields& fields) {
  return std::any_of(fields.stages.begin(), fields.stages.end(), [path](const StageFields& stage) {
    return std::any_of(stage.lists.begin(), stage.lists.end(), [path](const ListFields& list) {
      return list.whole.isGroup && isAtOrUnder(path, list.whole.path);
    });
  });
}

// The reader judges what a tolerance, the correlations and a measured part's ports hold.
bool isInGroup(std::string_view path, const Paths& known) {
  return std::any_of(known.begin(), known.end(), [path](const std::string& group) {
    return isAtOrUnder(path, group) &&
           (group == "correlations" || group.ends_with(".ports") || group.find("tolerances.") != std::string::npos);
  });
}

// The keys that the group of this path takes.
std::string keysBeside(std::string_view path, const Paths& known) {
  const std::string_view prefix = path.substr(0, path.rfind('.') + 1);
  std::string keys;
  for (std::string_view other : known) {
    if (!other.starts_with(prefix)) continue;
    other.remove_prefix(prefix.size());
    const std::string key = ", " + std::string(other.substr(0, other.find('.')));
    if ((keys + ',').find(key + ',') == std::string::npos) keys += key;
  }
  return keys.erase(0, 2);
}

Problem unknownKey(const std::string& path, const Paths& known) {
  const std::string key = inQuotes(lastKeyOf(path));
  const std::string nearest(nearestKey(path, known));
  if (nearest.empty()) return {path, "The key {0} is unknown here. Use one of: {1}."_t(key, keysBeside(path, known))};
  return {path, "The key {0} is unknown here. The nearest is {1}."_t(key, nearest)};
}

// Names the first key along the path that is wrong.
Problem misplaced(const Document::Entry& entry, const Paths& known) {
  if (entry.path == "tolerances.frequency") {
    return {entry.path, "Give this as tolerances.wavelength: a share such as 100 ppm, or a size such as 1 MHz."_t};
  }
  for (size_t end = entry.path.find('.');; end = entry.path.find('.', end + 1)) {
    const std::string head = entry.path.substr(0, end);
    if (std::count(known.begin(), known.end(), head) > 0) return {head, "This takes one value, not a group or list."_t};
    const auto member =
        std::find_if(known.begin(), known.end(), [&head](const std::string& path) { return isAtOrUnder(path, head); });
    if (member == known.end()) return unknownKey(head, known);
    if (end == std::string::npos) {
      return {head, "{0} stands where a group of keys belongs, such as {1}."_t(inQuotes(textOf(entry.value)), *member)};
    }
  }
}

Problem unknownType(const Document& document, const StageFields& stage) {
  std::string names;
  for (const SectionType* type : allSectionTypes()) {
    if (std::string_view(type->id()) == type->name()) names += (names.empty() ? "" : ", ") + std::string(type->name());
  }
  if (stage.path == "section") names += ", cascade";
  const std::string path = stage.path + ".type";
  if (document.find(path) == nullptr) return {path, "The type is missing. Use one of: {0}."_t(names)};
  const std::string given = document.text(path);
  const Text stock = given.find_first_of("0123456789") != std::string::npos ? adviceOnStock(given) : Text();
  return {path, spaced("{0} is not a choice here. Use one of: {1}."_t(inQuotes(given), names), stock)};
}

}  // namespace

std::optional<Problem> checkFormatAndSize(const Document& document) {
  if (const Value* value = document.find("format")) {
    const Result<double> format = readQuantity(*value, Kind::number);
    if (format && *format > kFormat) {
      return Problem{"format", "This design is in format {0}, and this version reads format {1}. Use a newer one."_t(
                                   exact(*format), exact(kFormat))};
    }
    if (!format || *format != kFormat) {
      return Problem{"format",
                     "{0} is not a choice here. Use one of: {1}."_t(inQuotes(textOf(*value)), exact(kFormat))};
    }
  }
  for (const Document::Entry& entry : document.entries()) {
    if (stageIndexOf(entry.path).value_or(0) >= kMostStages) return wrongStageCount();
  }
  if (document.entries().size() <= kMostEntries) return std::nullopt;
  return Problem{"design", "This has more than {0} values, so it is not a design."_t(std::to_string(kMostEntries))};
}

std::vector<Problem> checkKeys(const Document& document, const Fields& fields) {
  std::vector<Problem> problems;
  const Paths known = knownPaths(fields);
  for (const Document::Entry& entry : document.entries()) {
    if (std::find(known.begin(), known.end(), entry.path) != known.end() || awaitsType(entry.path, fields) ||
        isInList(entry.path, fields) || isInGroup(entry.path, known))
      continue;
    const std::string usual = usualPathOf(document, entry.path);
    if (usual == entry.path) {
      problems.push_back(misplaced(entry, known));
    } else if (document.find(usual) != nullptr) {
      problems.push_back({entry.path, "Give {0} or {1}, not both."_t(entry.path, usual)});
    }
    if (problems.size() == kMostKeyProblems) break;
  }
  if (fields.stages.empty()) problems.push_back(wrongStageCount());
  for (const StageFields& stage : fields.stages) {
    if (stage.type == nullptr) problems.push_back(unknownType(document, stage));
  }
  return problems;
}

}  // namespace phasing

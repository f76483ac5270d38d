#include "core/design/zones.h"

#include <algorithm>
#include <array>

#include "core/base/format.h"

namespace phasing {

std::vector<PlacedField> toleratedFields(const Fields& fields) {
  using On = ErrorPlace::On;
  std::vector<PlacedField> found;
  const auto add = [&found](const Field& field, ErrorPlace place) { found.push_back({field, place}); };
  for (size_t index = 0; index < fields.stages.size(); ++index) {
    const StageFields& stage = fields.stages[index];
    if (stage.type == nullptr) continue;
    const size_t count = stage.type->parameters().size();
    for (size_t i = 0; i < stage.fields.size(); ++i) {
      add(stage.fields[i], {i < count ? On::parameter : On::stageAngle, index, i});
    }
    if (stage.feed) add(*stage.feed, {On::parameter, index, count});
    for (size_t i = 0; i < stage.lists.size(); ++i) add(stage.lists[i].whole, {On::list, index, i});
    add(*stage.gap, {On::gap, index});
  }
  add(fields.source, {On::wavelength});
  add(fields.inputAngle, {On::inputAngle});
  return found;
}

const PlacedField* toleratedFieldAt(const std::vector<PlacedField>& fields, const std::string& path) {
  for (const PlacedField& one : fields) {
    const Field& field = one.field;
    if (field.tolerancePath == path || field.path == path || field.tolerancePath == "tolerances." + path) return &one;
  }
  return nullptr;
}

const char* nameOf(Distribution distribution) {
  return std::array{"normal", "uniform", "triangular", "inspected"}[static_cast<size_t>(distribution)];
}

Document toleranceEntries(const std::string& path, double limit, const Zone& zone) {
  Document entries;
  if ((zone.skew == 0 || limit == 0) && !zone.distribution && !zone.coverage) {
    entries.set(path, limit);
    return entries;
  }
  entries.set(path + ".plus", roundToDigits(limit * (1 + zone.skew), kLimitDigits));
  entries.set(path + ".minus", roundToDigits(limit * (1 - zone.skew), kLimitDigits));
  if (zone.distribution) entries.set(path + ".distribution", nameOf(*zone.distribution));
  if (zone.coverage) entries.set(path + ".coverage", *zone.coverage);
  return entries;
}

bool hasToleranceAt(const Document& document, const std::string& path) {
  return std::any_of(document.entries().begin(), document.entries().end(),
                     [&path](const Document::Entry& entry) { return isAtOrUnder(entry.path, path); });
}

std::string limitsTextAt(const Document& document, const std::string& path) {
  if (const Value* whole = document.find(path)) return textOf(*whole);
  if (!hasToleranceAt(document, path)) return "";
  const std::string plus = document.text(path + ".plus");
  const std::string minus = document.text(path + ".minus");
  if (plus == minus) return plus.empty() ? document.text(path + ".limits") : plus;
  const auto withSign = [](const std::string& limit, char sign, char opposite) {
    if (limit.empty()) return std::string{sign, '0'};
    return limit.front() == '-' ? opposite + limit.substr(1) : sign + limit.substr(limit.front() == '+' ? 1 : 0);
  };
  return withSign(plus, '+', '-') + '/' + withSign(minus, '-', '+');
}

void setToleranceKey(Document& document, const std::string& path, std::string_view key, const std::string& text) {
  Document entries;
  for (const char* name : {"limits", "distribution", "coverage"}) {
    const std::string inGroup = path + '.' + name;
    const std::string value = key == name ? text : *name == 'l' ? limitsTextAt(document, path) : document.text(inGroup);
    if (!value.empty()) entries.set(inGroup, value);
  }
  if (entries.entries().size() == 1 && entries.find(path + ".limits") != nullptr) {
    entries = {{path, entries.entries().front().value}};
  }
  // A lone value keeps its place in the document.
  if (entries.find(path) == nullptr) document.erase(path);
  document.merge(entries);
}

}  // namespace phasing

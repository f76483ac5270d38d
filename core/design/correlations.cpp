#include "core/design/correlations.h"

#include <algorithm>
#include <cmath>

#include "core/base/format.h"
#include "core/design/aliases.h"
#include "core/design/error_law.h"
#include "core/design/zones.h"

namespace phasing {
namespace {

constexpr const char* kList = "correlations";

constexpr Parameter kValue = {.name = "value",
                              .label = "Correlation"_t,
                              .kind = Kind::number,
                              .least = -1,
                              .leastIsAllowed = true,
                              .most = 1,
                              .example = 1};

std::string pathOf(size_t index) { return kList + ('.' + std::to_string(index)); }
std::string memberPathOf(size_t index, size_t member) { return pathOf(index) + ".of." + std::to_string(member); }

// However high its indices run, a list has no more members than the document has entries.
size_t sizeAt(const Document& document, const std::string& path) {
  return std::min(listSizeAt(document, path), document.entries().size());
}

void refuseStrayKeys(NumberReader& numbers, const std::vector<WrittenCorrelation>& written) {
  Document expected;
  setCorrelations(expected, written);
  for (const Document::Entry& entry : numbers.document.entries()) {
    if (!isAtOrUnder(entry.path, kList) || expected.find(entry.path) != nullptr) continue;
    if (entry.path == kList && textOf(entry.value) == kEmptyList) continue;
    numbers.refuse(entry.path,
                   "Each correlation has “of”, a list of tolerances such as tolerances.a, and a “value”."_t);
    return;
  }
}

// Every error that the correlations name, whether its tolerance is 0 or not.
std::vector<ErrorPlace> errorsNamed(const Design& design) {
  std::vector<ErrorPlace> errors;
  for (const Correlation& correlation : design.correlations) {
    for (const ErrorPlace place : correlation.of) {
      if (std::find(errors.begin(), errors.end(), place) != errors.end()) continue;
      const bool isList = place.on == ErrorPlace::On::list;
      errors.resize(errors.size() + (isList ? design.stages[place.stage].lists[place.parameter].values.size() : 1),
                    place);
    }
  }
  return errors;
}

}  // namespace

std::vector<WrittenCorrelation> correlationsIn(const Document& document) {
  std::vector<WrittenCorrelation> found(sizeAt(document, kList));
  for (size_t index = 0; index < found.size(); ++index) {
    const Value* value = document.find(pathOf(index) + ".value");
    found[index].value = value != nullptr ? *value : "";
    const size_t count = sizeAt(document, pathOf(index) + ".of");
    for (size_t member = 0; member < count; ++member) {
      if (const Value* path = document.find(memberPathOf(index, member))) found[index].of.push_back(textOf(*path));
    }
  }
  return found;
}

void setCorrelations(Document& document, const std::vector<WrittenCorrelation>& correlations) {
  document.erase(kList);
  size_t index = 0;
  for (const auto& [of, value] : correlations) {
    for (size_t member = 0; member < of.size(); ++member) document.set(memberPathOf(index, member), of[member]);
    if (!of.empty()) document.set(pathOf(index++) + ".value", value);
  }
}

void renameInCorrelations(Document& document, const std::function<std::string(const std::string&)>& newPathOf) {
  std::vector<WrittenCorrelation> correlations = correlationsIn(document);
  if (correlations.empty()) return;
  const std::vector<PlacedField> fields = toleratedFields(fieldsOf(document));
  for (WrittenCorrelation& correlation : correlations) {
    bool hasList = false;
    for (std::string& path : correlation.of) {
      const PlacedField* named = toleratedFieldAt(fields, usualPathOf(document, path));
      path = newPathOf(named != nullptr ? named->field.tolerancePath : path);
      hasList = hasList || (named != nullptr && named->place.on == ErrorPlace::On::list && !path.empty());
    }
    std::erase(correlation.of, "");
    if (correlation.of.size() == 1 && !hasList) correlation.of.clear();
  }
  setCorrelations(document, correlations);
}

void shareError(Document& document, const std::string& path, const std::string& other) {
  renameInCorrelations(document, [&path](const std::string& one) { return one == path ? "" : one; });
  if (other.empty()) return;
  std::vector<WrittenCorrelation> correlations = correlationsIn(document);
  auto joined = std::find_if(correlations.begin(), correlations.end(), [&other](const WrittenCorrelation& one) {
    return std::find(one.of.begin(), one.of.end(), other) != one.of.end();
  });
  if (joined == correlations.end()) joined = correlations.insert(joined, {{other}, 1.0});
  if (other != path) joined->of.push_back(path);
  setCorrelations(document, correlations);
}

void readCorrelations(NumberReader& numbers, const Fields& fields, Design& design) {
  if (!hasToleranceAt(numbers.document, kList)) return;
  const std::vector<WrittenCorrelation> written = correlationsIn(numbers.document);
  refuseStrayKeys(numbers, written);
  const std::vector<PlacedField> known = toleratedFields(fields);
  for (size_t index = 0; index < written.size(); ++index) {
    Correlation correlation{{}, numbers.number({pathOf(index) + ".value", "", &kValue, kValue.kind, kValue.label})};
    for (size_t member = 0; member < written[index].of.size(); ++member) {
      const std::string& path = written[index].of[member];
      if (const PlacedField* named = toleratedFieldAt(known, usualPathOf(numbers.document, path))) {
        correlation.of.push_back(named->place);
        continue;
      }
      std::string choices;
      for (const PlacedField& one : known) choices += (choices.empty() ? "" : ", ") + one.field.tolerancePath;
      numbers.refuse(memberPathOf(index, member),
                     "{0} is not a choice here. Use one of: {1}."_t(inQuotes(path), choices));
    }
    design.correlations.push_back(correlation);
  }
  if (!numbers.reading.problems.empty() || Loadings::of(design.correlations, errorsNamed(design))) return;
  numbers.refuse(kList, "No errors can have all of these correlations at once. Weaken them, or take one out."_t);
}

}  // namespace phasing

#include "core/design/measured_part.h"

#include <algorithm>
#include <utility>

#include "core/base/format.h"
#include "core/design/spelling.h"
#include "core/design/table_reader.h"
#include "core/network/port_order.h"
#include "core/network/touchstone_reader.h"
#include "core/sections/types/measured.h"
#include "core/sections/units.h"

namespace phasing {
namespace {

using Shared = std::shared_ptr<const MeasuredPart>;

// Calls `visit` with the key and the value of each entry that says what the part is.
template <class Visit>
void forEachKey(const Document& document, const std::string& stagePath, const Visit& visit) {
  for (const Document::Entry& entry : document.entries()) {
    if (entry.path == stagePath || !isAtOrUnder(entry.path, stagePath)) continue;
    const std::string_view key = std::string_view(entry.path).substr(stagePath.size() + 1);
    const auto isIt = [key](const char* known) { return isAtOrUnder(key, known); };
    if (key != "assumed" && std::any_of(kMeasuredKeys.begin(), kMeasuredKeys.end(), isIt)) visit(key, entry.value);
  }
}

// A page holds every value as text.
bool isSame(const Value& first, const Value& second) {
  return first.index() == second.index() ? first == second : textOf(first) == textOf(second);
}

std::string_view textIn(const Document& keys, const char* key) {
  const auto* text = std::get_if<std::string>(keys.find(key));
  return text != nullptr ? std::string_view(*text) : "";
}

// A problem's field is a bare key.
class PartReader {
 public:
  explicit PartReader(MeasuredPart& part) : part_(part) {}

  std::optional<Problem> run() {
    const std::optional<size_t> unit = choice("frequencyUnit", kFrequencyUnits);
    const std::optional<size_t> phaseUnit = choice("phaseUnit", kPhaseUnits);
    const std::optional<size_t> amplitudeUnit = choice("amplitudeUnit", kAmplitudeUnits);
    sign_ = choice("sign", kSigns) == 1U ? -1 : 1;
    if (problem_) return problem_;
    const std::string_view text = textIn(part_.keys, "data");
    if (text.empty()) return Problem{"data", "There are no data. Open a Touchstone file or a table."_t};
    if (isTouchstone(text, part_.keys.text("name")) || part_.keys.find("dataY") != nullptr) {
      readNetwork(unit);
    } else {
      readAsTable(text, {unit, phaseUnit, amplitudeUnit});
    }
    part_.choices.set("sign", sign_);
    return problem_;
  }

 private:
  static constexpr std::array kSigns = {"1", "-1"};

  std::optional<size_t> choice(const std::string& key, std::span<const char* const> names) {
    if (part_.keys.find(key) == nullptr) return std::nullopt;
    std::string choices;
    for (size_t i = 0; i < names.size(); ++i) {
      if (plainSpelling(part_.keys.text(key)) == plainSpelling(names[i])) return i;
      choices.append(i > 0 ? ", " : "").append(names[i]);
    }
    problem_ = {key, "{0} is not a choice here. Use one of: {1}."_t(inQuotes(part_.keys.text(key)), choices)};
    return std::nullopt;
  }

  void refuseFile(bool isOfY, const Text& cause) {
    const std::string name = part_.keys.text(isOfY ? "nameY" : "name");
    problem_ = {isOfY ? "dataY" : "data", name.empty() ? cause : "{0}. {1}"_symbols(inQuotes(name), cause)};
  }

  void takeRange(const Traces& traces) {
    part_.range = {traces.frequencies.front(), traces.frequencies.back()};
    part_.points = traces.frequencies.size();
  }

  void readAsTable(std::string_view text, const TableUnits& units) {
    const Result<Table> table = readTable(text, units);
    if (!table) return refuseFile(false, table.problem().message);
    Traces traces = table->traces;
    for (size_t i = 0; i < traces.values.size(); i += 2) traces.values[i] *= sign_;
    takeRange(traces);
    part_.form = MeasuredPart::Form::table;
    part_.type = measuredByTable(std::move(traces));
    part_.choices = {{"frequencyUnit", kFrequencyUnits[*table->units.frequency]},
                     {"phaseUnit", kPhaseUnits[*table->units.phase]},
                     {"amplitudeUnit", kAmplitudeUnits[*table->units.amplitude]}};
  }

  PortOrder portsOf(const Traces& fourPort) {
    constexpr std::array kPorts = {"1", "2", "3", "4"};
    size_t given = 0;
    for (const Document::Entry& entry : part_.keys.entries()) given += isAtOrUnder(entry.path, "ports") ? 1 : 0;
    const PortOrder ours = {0, 1, 2, 3};
    const bool isOurOwn = textIn(part_.keys, "data").starts_with("! phasing-section");
    PortOrder order = isOurOwn ? ours : likeliestPorts(fourPort);
    for (size_t i = 0; i < order.size(); ++i) {
      const std::string key = "ports." + std::to_string(i);
      if (given > 0) order[i] = choice(key, kPorts).value_or(order.size());
      part_.choices.set(key, static_cast<double>(order[i] + 1));
    }
    const auto isOnce = [&order](size_t port) { return std::count(order.begin(), order.end(), port) == 1; };
    if (given > order.size() || !std::all_of(ours.begin(), ours.end(), isOnce)) {
      problem_ = {"ports", "List the file's ports for x in, y in, x out and y out: each of 1 to 4 once."_t};
    }
    return order;
  }

  void readNetwork(std::optional<size_t> unit) {
    const bool isPair = part_.keys.find("dataY") != nullptr;
    std::array<Traces, 2> files;
    std::array<size_t, 2> units{};
    for (size_t i = 0; i < (isPair ? 2 : 1); ++i) {
      const Result<SParameters> read = readTouchstone(textIn(part_.keys, i == 0 ? "data" : "dataY"),
                                                      part_.keys.text(i == 0 ? "name" : "nameY"), unit);
      if (!read) return refuseFile(i == 1, read.problem().message);
      if (read->ports != (isPair ? 2 : 4)) {
        return refuseFile(
            i == 1, "It has {0} ports. Open one four-port, or two two-ports together: one for each polarization."_t(
                        std::to_string(read->ports)));
      }
      files[i] = read->traces;
      units[i] = read->unit;
    }
    // One choice of unit would be wrong for two files that differ.
    if (!isPair || units[0] == units[1]) part_.choices.set("frequencyUnit", kFrequencyUnits[units[0]]);
    const PortOrder order = isPair ? PortOrder() : portsOf(files[0]);
    if (problem_) return;
    Traces first = inPolarForm(std::move(files[0]), sign_);
    Traces network =
        isPair ? sideBySide(first, inPolarForm(std::move(files[1]), sign_)) : inOurOrder(std::move(first), order);
    if (network.frequencies.empty()) return refuseFile(true, "The two files share no frequencies."_t);
    takeRange(network);
    part_.form = isPair ? MeasuredPart::Form::twoPorts : MeasuredPart::Form::fourPort;
    part_.lacksReverse = fillReverse(network);
    part_.type = measuredByNetwork(std::move(network));
  }

  MeasuredPart& part_;
  double sign_ = 1;
  std::optional<Problem> problem_;
};

Text frequencyText(double frequency) { return withUnit(frequency, Kind::frequency, 7); }

}  // namespace

Text MeasuredPart::summary() const {
  const auto portAt = [this](const char* index) { return choices.text(std::string("ports.") + index); };
  const Text what = form == Form::table ? "A table, with the phase in {0} and the amplitude as {1}."_t(
                                              choices.text("phaseUnit"), choices.text("amplitudeUnit"))
                    : form == Form::fourPort ? "A four-port: x runs from port {0} to {1}, and y from {2} to {3}."_t(
                                                   portAt("0"), portAt("2"), portAt("1"), portAt("3"))
                                             : "Two two-ports: {0} for x, and {1} for y."_t(
                                                   inQuotes(keys.text("name")), inQuotes(keys.text("nameY")));
  const Text sign = choices.text("sign") != "1" ? "Its phases are turned over."_t
                    : form == Form::table       ? "A positive phase is a lag of y behind x."_t
                                                : "A delay is a negative phase, as usual."_t;
  const Text span = "Frequencies: {0}, from {1} to {2}."_t(std::to_string(points), frequencyText(range.from),
                                                           frequencyText(range.to));
  return spaced(spaced(spaced(what, span), sign),
                lacksReverse ? "The way back was all zeros, so it is taken as the way forward."_t : Text());
}

Result<Shared> measuredPartAt(const Document& document, const std::string& stagePath) {
  thread_local std::vector<std::weak_ptr<const MeasuredPart>> inUse;
  // So that a program's calls on one design share it too.
  thread_local Shared latest;
  std::erase_if(inUse, [](const auto& known) { return known.expired(); });
  for (const auto& known : inUse) {
    const Shared part = known.lock();
    size_t count = 0;
    bool isAlike = true;
    forEachKey(document, stagePath, [&](std::string_view key, const Value& value) {
      const Value* own = part->keys.find(key);
      isAlike = isAlike && own != nullptr && isSame(*own, value);
      ++count;
    });
    if (isAlike && count == part->keys.entries().size()) return latest = part;
  }
  latest.reset();
  const auto part = std::make_shared<MeasuredPart>();
  forEachKey(document, stagePath, [&part](std::string_view key, const Value& value) { part->keys.set(key, value); });
  if (const std::optional<Problem> problem = PartReader(*part).run())
    return Problem{stagePath + '.' + problem->field, problem->message};
  inUse.push_back(part);
  return latest = part;
}

std::optional<Text> outsideData(const Design& design, double frequency) {
  // For the rounding of a frequency that was given as a wavelength.
  constexpr double kSlack = 1 + 1e-7;
  for (const Stage& stage : design.stages) {
    if (!stage.measured) continue;
    const auto [from, to] = stage.measured->range;
    if (frequency * kSlack >= from && frequency <= to * kSlack) continue;
    return "{0} is outside the measured data, which run from {1} to {2}."_t(frequencyText(frequency),
                                                                            frequencyText(from), frequencyText(to));
  }
  return std::nullopt;
}

}  // namespace phasing

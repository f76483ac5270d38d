// Reads any bytes as a quantity, as a link and the design in it, and as a measured part's files. Besides the
// sanitizers' checks, it stops where a promise of the readers is broken.

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <string_view>

#include "core/base/utf8.h"
#include "core/design/link.h"
#include "core/design/measured_import.h"
#include "core/design/quantity.h"
#include "core/design/reader.h"

namespace phasing {
namespace {

constexpr std::array<std::string_view, 2> kTabs = {"optimum", "band"};

void require(bool holds, const char* promise) {
  if (holds) return;
  std::fprintf(stderr, "Broken: %s\n", promise);
  std::abort();
}

void checkQuantity(const std::string& text) {
  for (const Kind kind : {Kind::length, Kind::cutoff, Kind::frequency, Kind::angle, Kind::decibel, Kind::share}) {
    const Result<double> value = readQuantity(text, kind);
    require(value ? std::isfinite(*value) : !value.problem().message.empty(), "a finite quantity, or a reason");
    const Result<double> tolerance = readTolerance(text, kind, 1);
    require(!tolerance || *tolerance >= 0, "no negative tolerance");
  }
}

void checkDesign(const Document& document) {
  Reading reading = read(document);
  require(reading.design.has_value() == reading.problems.empty(), "a design or a problem");
  for (const Problem& problem : reading.problems) require(!problem.message.render().empty(), "a problem has words");
  if (!reading.design) return;
  Design& design = *reading.design;
  for (Stage& stage : design.stages) {
    require(std::isfinite(stage.type->retardance(stage.values, design.wavelength).phase), "a design has a phase");
    const std::optional<HigherMode> mode = stage.type->higherMode(stage.values);
    require(!mode || std::isfinite(mode->cutoff), "a higher mode has a cutoff");
    stage.hasAutoLength = stage.hasDefaultFeed = stage.isAutoPending = stage.hasShareOfAuto = false;
    stage.autoSize.reset();
  }
  for (Zone& zone : design.zones) zone.grade = 0;
  std::erase_if(design.zones, [](const Zone& zone) { return zone == Zone{zone.place}; });
  const Result<Design> again = designOf(documentOf(design));
  require(again && *again == design, "a design survives its document");
}

void checkFiles(std::string text) {
  // Each seed is one line, so a tilde stands for the end of one.
  std::replace(text.begin(), text.end(), '~', '\n');
  const std::array<SavedFile, 4> files = {{{"", text}, {"a.s4p", text}, {"x.s2p", text}, {"y.s2p", text}}};
  for (size_t first = 0; first < 3; ++first) {
    const Result<Document> section = importMeasured({&files[first], first == 2 ? 2U : 1U});
    require(section || !section.problem().message.empty(), "a part, or a reason");
    if (!section) continue;
    require(isUtf8(section->text("section.data")), "data are text");
    Document design;
    useMeasured(design, "section", *section);
    checkDesign(design);
  }
}

void checkLink(const std::string& text) {
  const Document design = readLink(text, kTabs).design;
  checkDesign(design);
  const Link again = readLink(writeLink(design, {{"tab", "band"}}), kTabs);
  require(again.damage.empty() && again.design.entries().size() == design.entries().size(), "a written link is whole");
  for (const Document::Entry& entry : design.entries()) {
    require(again.design.text(entry.path) == textOf(entry.value), "a value survives its link");
  }
}

}  // namespace
}  // namespace phasing

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer fixes this name.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  std::string text(data, data + size);
  if (text.ends_with('\n')) text.pop_back();  // Each seed is a line.
  phasing::checkQuantity(text);
  phasing::checkLink(text);
  phasing::checkFiles(text);
  return 0;
}

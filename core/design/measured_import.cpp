#include "core/design/measured_import.h"

#include <algorithm>
#include <utility>

#include "core/base/format.h"
#include "core/base/text_file.h"
#include "core/base/utf8.h"
#include "core/design/editing.h"
#include "core/design/measured_part.h"
#include "core/design/reader.h"
#include "core/network/traces.h"
#include "core/sections/types.h"

namespace phasing {
namespace {

// Without its folders, and as text.
std::string shortName(const std::string& name) {
  constexpr size_t kLongest = 200;
  const std::u32string letters = decodeUtf8(name.substr(name.find_last_of("/\\") + 1));
  return encodeUtf8(letters.substr(letters.size() - std::min(letters.size(), kLongest)));
}

}  // namespace

Result<std::string> textOfFile(const SavedFile& file) {
  const auto refusal = [&file](const Text& cause) {
    return Problem{"", file.name.empty() ? cause : "{0}. {1}"_symbols(inQuotes(shortName(file.name)), cause)};
  };
  if (file.bytes.size() > kMostFileBytes) return refusal("The file is larger than 100 MB. Save fewer frequencies."_t);
  std::optional<std::string> text = decodedText(file.bytes);
  if (!text) return refusal("This is not a text file. Save it as Touchstone or CSV."_t);
  if (trimmed(*text).empty()) return refusal("The file is empty."_t);
  return std::move(*text);
}

Result<Document> importMeasured(std::span<const SavedFile> files, const Document& choices) {
  if (files.empty() || files.size() > 2) return Problem{"files", "Open one four-port, two two-ports, or one table."_t};
  Document section = {{"section.type", "measured"}};
  for (size_t i = 0; i < files.size(); ++i) {
    const Result<std::string> text = textOfFile(files[i]);
    if (!text) return Problem{"files", text.problem().message};
    section.set(i == 0 ? "section.name" : "section.nameY", shortName(files[i].name));
    section.set(i == 0 ? "section.data" : "section.dataY", *text);
  }
  for (const Document::Entry& entry : choices.entries()) section.set("section." + entry.path, entry.value);
  const Result<std::shared_ptr<const MeasuredPart>> part = measuredPartAt(section, "section");
  if (!part) {
    const std::string key = part.problem().field.substr(sizeof "section");
    return Problem{key.starts_with("data") ? "files" : key, part.problem().message};
  }
  for (const Document::Entry& entry : (*part)->choices.entries()) section.set("section." + entry.path, entry.value);
  section.set("section.assumed", (*part)->summary().render());
  return std::move(section);
}

void useMeasured(Document& document, const std::string& stagePath, const Document& imported) {
  const bool wasMeasured = document.text(stagePath + ".type") == "measured";
  if (!wasMeasured) changeType(document, stagePath, measuredType());
  for (const char* key : kMeasuredKeys) document.erase(stagePath + '.' + key);
  for (const Document::Entry& entry : imported.entries()) {
    if (entry.path != "section.assumed") document.set(stagePath + entry.path.substr(sizeof "section" - 1), entry.value);
  }
  const Result<std::shared_ptr<const MeasuredPart>> part = measuredPartAt(document, stagePath);
  if (!part) return;
  const auto [from, to] = (*part)->range;
  if (const double frequency = kLightSpeed / wavelengthIn(document); !(frequency >= from && frequency <= to)) {
    document.erase("wavelength");
    document.set("frequency", std::clamp(roundToDigits((from + to) / 2, 6), from, to));
  }
  for (const Problem& problem : read(document).problems) {
    if (problem.field.starts_with("band.")) document.erase("band");
  }
}

std::string exampleTable(double frequency) {
  std::string table = "frequency (GHz),phase (deg),amplitude (dB)\n";
  for (const auto& [share, rest] : {std::pair{0.8, ",96,-0.2\n"}, {1.0, ",90,0\n"}, {1.2, ",87,0.1\n"}}) {
    table += exact(roundToDigits(share * frequency, 12)) + rest;
  }
  return table;
}

}  // namespace phasing

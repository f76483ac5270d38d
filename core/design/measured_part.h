// A measured stage of a document. It holds the text of its files as it was saved, and how to read that.
#pragma once

#include <array>
#include <memory>
#include <optional>
#include <string>

#include "core/design/design.h"
#include "core/design/document.h"

namespace phasing {

// "data" is a four-port, a table, or the two-port for x, and "dataY" that for y. "assumed" is a remark that is not
// read.
inline constexpr std::array kMeasuredKeys = {"name",          "data",      "nameY",         "dataY", "ports",
                                             "frequencyUnit", "phaseUnit", "amplitudeUnit", "sign",  "assumed"};

struct MeasuredPart {
  enum class Form { table, fourPort, twoPorts };

  std::unique_ptr<SectionType> type;
  Form form;
  Band range;  // Its ends may be equal.
  size_t points;
  Document keys;     // As they were written, under the stage's own path.
  Document choices;  // The ports, units and sign that apply to this form, whether they were written or assumed.
  bool lacksReverse = false;  // The file had zeros for the way back, which was filled in as the way forward.

  // What was read, and how.
  [[nodiscard]] Text summary() const;
};

// The same stage gives the same part for as long as that is in use, so large files are read once.
Result<std::shared_ptr<const MeasuredPart>> measuredPartAt(const Document& document, const std::string& stagePath);

// Where some stage has no data at this frequency: a sentence that names their range.
std::optional<Text> outsideData(const Design& design, double frequency);

}  // namespace phasing

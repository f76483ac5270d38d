// From the files of a measured or simulated part to a stage of a document.
#pragma once

#include <span>
#include <string>

#include "core/base/result.h"
#include "core/design/document.h"

namespace phasing {

struct SavedFile {
  std::string name;
  std::string bytes;
};

// Its text, in whatever encoding it was saved. A problem has no field.
Result<std::string> textOfFile(const SavedFile& file);

// One four-port, two two-ports with that for x first, or one table. Gives the entries under "section", with every port
// and unit that was assumed written out. `choices` has any that are known, such as "ports.0". A problem's field is
// "files", or the key of a choice.
Result<Document> importMeasured(std::span<const SavedFile> files, const Document& choices = {});

// Makes that the stage at this path. The design's frequency and its band move into the data if they lie outside.
void useMeasured(Document& document, const std::string& stagePath, const Document& imported);

// A small table around this frequency, to start from.
std::string exampleTable(double frequency);

}  // namespace phasing

#include "core/synthesis/iris_design.h"

#include <algorithm>

#include "core/base/format.h"
#include "core/design/editing.h"
#include "core/design/fields.h"
#include "core/design/reader.h"
#include "core/sections/types.h"
#include "core/synthesis/iris_layout.h"

namespace phasing {
namespace {

constexpr int kIrisDigits = 6;

bool isLaidOut(std::string_view path) {
  return path == "section.a" || path == "section.b" || isAtOrUnder(path, "section.heights") ||
         isAtOrUnder(path, "section.gaps");
}

double numberAt(const Document& understood, const char* path, double whenMissing = kUndefined) {
  const Value* value = understood.find(path);
  const double* number = value != nullptr ? std::get_if<double>(value) : nullptr;
  return number != nullptr ? *number : whenMissing;
}

Result<IrisRequest> requestOf(const Document& document, size_t count) {
  const Fields fields = fieldsOf(document);
  if (fields.isCascade || fields.stages.front().type != &irisType()) {
    return Problem{"section.type", "Only a single section of irises can be designed. Use the type “iris”."_t};
  }
  if (count < 1 || count > kMostElements) {
    return Problem{"irises", "{0} is not a whole number from {1} to {2}."_t(std::to_string(count), "1",
                                                                            std::to_string(kMostElements))};
  }
  const Reading reading = read(document);
  for (const Problem& problem : reading.problems) {
    // Tolerances are checked against the new sizes.
    const bool isMissingSource = problem.field == fields.source.path && document.find(problem.field) == nullptr;
    if (!isLaidOut(problem.field) && !isMissingSource && !isAtOrUnder(problem.field, "tolerances")) return problem;
  }
  if (reading.understood.find("band.from") == nullptr) {
    return Problem{"band.from", "Irises are designed for a band. Give both its ends."_t};
  }
  const double first = numberAt(reading.understood, "band.from");
  const double second = numberAt(reading.understood, "band.to");
  return IrisRequest{std::min(first, second), std::max(first, second), static_cast<int>(count),
                     numberAt(reading.understood, "section.thickness"),
                     numberAt(reading.understood, "section.lag", Stage().lag) * kDegree};
}

Problem inDesign(const Problem& problem) {
  if (problem.field == "from" || problem.field == "to") return {"band." + problem.field, problem.message};
  if (problem.field == "thickness" || problem.field == "lag") return {"section." + problem.field, problem.message};
  return {"irises", problem.message};
}

void setLayout(Document& document, const fields::IrisGuide& guide) {
  const auto rounded = [](std::vector<double> sizes) {
    for (double& size : sizes) size = roundToDigits(size, kIrisDigits);
    return sizes;
  };
  document.set("section.a", roundToDigits(guide.a, kIrisDigits));
  document.set("section.b", roundToDigits(guide.b, kIrisDigits));
  setList(document, "section.heights", rounded(guide.heights));
  setList(document, "section.gaps", rounded(guide.gaps));
}

}  // namespace

Task<Result<IrisDesign>> designIrises(Document document, size_t count, std::shared_ptr<double> progress) {
  const Result<IrisRequest> request = requestOf(document, count);
  if (!request) co_return request.problem();
  const Result<IrisLayout> layout = co_await layOutIrises(*request, progress);
  if (!layout) co_return inDesign(layout.problem());
  setLayout(document, layout->guide);
  // A source that was left from another band would be below cutoff, or far from the design.
  const double frequency = kLightSpeed / wavelengthIn(document);
  if (!(frequency >= request->from * (1 - 1e-9) && frequency <= request->to * (1 + 1e-9))) {
    document.erase("wavelength");
    document.set("frequency", roundToDigits((request->from + request->to) / 2, kIrisDigits));
  }
  const Result<Design> design = designOf(document);
  if (!design) co_return design.problem();
  co_return IrisDesign{document, layout->worstAxialRatio, layout->worstReturnLoss};
}

size_t usualIrisCount(const Document& document) {
  const size_t count = listSizeAt(document, "section.heights");
  return count > 0 ? count : 6;
}

}  // namespace phasing

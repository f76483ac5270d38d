#include "core/synthesis/scatter.h"

#include "core/base/format.h"
#include "core/design/measured_part.h"
#include "core/design/reader.h"
#include "core/response/preparation.h"
#include "core/response/stage_response.h"
#include "core/sections/units.h"
#include "core/statistics/parts.h"
#include "core/statistics/warnings.h"
#include "core/synthesis/band_grid.h"

namespace phasing {
namespace {

std::optional<Problem> checkRequest(const Design& design, const ScatterRequest& request) {
  const auto tooSmall = [](const char* field, double value, double least) {
    return Problem{field, "{0} is too small. Use more than {1}."_t(asReceived(value, Kind::frequency),
                                                                   asLeast(least, Kind::frequency))};
  };
  if (!(request.from > 0)) return tooSmall("from", request.from, 0);
  if (request.points > 1 && !(request.to > request.from)) return tooSmall("to", request.to, request.from);
  if (const std::optional<Text> fault = outsideData(design, request.from)) return Problem{"from", *fault};
  if (const std::optional<Text> fault = outsideData(design, request.points > 1 ? request.to : request.from))
    return Problem{"to", *fault};
  if (!propagatesAt(design, request.from)) return Problem{"from", belowCutoffAt(request.from)};
  return std::nullopt;
}

}  // namespace

Task<Result<Network>> scatter(Design design, ScatterRequest request) {
  const Result<Design> asBuilt = co_await built(design, Effort::full);
  if (!asBuilt) co_return asBuilt.problem();
  design = withScaledTolerances(*asBuilt, 0);
  if (const std::optional<Problem> problem = checkRequest(design, request)) co_return *problem;
  Network network;
  for (size_t i = 0; i < request.points; ++i) {
    const double frequency =
        i == 0 ? request.from : roundToDigits(evenlySpaced(request.from, request.to, i, request.points), 15);
    const Result<Design> part = co_await prepared(atFrequency(design, frequency), Effort::full);
    if (!part) {
      co_return Problem{frequency * design.wavelength < kLightSpeed ? "from" : "to",
                        "At {0}: {1}"_t(withUnit(frequency, Kind::frequency), part.problem().message)};
    }
    network.frequencies.push_back(frequency);
    network.parts.push_back(fourPortOf(*part, part->wavelength));
    co_yield Pause{};
  }
  co_return std::move(network);
}

Task<Result<std::string>> touchstoneOf(Design design, ScatterRequest request) {
  const Result<Design> asBuilt = co_await built(design, Effort::full);
  if (!asBuilt) co_return asBuilt.problem();
  const Result<Network> network = co_await scatter(*asBuilt, request);
  if (!network) co_return network.problem();
  std::string notes = std::string("phasing-section, ") + (isFullWave(design) ? "full-wave" : "matched") +
                      " model. The nominal part, in mm, GHz and degrees:";
  const Document document = documentOf(*asBuilt);
  for (const Document::Entry& entry : document.entries()) {
    const bool isOfPart = isAtOrUnder(entry.path, "section") || entry.path == "walls";
    if (isOfPart && entry.path.find("tolerances") == std::string::npos &&
        entry.path.find(".data") == std::string::npos) {
      notes += '\n' + entry.path + " = " + textOf(entry.value);
    }
  }
  co_return touchstoneOf(*network, notes);
}

}  // namespace phasing

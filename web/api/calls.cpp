// The raw embind calls behind phasing.js. Each takes a design and options as lists of [path, value], and returns
// {result} or {problem}.
#include <emscripten/bind.h>

#include <cmath>

#include "core/design/aliases.h"
#include "core/design/notation.h"
#include "core/design/reader.h"
#include "core/response/preparation.h"
#include "core/statistics/parts.h"
#include "core/synthesis/allowance.h"
#include "core/synthesis/centring.h"
#include "core/synthesis/iso_tolerances.h"
#include "web/api/options.h"
#include "web/api/results.h"

namespace phasing::api {
namespace {

using emscripten::val;

constexpr double kLargestSeed = 9007199254740991;  // JavaScript's largest safe integer.

struct Request {
  const Document& document;
  const Design& design;
  Options options;
};

template <class Item>
Plain plainList(const Item& items) {
  return Plain::list(items, [](const auto& item) { return plain(item); });
}

template <class Answer>
Result<Plain> plainOrProblem(const Result<Answer>& result) {
  if (!result) return result.problem();
  return plain(*result);
}

Result<Plain> callAnalyze(Request& request) {
  if (const auto problem = request.options.problem()) return *problem;
  const Analysis analysis = analyze(request.design, Effort::full).finish();
  if (analysis.problem) return *analysis.problem;
  return plain(analysis);
}

Result<Plain> callOptimize(Request& request) {
  if (const auto problem = request.options.problem()) return *problem;
  return plain(request.design, optimize(request.design, Effort::full).finish());
}

Result<Plain> callAllow(Request& request) {
  std::string tolerance = textOf(request.options.optional("tolerance").value_or("all"));
  if (tolerance == "thickness") tolerance = "tolerances.thickness";
  tolerance = usualPathOf(request.document, tolerance);
  const double yield = request.options.share("yield", 0.99);
  if (const auto problem = request.options.problem()) return *problem;

  const auto allowance = allow(request.design, tolerance, yield, Effort::full).finish();
  if (!allowance) return allowance.problem();
  const bool hasLimit = std::isfinite(allowance->limit);
  return Plain::object({{"limit", hasLimit ? Plain(allowance->limit) : nullptr},
                        {"reason", allowance->reason},
                        {"design", hasLimit ? Plain(edited(request.design, allowance->edits)) : nullptr}});
}

Result<Plain> callSimulate(Request& request) {
  const double parts = request.options.wholeNumber("parts", 100000, 1, kMostParts);
  const double seed = request.options.wholeNumber("seed", 1, 0, kLargestSeed);
  if (const auto problem = request.options.problem()) return *problem;

  ProductionRun run(request.design, static_cast<uint64_t>(seed));
  run.make(static_cast<uint64_t>(parts));
  return plain(run.result());
}

Result<Plain> callSweep(Request& request) {
  Options& options = request.options;
  const SweepRequest range{
      .parameter = textOf(options.required("parameter", "the path of a number, such as section.b")),
      .from = options.required("from", "the first value"),
      .to = options.required("to", "the last value"),
      .points = options.wholeNumber("points", SweepRequest().points, 2, kMostSweepPoints)};
  if (const auto problem = options.problem()) return *problem;

  const auto rows = sweep(request.document, range, Effort::full).finish();
  if (!rows) return rows.problem();
  return plainList(*rows);
}

Result<Plain> callBudget(Request& request) {
  if (const auto problem = request.options.problem()) return *problem;
  return plainList(budgetOf(request.design, Effort::full).finish());
}

Result<Plain> callBand(Request& request) {
  if (const auto problem = request.options.problem()) return *problem;
  return plainOrProblem(studyBand(request.design, Effort::full).finish());
}

Result<Plain> callWideband(Request& request) {
  if (const auto problem = request.options.problem()) return *problem;
  return plainOrProblem(makeWideband(request.design).finish());
}

Result<Plain> callTrim(Request& request) {
  Options& options = request.options;
  const Measurement measurement{.phase = options.optional("phase"),
                                .axialRatio = options.optional("axialRatio"),
                                .tilt = options.optional("tilt"),
                                .hand = options.choice("hand", handNamed, "right, left, RHCP, LHCP")};
  if (const auto problem = options.problem()) return *problem;
  return plainOrProblem(trim(request.design, measurement));
}

Result<Plain> callIsoTolerances(Request& request) {
  const IsoClass chosen =
      request.options.choice("class", isoClassNamed, "fine, medium, coarse, very coarse, f, m, c, v")
          .value_or(IsoClass::medium);
  if (const auto problem = request.options.problem()) return *problem;

  const auto edits = isoTolerances(request.design, chosen);
  if (!edits) return edits.problem();
  return Plain::object(
      {{"design", edited(request.design, *edits)}, {"uncovered", plainList(sizesOutsideIso(request.design, chosen))}});
}

Result<Plain> callCentre(Request& request) {
  if (const auto problem = request.options.problem()) return *problem;
  const Result<Centring> centring = centre(request.design, Effort::full).finish();
  if (!centring) return centring.problem();
  const auto plainOutcome = [](Centring::Outcome outcome) {
    return Plain::object({{"meanEllipticity", outcome.meanEllipticity}, {"yield", outcome.yield}});
  };
  const bool hasSizes = !centring->edits.entries().empty();
  return Plain::object({{"now", plainOutcome(centring->now)},
                        {"centred", plainOutcome(centring->centred)},
                        {"design", hasSizes ? Plain(edited(request.design, centring->edits)) : nullptr}});
}

Result<Plain> callMatch(Request& request) {
  if (const auto problem = request.options.problem()) return *problem;
  return plainOrProblem(studyMatch(request.design, Effort::full).finish());
}

// By default across the design's band, or ±5% where it has none.
Result<ScatterRequest> scatterRequestOf(Request& request) {
  Options& options = request.options;
  const Result<Band> usual = bandOf(request.design);
  const std::optional<Value> from = options.optional("from");
  const std::optional<Value> to = options.optional("to");
  const double points = options.wholeNumber("points", 101, 1, kMostScatterPoints);
  if (const auto problem = options.problem()) return *problem;

  const auto endOf = [&usual](const char* name, const std::optional<Value>& value,
                              double Band::*end) -> Result<double> {
    if (!value && !usual) return Problem{name, "This option is missing. Give a frequency."};
    if (!value) return (*usual).*end;
    const Result<double> frequency = readValueOf(*fieldsOf({}).bandFrom.parameter, *value);
    return frequency ? frequency : Problem{name, frequency.problem().message};
  };
  const Result<double> first = endOf("from", from, &Band::from);
  const Result<double> last = points == 1 && !to ? first : endOf("to", to, &Band::to);
  if (!first || !last) return (first ? last : first).problem();
  return ScatterRequest{*first, *last, static_cast<size_t>(points)};
}

Result<Plain> callScatter(Request& request) {
  const Result<ScatterRequest> range = scatterRequestOf(request);
  if (!range) return range.problem();
  return plainOrProblem(scatter(request.design, *range).finish());
}

Result<Plain> callTouchstone(Request& request) {
  const Result<ScatterRequest> range = scatterRequestOf(request);
  if (!range) return range.problem();
  const Result<std::string> text = touchstoneOf(request.design, *range).finish();
  if (!text) return text.problem();
  return Plain(*text);
}

// Every call then starts from a nominal part that is known to have a solution.
Result<Plain> answer(Result<Plain> (*call)(Request&), const Document& document, const Document& options) {
  const auto design = designOf(document);
  if (!design) return design.problem();
  const auto asBuilt = built(*design, Effort::full).finish();
  if (!asBuilt) return asBuilt.problem();
  if (isSolved(*asBuilt)) {
    const auto nominal = prepared(withScaledTolerances(*asBuilt, 0), Effort::full).finish();
    if (!nominal) return nominal.problem();
  }
  Request request{document, *asBuilt, Options(options)};
  return call(request);
}

template <Result<Plain> (*Call)(Request&)>
val bound(const val& design, const val& options) {
  return reply(answer(Call, documentFrom(design), documentFrom(options)));
}

// Its design need not be whole.
val boundDesignIrises(const val& design, const val& given) {
  const Document document = documentFrom(design);
  Options options(documentFrom(given));
  const double count = options.wholeNumber("irises", static_cast<double>(usualIrisCount(document)), 1, kMostElements);
  if (const auto problem = options.problem()) return reply(*problem);
  return reply(plainOrProblem(designIrises(document, static_cast<size_t>(count)).finish()));
}

val allTypes() {
  return Plain::list(allSectionTypes(), [](const SectionType* type) { return plain(*type); }).value();
}

val allExamples() { return plainList(examples()).value(); }

}  // namespace

EMSCRIPTEN_BINDINGS(phasing) {
  emscripten::function("analyze", bound<callAnalyze>);
  emscripten::function("optimize", bound<callOptimize>);
  emscripten::function("allow", bound<callAllow>);
  emscripten::function("simulate", bound<callSimulate>);
  emscripten::function("sweep", bound<callSweep>);
  emscripten::function("budget", bound<callBudget>);
  emscripten::function("band", bound<callBand>);
  emscripten::function("wideband", bound<callWideband>);
  emscripten::function("trim", bound<callTrim>);
  emscripten::function("isoTolerances", bound<callIsoTolerances>);
  emscripten::function("centre", bound<callCentre>);
  emscripten::function("match", bound<callMatch>);
  emscripten::function("scatter", bound<callScatter>);
  emscripten::function("touchstone", bound<callTouchstone>);
  emscripten::function("designIrises", boundDesignIrises);
  emscripten::function("types", allTypes);
  emscripten::function("examples", allExamples);
}

}  // namespace phasing::api

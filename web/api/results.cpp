#include "web/api/results.h"

#include "core/design/editing.h"
#include "core/design/fields.h"
#include "core/design/reader.h"
#include "core/response/preparation.h"
#include "core/sections/units.h"

namespace phasing::api {
namespace {

const char* nameOf(Hand hand) {
  if (hand == Hand::linear) return "linear";
  return hand == Hand::right ? "right" : "left";
}

const char* nameOf(Pattern pattern) {
  if (pattern == Pattern::uniform) return "uniform";
  return pattern == Pattern::single ? "single" : "crossed";
}

Plain plain(const Spread& spread) { return Plain::object({{"mean", spread.mean}, {"sd", spread.sd}}); }

Plain plain(const Band& band) { return Plain::object({{"from", band.from}, {"to", band.to}}); }

Plain plain(const Percentiles& percentiles) {
  return Plain::object({{"p50", percentiles.p50}, {"p95", percentiles.p95}, {"p99", percentiles.p99}});
}

Plain plain(const Histogram& histogram) {
  return Plain::object({{"from", histogram.from},
                        {"to", histogram.to},
                        {"shares", Plain::list(histogram.shares, [](double share) { return share; })}});
}

Plain histograms(const Histogram& ellipticity, const Histogram& tilt) {
  return Plain::object({{"ellipticity", plain(ellipticity)}, {"tilt", plain(tilt)}});
}

Plain plain(const std::vector<Warning>& warnings) {
  return Plain::list(warnings, [](const Warning& warning) {
    Plain result = Plain::object({{"code", warning.code}, {"message", warning.message}});
    return std::string_view(warning.code) == "higher-mode" ? result.add({{"excited", warning.isExcited}}) : result;
  });
}

Plain plain(const Match& match) {
  return Plain::object({{"amplitude", match.amplitude},
                        {"returnLossX", match.returnLossX},
                        {"returnLossY", match.returnLossY},
                        {"insertionLossX", match.insertionLossX},
                        {"insertionLossY", match.insertionLossY},
                        {"returnLoss", match.returnLoss},
                        {"isolation", match.isolation}});
}

Plain plain(const Nominal& nominal) {
  return plain(nominal.match)
      .add({{"phase", nominal.phase},
            {"ellipticity", nominal.ellipticity},
            {"axialRatio", nominal.axialRatio},
            {"crossPolar", nominal.crossPolar},
            {"tilt", nominal.tilt},
            {"hand", nameOf(nominal.hand)}});
}

Plain plain(const Orientation& orientation) {
  return Plain::object({{"resultant2", orientation.resultant2},
                        {"resultant4", orientation.resultant4},
                        {"meanTilt", orientation.meanTilt},
                        {"crossedAxis", orientation.crossedAxis},
                        {"pattern", nameOf(orientation.pattern)}});
}

Plain plain(const SamplingError& error) {
  if (error.meanEllipticity == 0 && error.yield == 0) return nullptr;
  return Plain::object({{"meanEllipticity", error.meanEllipticity}, {"yield", error.yield}, {"p95", error.p95}});
}

Plain withStatistics(Plain result, const Analysis& analysis) {
  const Classical& classical = analysis.classical;
  return result.add(
      {{"model", analysis.model == WaveModel::fullWave ? "full-wave" : "matched"},
       {"nominal", plain(analysis.nominal)},
       {"ellipticity", plain(analysis.ellipticity)},
       {"axialRatio", plain(analysis.axialRatio)},
       {"yield", analysis.yield},
       {"rejects", analysis.rejects},
       {"rejectsIsBound", analysis.rejectsIsBound},
       {"samplingError", plain(analysis.samplingError)},
       {"phase", plain(analysis.phase)},
       {"orientation", plain(analysis.orientation)},
       {"classical", Plain::object({{"meanEllipticity", classical.meanEllipticity}, {"meanTilt", classical.meanTilt}})},
       {"warnings", plain(analysis.warnings)}});
}

Plain plain(const Design& design, const std::optional<Candidate>& candidate) {
  if (!candidate) return nullptr;
  const SectionType& type = *design.stages.front().type;
  Plain result = Plain::object({});
  for (const Derived& derived : type.derived(candidate->values)) result.add({{derived.name, derived.value}});
  for (size_t index = 0; index < type.parameters().size(); ++index) {
    result.add({{type.parameters()[index].name, candidate->values[index]}});
  }
  return result.add({{"phaseSd", candidate->phaseSd},
                     {"worstError", candidate->worstError},
                     {"hasHigherMode", candidate->hasHigherMode},
                     {"design", edited(design, candidate->edits)}});
}

}  // namespace

Plain plain(const Problem& problem) { return Plain::object({{"field", problem.field}, {"message", problem.message}}); }

Plain plain(const Example& example) {
  return Plain::object({{"id", example.id},
                        {"title", Text(example.title)},
                        {"notice", Text(example.notice)},
                        {"design", example.document}});
}

Plain plain(const SectionType& type) {
  Document example;
  changeType(example, "section", type);
  Plain units = Plain::object({});
  for (const Field& field : fieldsOf(example).withExtras()) {
    if (isAtOrUnder(field.path, "section"))
      units.add({{field.parameter->name, unitOf(field.parameter->kind).render()}});
  }
  return Plain::object({{"id", type.id()}, {"title", Text(type.label())}, {"units", units}, {"design", example}});
}

Plain plain(const Analysis& analysis) {
  return withStatistics(Plain::object({{"design", documentOf(analysis.design)}}), analysis)
      .add({{"densities", histograms(analysis.ellipticityDensity, analysis.tiltDensity)}});
}

Plain plain(const Design& design, const Optimum& optimum) {
  const auto parameters = design.stages.front().type->parameters();
  return Plain::object({{"varied", optimum.variation ? Plain(parameters[optimum.variation->varied].name) : nullptr},
                        {"classical", plain(design, optimum.classical)},
                        {"best", plain(design, optimum.best)},
                        {"singleMode", plain(design, optimum.singleMode)},
                        {"reason", optimum.reason}});
}

Plain plain(const Simulation& simulation) {
  return Plain::object({{"parts", static_cast<double>(simulation.parts)},
                        {"ellipticity", Plain::object({{"mean", simulation.meanEllipticity},
                                                       {"standardError", simulation.meanStandardError}})},
                        {"yield", simulation.yield},
                        {"yieldStandardError", simulation.yieldStandardError},
                        {"histograms", histograms(simulation.ellipticityDensity, simulation.tiltDensity)}});
}

Plain plain(const SweepRow& row) {
  const Plain result = Plain::object({{"value", row.value}, {"error", row.analysis ? nullptr : plain(row.problem)}});
  return row.analysis ? withStatistics(result, *row.analysis) : result;
}

Plain plain(const BudgetLine& line) {
  return Plain::object({{"tolerance", line.tolerance},
                        {"tolerances", Plain::list(line.tolerances, [](const std::string& path) { return path; })},
                        {"name", line.name},
                        {"share", line.share},
                        {"meanWithout", line.meanWithout},
                        {"yieldWithout", line.yieldWithout}});
}

Plain plain(const BandStudy& study) {
  const auto plainRow = [](const BandRow& row) {
    return Plain::object({{"frequency", row.frequency},
                          {"nominal", row.nominal},
                          {"axialRatio", plain(row.axialRatio)},
                          {"yield", row.yield}});
  };
  return Plain::object({{"band", plain(study.band)},
                        {"withinLimit", study.withinLimit ? plain(*study.withinLimit) : nullptr},
                        {"yield", study.yield},
                        {"yieldError", study.yieldError},
                        {"warnings", plain(study.warnings)},
                        {"rows", Plain::list(study.rows, plainRow)}});
}

Plain plain(const Wideband& wideband) {
  return Plain::object({{"design", documentOf(wideband.design)},
                        {"worstBefore", wideband.worstBefore},
                        {"worstAfter", wideband.worstAfter}});
}

Plain plain(const Trim& trim) {
  return Plain::object({{"phase", trim.phase},
                        {"targetPhase", trim.targetPhase},
                        {"change", trim.change},
                        {"length", trim.length},
                        {"axialRatioBefore", trim.axialRatioBefore},
                        {"axialRatioAfter", trim.axialRatioAfter}});
}

Plain plain(const MatchStudy& study) {
  const auto plainRow = [](const MatchRow& row) {
    return Plain::object({{"frequency", row.frequency},
                          {"nominal", plain(row.nominal)},
                          {"low", plain(row.low)},
                          {"high", plain(row.high)},
                          {"phase", row.phase},
                          {"phaseWithoutEnds", row.phaseWithoutEnds}});
  };
  return Plain::object({{"band", plain(study.band)}, {"rows", Plain::list(study.rows, plainRow)}});
}

Plain plain(const Network& network) {
  static constexpr std::array<size_t, 4> kPorts = {0, 1, 2, 3};
  const auto same = [](double number) { return number; };
  const auto plainMatrix = [&same](const FourPort& part) {
    return Plain::list(kPorts, [&](size_t row) {
      return Plain::list(kPorts, [&](size_t column) {
        return Plain::list(std::array{part.at(row, column).real(), part.at(row, column).imag()}, same);
      });
    });
  };
  return Plain::object({{"ports", static_cast<double>(kPorts.size())},
                        {"frequencies", Plain::list(network.frequencies, same)},
                        {"s", Plain::list(network.parts, plainMatrix)}});
}

Plain plain(const IrisDesign& irises) {
  return Plain::object({{"design", documentOf(*designOf(irises.document))},
                        {"worstAxialRatio", irises.worstAxialRatio},
                        {"worstReturnLoss", irises.worstReturnLoss}});
}

emscripten::val reply(const Result<Plain>& result) {
  return (result ? Plain::object({{"result", *result}}) : Plain::object({{"problem", plain(result.problem())}}))
      .value();
}

Document edited(const Design& design, const Document& edits) {
  Document document = documentOf(design);
  // Such a feed follows the sides.
  if (!design.isCascade && design.stages.front().hasDefaultFeed) document.erase("section.feed");
  document.merge(edits);
  const auto understood = designOf(document);
  if (!understood) return document;
  const auto asBuilt = built(*understood, Effort::full).finish();
  return asBuilt ? documentOf(*asBuilt) : document;
}

}  // namespace phasing::api

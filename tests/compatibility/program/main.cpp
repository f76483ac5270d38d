// A program written against release 0.1.0. It prints "name value" lines, which printed.json holds as they were then.
// Never edit it to suit a later core: that it builds unchanged is the test.
#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <string>

#include "core/base/decimal.h"
#include "core/base/format.h"
#include "core/base/result.h"
#include "core/base/task.h"
#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/design/design.h"
#include "core/design/document.h"
#include "core/design/editing.h"
#include "core/design/examples.h"
#include "core/design/fields.h"
#include "core/design/keys.h"
#include "core/design/link.h"
#include "core/design/numeral.h"
#include "core/design/quantity.h"
#include "core/design/reader.h"
#include "core/design/spelling.h"
#include "core/math/chebyshev.h"
#include "core/math/constants.h"
#include "core/math/contour.h"
#include "core/math/lanes.h"
#include "core/math/law.h"
#include "core/math/line_integration.h"
#include "core/math/line_tracer.h"
#include "core/math/minimize.h"
#include "core/math/normal.h"
#include "core/math/normal_integral.h"
#include "core/math/quadrature.h"
#include "core/math/random.h"
#include "core/math/rising_curve.h"
#include "core/math/roots.h"
#include "core/math/sobol.h"
#include "core/polarization/stokes.h"
#include "core/sections/ellipse.h"
#include "core/sections/guide.h"
#include "core/sections/hollow_guide.h"
#include "core/sections/section.h"
#include "core/sections/shapes.h"
#include "core/sections/sided_guide.h"
#include "core/sections/slab_modes.h"
#include "core/sections/table_domains.h"
#include "core/sections/types.h"
#include "core/sections/units.h"
#include "core/statistics/analysis.h"
#include "core/statistics/angle_grid.h"
#include "core/statistics/angle_pair.h"
#include "core/statistics/monte_carlo.h"
#include "core/statistics/paper.h"
#include "core/statistics/part_sampler.h"
#include "core/statistics/parts.h"
#include "core/statistics/population.h"
#include "core/statistics/samples.h"
#include "core/statistics/tilt_bins.h"
#include "core/statistics/warnings.h"
#include "core/statistics/workings.h"
#include "core/synthesis/allowance.h"
#include "core/synthesis/band.h"
#include "core/synthesis/budget.h"
#include "core/synthesis/optimum.h"
#include "core/synthesis/spread_charts.h"
#include "core/synthesis/sweep.h"
#include "core/synthesis/tolerance_fields.h"
#include "core/synthesis/trim.h"
#include "core/synthesis/variants.h"

namespace phasing {
namespace {

void print(const std::string& name, double value) { std::printf("%s %.12g\n", name.c_str(), value); }
void print(const std::string& name, const std::string& text) { std::printf("%s %s\n", name.c_str(), text.c_str()); }

template <class Answer>
Answer must(const Result<Answer>& result) {
  if (result) return *result;
  std::fprintf(stderr, "%s: %s\n", result.problem().field.c_str(), result.problem().message.render().c_str());
  std::abort();
}

constexpr std::array kFibreParameters = {Parameter{"beat", "Beat length"_symbols, "At a wavelength of 1 mm."_symbols,
                                                   Kind::length, 0, false, kInfinity, false, 100, 1},
                                         Parameter{.name = "length", .label = "Length"_symbols, .example = 25}};

// Only what a type must have.
class Fibre : public SectionType {
 public:
  Fibre() : SectionType({"fibre", "fibre", "Fibre"_symbols, "A birefringent fibre."_symbols, kFibreParameters}) {}

  [[nodiscard]] Retardance retardance(const Numbers& numbers, double wavelength) const override {
    return {2 * kPi * numbers[1] / (numbers[0] * wavelength), 1};
  }
};

constexpr std::array kPlatesParameters = {sideA(28, 0.1), sideB(19, 0.1), kGuideLength, kGuideTaper};

// Everything that a type may override.
class CrossedPlates final : public Guide {
 public:
  CrossedPlates() : Guide({"plates", "plates", "Plates"_symbols, "Two pairs of plates."_symbols, kPlatesParameters}) {}

  [[nodiscard]] std::optional<Problem> check(const Numbers& numbers, double wavelength) const override {
    if (2 * numbers[1] <= wavelength) return belowCutoff(numbers, wavelength, 1, wavelength / 2);
    return std::nullopt;
  }
  [[nodiscard]] bool needsWavelength() const override { return true; }
  [[nodiscard]] bool isHollow() const override { return true; }
  [[nodiscard]] std::optional<Cutoffs> cutoffs(const Numbers& numbers) const override {
    return Cutoffs{2 * numbers[0], 2 * numbers[1]};
  }
  [[nodiscard]] std::optional<HigherMode> higherMode(const Numbers& numbers) const override {
    return HigherMode{"TE2", numbers[0]};
  }
  [[nodiscard]] std::optional<Numbers> withCutoffRule(const Numbers& numbers, double wavelength,
                                                      double (*shorterFor)(double)) const override {
    return Numbers{numbers[0], shorterFor(2 * numbers[0] / wavelength) * wavelength / 2, numbers[2], numbers[3]};
  }
  [[nodiscard]] std::optional<Variation> variation(const Numbers& numbers, double wavelength) const override {
    return Variation{1, 0, 0.51 * wavelength, 0.99 * numbers[0]};
  }
  [[nodiscard]] Outline outline(const Numbers& numbers) const override {
    return {rectangle(numbers[0], numbers[1]), {}, {{0, {0, 0}, {numbers[0], 0}}}};
  }
  [[nodiscard]] std::vector<Derived> derived(const Numbers& numbers) const override {
    return {{"ratio", Kind::number, numbers[0] / numbers[1]}};
  }
  bool phaseShifts(const Numbers& /*numbers*/, double /*wavelength*/, std::span<const lanes::Block> /*errors*/,
                   lanes::Block& /*shifts*/) const override {
    return false;
  }

 private:
  [[nodiscard]] int taperPieces(const Numbers& /*numbers*/, double /*wavelength*/) const override { return 2; }
  [[nodiscard]] double phaseRate(const Numbers& numbers, double wavelength, double share) const override {
    const auto rate = [wavelength](double side) { return kPi * std::sqrt(square(2 / wavelength) - square(1 / side)); };
    return rate(numbers[0]) - rate(numbers[0] + share * (numbers[1] - numbers[0]));
  }
};

void printStatistics(const std::string& name, const Design& design) {
  Task<Analysis> task = analyze(design, Effort::full);
  task.step();
  const Analysis analysis = task.finish();
  print(name + ".phase", analysis.nominal.phase);
  print(name + ".hand", static_cast<int>(nominalOf(design).hand));
  print(name + ".mean", analysis.ellipticity.mean);
  print(name + ".phaseSd", analysis.phase.sd);
  print(name + ".p95", analysis.axialRatio.p95);
  print(name + ".yield", analyze(design, Effort::full, Scope::yield).finish().yield);
  print(name + ".resultant4", analysis.orientation.resultant4);

  ProductionRun run(design, 7);
  run.make(20000);
  const Simulation simulation = run.result();
  const bool agrees =
      std::abs(simulation.meanEllipticity - analysis.ellipticity.mean) < 5 * simulation.meanStandardError;
  print(name + ".simulation", agrees && run.firstParts().size() == ProductionRun::kKeptParts ? "agrees" : "differs");
}

void useOwnTypes() {
  const Fibre fibre;
  const double length = must(lengthFor(fibre, {100, 0}, 1));
  print("fibre.length", length);
  const Stage quarter = {&fibre, {100, length}, {2, 0.5}, 0, 0, false};
  const Design single = {{quarter}, false, 1, 0, 45, 2, 0, 2.6, Distribution::uniform, 1, Band{290, 310}};
  printStatistics("fibre", single);
  print("fibre.band", must(studyBand(single, Effort::full).finish()).withinLimit.value().to);
  print("fibre.trim", must(trim(single, {.phase = 95.0})).change);
  print("fibre.written", documentOf(single).text("section.beat"));

  const CrossedPlates plates;
  Design guide = {.stages = {{.type = &plates, .values = {28.8, 18.93, 20, 5}, .tolerances = {0.08, 0.08, 0.5}}},
                  .wavelength = 32,
                  .inputAngleTolerance = 3};
  printStatistics("plates", guide);
  print("plates.classical", classicalOf(guide).meanEllipticity);
  print("plates.alpha", normalizedOf(guide).value().alpha);
  print("plates.problem", lengthFor(plates, {28.8, 15}, 32).problem().field);

  guide.isCascade = true;
  guide.stages.push_back({sectionTypeWithId("imbalance"), {-10, 0.2}, {2, 0.1}, 20, 1});
  printStatistics("mixed", guide);
}

void useDocuments() {
  Document document = {{"section.type", "rectangular"}, {"section.a", 28.8}, {"section.b", "1,893 см"}};
  document.merge({{"section.length", "auto"}, {"wavelength", 32.0}, {"tolerances.b", "±3 mil"}});
  const Reading reading = read(document);
  print("read.length", std::get<double>(*reading.understood.find("section.length")));
  print("read.tolerance", reading.design.value().stages[0].tolerances[1]);
  print("read.again", must(designOf(documentOf(*reading.design))).stages[0].values[2]);
  print("fields.first", fieldsOf(document).all().front().tolerancePath);
  print("keys", checkKeys(document, fieldsOf(document)).empty() && !checkFormatAndSize(document) ? "good" : "bad");

  constexpr std::array<std::string_view, 1> kTabs = {"band"};
  const Link link = readLink(writeLink(document, {{"tab", "band"}}), kTabs);
  print("link", link.design == document && link.damage.empty() ? "whole" : "damaged");

  giveSourceAs(document, Kind::frequency);
  print("edit.frequency", document.text("frequency"));
  addStage(document);
  changeType(document, stagePathOf(1), *sectionTypeWithId("vane"));
  swapStages(document, 0, 1);
  removeStage(document, 1);
  print("edit.type", must(designOf(document)).stages[0].type->name());
  document.erase("frequency");
  print("edit.problem", designOf(document).problem().field);

  print("quantity", must(readQuantity("1 1/8 in", Kind::length)));
  print("tolerance", must(readTolerance("0.5%", Kind::length, 20)));
  print("spelling", plainSpelling(" 2,88  СМ "));
  print("text", "{0} of {1}"_symbols(withUnit(45, Kind::angle), percent(0.603)).render());
}

void useDesignTools() {
  const Document document = examples().front().document;
  const Design design = must(designOf(document));
  printStatistics("paper", design);
  const Optimum optimum = optimize(design, Effort::full).finish();
  print("optimum.classical", optimum.classical.value().varied);
  print("optimum.best", optimum.best.value().phaseSd);
  print("candidate", candidateAt(design, 28.8, 20).value().length);
  print("allow", must(allow(design, "inputAngle", 0.99, Effort::full).finish()).limit);
  print("iso", must(isoTolerances(design, IsoClass::coarse)).text("tolerances.a"));
  print("budget", budgetOf(design, Effort::full).finish().front().tolerance);
  print("scale", meanAgainstScale(design, Effort::full).finish().back().exact);
  print("band", must(bandOf(design)).to);
  print("wideband", must(makeWideband(design).finish()).worstBefore);
  print("trim", must(trim(design, {std::nullopt, 0.8, -45.0, Hand::right})).change);
  print("sweep",
        must(sweep(document, {"section.b", 18.0, "2 cm", 3}, Effort::full).finish())[1].analysis.value().yield);
  print("terms", spreadTermsOf(design).finish().terms.empty() ? "none" : "some");
  print("fields", toleranceFieldsOf(design).size() == tolerancesOf(design).size() ? "match" : "differ");
  print("firstOrder", firstOrderOf(design).phase);
  print("warning", warningsOf(design, 0.1, 0).front().code);
  print("beta", optimalBeta(1.8));
}

void useMathematics() {
  const Stokes wave = turned(retarded(linearWave(60 * kDegree), {60 * kDegree, 1.1}), 0.1);
  print("wave.axialRatio", axialRatioOf(ellipticity(wave)));
  print("wave.tilt", tiltOf(wave));
  print("wave.field", fieldAt(waveWith(0.5, 0.2, Hand::left), 1).y);
  print("tail", normalTail(1));
  print("score", normalScore(0.975));
  print("root", findRoot([](double x) { return x * x - 2; }, 1, 2, 1e-12));
  print("node", gaussLegendre(2).front().weight);
  print("law", Law({0, 1, 2}, {1, 3}).share(0, 1));
  for (const char* id : {"rectangular", "elliptical", "faceted", "vane", "plate", "cutoffs"}) {
    const SectionType& type = *sectionTypeWithId(id);
    Document document;
    changeType(document, "section", type);
    const Numbers numbers = must(designOf(document)).stages[0].values;
    print(std::string(id) + ".length", numbers[type.indexOf("length").value()]);
    print(std::string(id) + ".retardance", type.retardance(numbers, 31).phase);
  }
}

}  // namespace
}  // namespace phasing

int main() {
  phasing::useOwnTypes();
  phasing::useDocuments();
  phasing::useDesignTools();
  phasing::useMathematics();
}
